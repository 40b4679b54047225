package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.io.BaseEncoding;
import java.net.URISyntaxException;
import java.security.SecureRandom;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Makes the values of one document: its own blank nodes, and IRIs and literals that are valid. */
final class DocumentValues extends SimpleValueFactory {
  // What two runs have read may meet in one store.
  private static final String PROCESS =
      "d" + Long.toUnsignedString(new SecureRandom().nextLong(), Character.MAX_RADIX) + "-";
  private static final AtomicLong DOCUMENTS = new AtomicLong();
  private static final Pattern W3C_WITH_HTTPS =
      Pattern.compile(
          "https://www\\.w3\\.org/(1999/02/22-rdf-syntax-ns|2000/01/rdf-schema|2001/XMLSchema|2002/07/owl|2004/02/skos/core)#.*");
  private static final Pattern SEVERAL = Pattern.compile("\\shttps?://");
  private static final Pattern ILLEGAL =
      Pattern.compile("[\\p{Cc} <>\"{}|\\\\^`\\[\\]\\uFFF0-\\uFFFF\\p{Co}]|%(?!\\p{XDigit}{2})|#");
  // One accented letter, a quotation mark, or two letters of another script.
  private static final Pattern DOUBLY_ENCODED =
      Pattern.compile(
          "Ã[\\x80-\\xBF]|â[€\\x80]|(?:[Â-ß]~|[à-ï]~~){2}".replace("~", "[\\x80-\\xBFŒ-ˆ˜–-™]"));
  private static final Predicate<String> IS_LANGUAGE =
      Pattern.compile("[a-zA-Z]++(?:-[a-zA-Z0-9]++)*+").asMatchPredicate();

  private final String document;
  private final String scope;
  // The vocabulary and the record in hand; the dataset holds the rest.
  private final @Nullable IRI[] recent = new IRI[1 << 12];
  private final Set<String> languages = new HashSet<>();
  private final Reading reading;
  private final OwnNames ownNames;
  private final String documentBase;
  private String base;
  private boolean allowsRelative = true;
  private long anonymous;

  DocumentValues(String base, Reading reading, OwnNames ownNames, Optional<String> labels) {
    this.document =
        labels.orElseGet(
            () -> PROCESS + Long.toString(DOCUMENTS.incrementAndGet(), Character.MAX_RADIX));
    this.ownNames = ownNames;
    this.scope = requireNonNullElse(reading.settings.scope, document);
    this.documentBase = base;
    this.base = base;
    this.reading = reading;
  }

  void setBase(String address) {
    base = address;
  }

  void startRecord() {
    ownNames.startRecord();
  }

  void expectAbsoluteIris() {
    allowsRelative = false;
  }

  /** Repairs and resolves an IRI as needed. */
  @Override
  public IRI createIRI(String text) {
    int slot = hashOfEnd(text) & (recent.length - 1);
    IRI known = recent[slot];
    if (known != null && known.stringValue().equals(text)) {
      return known;
    }
    reading.checkLiteral(text.length());
    if (text.startsWith("https://www.w3.org/") && W3C_WITH_HTTPS.matcher(text).matches()) {
      known = createIRI(withHttp(text));
    } else if (isAbsolute(text)) {
      known = super.createIRI(text);
    } else {
      return repair(text);
    }
    recent[slot] = known;
    return known;
  }

  /** IRIs differ most at their ends, and a clash only costs a second check. */
  private static int hashOfEnd(String text) {
    int hash = text.length();
    for (int i = Math.max(0, text.length() - 12); i < text.length(); i++) {
      hash = hash * 31 + text.charAt(i);
    }
    return hash;
  }

  /** RDF's own vocabularies are named with http; each model knows the spellings of its terms. */
  String withHttp(String text) {
    if (!text.startsWith("https://www.w3.org/") || !W3C_WITH_HTTPS.matcher(text).matches()) {
      return text;
    }
    reading.repairedThroughout(
        "https-namespace",
        "<" + Reading.excerpt(text) + "> should start with http:",
        "read so throughout");
    return text.replaceFirst("https", "http");
  }

  private IRI repair(String text) {
    String fault = "<" + Reading.excerpt(text) + "> is not a valid IRI";
    String trimmed = text.strip();
    if (SEVERAL.matcher(trimmed).find()) {
      return reading.skipped("bad-iri", fault + ", but seems to be several", "the statement");
    }
    int fragment = trimmed.indexOf('#');
    String encoded =
        ILLEGAL
            .matcher(trimmed)
            .replaceAll(
                match ->
                    match.start() == fragment
                        ? "#"
                        : "%"
                            + BaseEncoding.base16()
                                .withSeparator("%", 2)
                                .encode(match.group().getBytes(UTF_8)));
    Optional<String> resolved =
        parse(encoded)
            .flatMap(
                reference ->
                    reference.isAbsolute()
                        ? Optional.of(encoded)
                        : parse(base).map(known -> known.resolve(reference).toString()))
            .filter(DocumentValues::isAbsolute);
    if (resolved.isEmpty()) {
      return reading.skipped("bad-iri", fault, "the statement");
    }
    if (!encoded.equals(text)) {
      reading.repaired("bad-iri", fault, "read as <" + Reading.excerpt(encoded) + ">");
    }
    if (!resolved.get().equals(encoded)) {
      noteRelative(Reading.excerpt(text));
    }
    if (ownNames.isTaken(encoded, resolved.get()) && !reading.hasNoted("shared-name")) {
      reading.note(
          Problem.warning(
              "shared-name",
              "several records use the relative IRI <"
                  + Reading.excerpt(text)
                  + "> with one base, so they describe one resource: give each record a base of its own"));
    }
    return createIRI(resolved.get());
  }

  private void noteRelative(String reference) {
    if (!allowsRelative) {
      reading.repairedThroughout(
          "relative-iri",
          "<" + reference + "> is relative, which N-Triples and N-Quads do not allow",
          "resolved all such against <" + base + ">");
    } else if (reading.settings.base == null
        && !reading.hasNoted("relative-iri")
        && isOwnAddress(base)) {
      reading.note(
          Problem.info(
              "relative-iri",
              "relative IRIs such as <"
                  + reference
                  + "> were resolved against the file's own address; --input-base or RdfReader.base gives another"));
    }
  }

  // Rio's XML parser writes file:/// as file:/.
  private boolean isOwnAddress(String address) {
    return address.replace(":///", ":/").equals(documentBase.replace(":///", ":/"));
  }

  static boolean isAbsolute(String text) {
    return isPlain(text) || parse(text).filter(ParsedIRI::isAbsolute).isPresent();
  }

  private static Optional<ParsedIRI> parse(String text) {
    try {
      return Optional.of(new ParsedIRI(text));
    } catch (URISyntaxException | IllegalArgumentException | IndexOutOfBoundsException e) {
      return Optional.empty();
    }
  }

  /** Most IRIs are so simple that the full grammar need not run. */
  static boolean isPlain(String text) {
    int start = text.startsWith("http://") ? 7 : text.startsWith("https://") ? 8 : -1;
    if (start < 0 || start == text.length() || !Character.isLetter(text.charAt(start))) {
      return false;
    }
    int fragment = text.indexOf('#');
    for (int i = start; i < text.length(); i++) {
      char each = text.charAt(i);
      if (i != fragment
          && !((each >= 'a' && each <= 'z')
              || (each >= '-' && each <= '9')
              || (each >= 'A' && each <= 'Z')
              || each == '_'
              || each == '~')) {
        return false;
      }
    }
    return true;
  }

  /**
   * A literal with its text and language repaired. One that does not fit its datatype stays as it
   * is.
   */
  Literal literal(String label, @Nullable String language, @Nullable IRI datatype) {
    String text = checked(label);
    if (datatype != null
        && !datatype.equals(RDF.LANGSTRING)
        && !datatype.equals(Reading.UNUSABLE)) {
      return createLiteral(text, datatype);
    }
    String tag = language == null ? "" : language(language);
    return tag.isEmpty() ? createLiteral(text) : createLiteral(text, tag);
  }

  /** A well-formed language tag, or nothing. */
  String language(String tag) {
    return language(tag, IS_LANGUAGE);
  }

  /** The same, for a syntax that has its own idea of what is well-formed. */
  String language(String tag, Predicate<String> isWellFormed) {
    if (languages.contains(tag) || (isWellFormed.test(tag) && languages.add(tag))) {
      return tag;
    }
    String hyphenated = tag.strip().replace('_', '-');
    boolean isSaved = isWellFormed.test(hyphenated);
    reading.repaired(
        "bad-language-tag",
        "'" + Reading.excerpt(tag) + "' is not a language tag",
        isSaved ? "read as " + hyphenated : "kept the text without it");
    return isSaved ? hyphenated : "";
  }

  private String checked(String label) {
    reading.checkLiteral(label.length());
    for (int i = 0; i < label.length(); i++) {
      char each = label.charAt(i);
      if (each >= 'Â'
          && each <= 'ï'
          && i + 1 < label.length()
          && label.charAt(i + 1) >= 0x80
          && !reading.hasNoted("double-encoding")
          && DOUBLY_ENCODED.matcher(label).region(i, label.length()).lookingAt()) {
        reading.note(
            Problem.warning(
                "double-encoding",
                "'"
                    + Reading.excerpt(label)
                    + "' looks like UTF-8 that was once read as Latin-1, and is kept as it is; if the file is UTF-8, check its declared encoding"));
      } else if (Character.isSurrogate(each) && !UTF_8.newEncoder().canEncode(label)) {
        reading.repaired(
            "bad-character", "a literal holds half of a surrogate pair", "read as U+FFFD");
        return label.replaceAll("\\p{Cs}", "\uFFFD");
      } else if (Character.isSurrogate(each)) {
        break;
      }
    }
    return label;
  }

  @Override
  public BNode createBNode(String label) {
    return super.createBNode(scope + "_" + label);
  }

  @Override
  public BNode createBNode() {
    return super.createBNode(document + "-" + anonymous++);
  }
}
