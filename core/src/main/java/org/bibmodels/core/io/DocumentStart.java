package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the first bytes of a document tell: its encoding and its syntax. */
final class DocumentStart {
  static final String MARC_ADVICE =
      "this is MARC, not RDF: to read it, add org.bibmodels:bibmodels-marc to your dependencies";

  private static final int LENGTH = 8192;
  private static final Pattern XML_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']([^\"']+)");
  private static final Pattern XML =
      Pattern.compile(
          "<[?!]|<[\\w.-]+(:[\\w.-]+)?\\s+[\\w:.-]+\\s*=|<[\\w.-]+(:[\\w.-]+)?\\s*>(?s:.*)</");
  private static final Pattern OTHER_FORMAT = Pattern.compile("(?s)7z..'|Rar!|%PDF");
  private static final Pattern TURTLE =
      Pattern.compile("(?im)^\\s*(@|prefix\\s|base\\s)|^[^#\\n\\r].*[;,\\[{]\\s*$");
  private static final Pattern JSON = Pattern.compile("(\\[\\s*)?\\{\\s*[\"}]|\\[\\s*]\\s*$");
  private static final Pattern HTML =
      Pattern.compile(
          "(?is)(<\\?xml[^>]*>\\s*)?(<!--.*?-->\\s*)?(<!doctype\\s+html|<(html|head|body|script)[\\s>])");
  private static final Pattern MARC =
      Pattern.compile("(?s)\\d{5}[a-z][a-z].{3}22\\d{5}|=LDR |[\\[{].{0,200}\"leader\"\\s*:");

  private static final String QUAD_TERM = "(<[^>\\s]*+>|_:\\S++)";
  private static final Pattern QUAD =
      Pattern.compile(
          "(?m)^"
              + QUAD_TERM
              + "\\s+<[^>\\s]*+>\\s+("
              + QUAD_TERM
              + "|\".*\"\\S*+)[ \\t]+"
              + QUAD_TERM
              + "\\s*\\.\\s*$");

  private final Reading reading;
  private final Charset charset;
  private final String text;
  private final boolean isEmpty;
  private final boolean isDeclaredLatin1;

  /** Looks at a stream that supports marks, and leaves it just past any byte-order mark. */
  DocumentStart(InputStream in, Reading reading) throws IOException {
    this.reading = reading;
    in.mark(LENGTH);
    byte[] head = in.readNBytes(LENGTH);
    in.reset();
    String raw = new String(head, ISO_8859_1);
    Optional<Charset> marked =
        Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .filter(each -> raw.startsWith(new String("\ufeff".getBytes(each), ISO_8859_1)))
            .findFirst();
    int mark = marked.map(each -> "\ufeff".getBytes(each).length).orElse(0);
    in.skipNBytes(mark);
    charset =
        marked
            .or(() -> Optional.ofNullable(reading.settings.encoding))
            .orElseGet(() -> unmarked(raw));
    text = new String(head, mark, head.length - mark, charset).stripLeading();
    isEmpty = head.length < LENGTH && text.isEmpty();
    isDeclaredLatin1 = charset.equals(ISO_8859_1) && reading.settings.encoding == null;
    if (OTHER_FORMAT.matcher(raw).lookingAt()) {
      throw reading.refusal(
          "not-rdf",
          "this is a PDF file or a 7z or rar archive; only zip, tar, gzip, bzip2, xz and zstd are unpacked");
    }
  }

  private Charset unmarked(String raw) {
    if (raw.length() > 1 && (raw.charAt(0) == 0) != (raw.charAt(1) == 0)) {
      return raw.charAt(0) == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    Matcher declared = XML_ENCODING.matcher(raw);
    try {
      Charset named = declared.lookingAt() ? Charset.forName(declared.group(1)) : UTF_8;
      // A declaration that can be read as ASCII is not in UTF-16.
      return named.name().startsWith("UTF-") ? UTF_8 : named;
    } catch (IllegalArgumentException e) {
      throw reading.refusal(
          "bad-encoding",
          "the declared encoding "
              + declared.group(1)
              + " is unknown: name the right one with --encoding or RdfReader.encoding");
    }
  }

  Charset charset() {
    return charset;
  }

  boolean isEmpty() {
    return isEmpty;
  }

  boolean isDeclaredLatin1() {
    return isDeclaredLatin1;
  }

  /** The syntax that the caller or the extension names, if it is Turtle or one of its relatives. */
  Optional<RdfSyntax> namedTurtleFamily() {
    return Optional.ofNullable(reading.settings.syntax)
        .or(() -> InputFileNames.syntaxOf(reading.name))
        .filter(each -> each != RdfSyntax.RDFXML && each != RdfSyntax.JSONLD);
  }

  RdfSyntax syntax() {
    if (reading.settings.syntax != null) {
      return reading.settings.syntax;
    }
    if (HTML.matcher(text).lookingAt()) {
      throw reading.refusal(
          "not-rdf",
          "this is an HTML page, not RDF: download the data that it links to, or save its JSON-LD as a file");
    }
    if (MARC.matcher(text).lookingAt()) {
      throw reading.refusal("not-rdf", MARC_ADVICE);
    }
    // No syntax starts with a comment or a code fence of these kinds, but would-be JSON may.
    if (JSON.matcher(text).lookingAt()
        || InputFileNames.isJsonLines(reading.name)
        || (text.matches("(?s)[/`].*")
            && InputFileNames.syntaxOf(reading.name).equals(Optional.of(RdfSyntax.JSONLD)))) {
      return RdfSyntax.JSONLD;
    }
    if (XML.matcher(text).lookingAt()) {
      return RdfSyntax.RDFXML;
    }
    if (reading.settings.isStrict && namedTurtleFamily().isPresent()) {
      return namedTurtleFamily().get();
    }
    // The last line may be cut anywhere.
    String lines =
        text.substring(0, Math.max(0, Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'))));
    if (TURTLE.matcher(lines).find()) {
      return RdfSyntax.TRIG;
    }
    // TriG includes Turtle and N-Triples, so it is the safe guess.
    return QUAD.matcher(text).find()
        ? RdfSyntax.NQUADS
        : namedTurtleFamily().orElse(RdfSyntax.TRIG);
  }
}
