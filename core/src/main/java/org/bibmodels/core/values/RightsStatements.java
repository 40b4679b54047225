package org.bibmodels.core.values;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/** The licences of Creative Commons and the statements of RightsStatements.org. */
public final class RightsStatements {
  private static final ImmutableMap<String, PhraseList> WORDS = PhraseList.read("rights.txt");

  // From the most open to the least. Those from InC-NC on leave a user to ask the owner.
  private static final ImmutableList<String> KINDS =
      ImmutableList.copyOf(
          Splitter.on(' ')
              .split(
                  "publicdomain/mark publicdomain/zero vocab/NKC vocab/NoC-US licenses/by"
                      + " licenses/by-sa licenses/by-nd vocab/NoC-NC licenses/by-nc"
                      + " licenses/by-nc-sa licenses/by-nc-nd licenses/by-nd-nc vocab/NoC-OKLR"
                      + " vocab/NoC-CR vocab/InC-NC vocab/InC-EDU vocab/InC-OW-EU vocab/InC-RUU"
                      + " vocab/UND vocab/CNE vocab/InC"));

  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?i)(?<![\\w./=-])(?:https?://)?(?:www\\.)?(?:"
              + "creativecommons\\.org/((?:licenses|publicdomain)/[a-z-]+)/([1-4]\\.[015])"
              + "(?:/([a-z]{2}|igo|scotland)(?![\\w-]))?"
              + "|rightsstatements\\.org/(?:vocab|page|data)/([a-z-]+)(?=/1\\.0)"
              + "|europeana\\.eu/(?:portal/)?rights/rr-[fpr]\\b)\\S*");
  private static final Pattern LICENCE_ADDRESS =
      Pattern.compile("(?i)li[cz]en[csz]|creativecommons\\.org/publicdomain/|govdata\\.de/dl-de/");
  private static final Pattern SENTENCE_END = Pattern.compile("[.;](?!\\d)");
  // In text whose words for the parts of a licence have been replaced by their codes.
  private static final Pattern LICENCE =
      Pattern.compile(
          "(?<!\\S)(?:cc|zero)(?: (?:cc|zero|by|nc|nd|sa|licence|[1-4] [05])(?!\\S)){0,24}(?!\\S)");
  private static final Pattern VERSION = Pattern.compile("([1-4]) ([05])");
  private static final Pattern PORT = Pattern.compile(" ([a-z]{2}|igo)(?: licence)?");

  private RightsStatements() {}

  /**
   * The IRI of the statement that a value gives: as its IRI, as the address of one of its pages, or
   * by a name that leaves no doubt, such as "In Copyright" or "CC BY 4.0". Of several, it is the
   * least open. A licence that is named without a version, or with an exception, gives none.
   */
  public static Optional<IRI> of(Value value) {
    if (value.isBNode()) {
      return Optional.empty();
    }
    List<IRI> found = new ArrayList<>();
    Matcher addresses = ADDRESS.matcher(value.stringValue());
    addresses.results().forEach(address -> addressed(address).ifPresent(found::add));
    boolean hasException = false;
    if (value.isLiteral()) {
      for (String sentence : Splitter.on(SENTENCE_END).split(addresses.replaceAll(";"))) {
        String words = Texts.fold(sentence);
        List<IRI> named = named(words).toList();
        String coded = coded(words);
        found.addAll(named);
        LICENCE.matcher(coded).results().forEach(at -> licence(at, coded).ifPresent(found::add));
        hasException |= named.isEmpty() && list("exception").occurIn(coded);
      }
    }
    boolean isWhole = !hasException;
    return leastOpen(found).filter(statement -> isWhole || !isOpen(statement));
  }

  private static Optional<IRI> addressed(MatchResult address) {
    if (address.group(1) != null) {
      return statement(address.group(1), address.group(2), address.group(3));
    }
    // Europeana's former "rights reserved" statements are all kinds of In Copyright.
    return statement("vocab/" + (address.group(4) == null ? "InC" : address.group(4)), "1.0", null);
  }

  private static Stream<IRI> named(String words) {
    return KINDS.stream()
        .filter(kind -> WORDS.containsKey(kind) && list(kind).include(words))
        .flatMap(kind -> statement(kind, "1.0", null).stream());
  }

  private static String coded(String words) {
    String coded = words;
    for (String code : List.of("cc", "zero", "by", "nc", "nd", "sa", "licence")) {
      coded = list(code).replaceIn(coded, code);
    }
    return coded;
  }

  private static Optional<IRI> licence(MatchResult name, String sentence) {
    List<String> codes = Splitter.on(' ').splitToList(name.group());
    if (codes.contains("zero") && !codes.contains("by")) {
      return statement("publicdomain/zero", "1.0", null);
    }
    Matcher version = VERSION.matcher(name.group());
    if (!version.find()) {
      return Optional.empty();
    }
    // A word that we do not know may be a country before 4.0, or one more condition.
    String rest = sentence.substring(name.end());
    boolean isPorted = !version.group(1).equals("4");
    Optional<String> port = isPorted ? Patterns.group(PORT, rest) : Optional.empty();
    boolean endsInVersion = codes.indexOf("by") < codes.indexOf(version.group(1));
    if (!rest.isEmpty() && port.isEmpty() && (isPorted || !endsInVersion)) {
      return Optional.empty();
    }
    return statement(
        "licenses/"
            + String.join("-", Stream.of("by", "nc", "nd", "sa").filter(codes::contains).toList()),
        version.group(1) + "." + version.group(2),
        port.orElse(null));
  }

  private static Optional<IRI> statement(String kind, String version, @Nullable String port) {
    return KINDS.stream()
        .filter(known -> Ascii.equalsIgnoreCase(known, kind))
        .findFirst()
        .map(
            known ->
                "http://%s.org/%s/%s/%s"
                    .formatted(
                        known.startsWith("vocab") ? "rightsstatements" : "creativecommons",
                        known,
                        version,
                        port == null ? "" : Ascii.toLowerCase(port) + "/"))
        .map(SimpleValueFactory.getInstance()::createIRI);
  }

  /** Of statements as {@link #of} gives them, the one that allows least. */
  public static Optional<IRI> leastOpen(Collection<IRI> statements) {
    return statements.stream()
        .max(Comparator.comparingInt(RightsStatements::rank).thenComparing(IRI::stringValue));
  }

  /** Whether a statement tells anyone that they may reuse the resource, if only on conditions. */
  public static boolean isOpen(IRI statement) {
    return rank(statement) < KINDS.indexOf("vocab/InC-NC");
  }

  /** Whether an address is that of a licence or a dedication, by whomever, and no mere notice. */
  public static boolean isLicence(IRI address) {
    return LICENCE_ADDRESS.matcher(address.stringValue()).find();
  }

  private static int rank(IRI statement) {
    int rank = 0;
    while (rank < KINDS.size() && !statement.stringValue().contains("/" + KINDS.get(rank) + "/")) {
      rank++;
    }
    return rank;
  }

  /** Whether a text reserves all rights, which no open statement can stand beside. */
  public static boolean reservesAll(String text) {
    return list("reservation").occurIn(Texts.fold(text));
  }

  /** Whether a text limits who may see or use the resource. */
  public static boolean restricts(String text) {
    return reservesAll(text) || list("restriction").occurIn(withoutPermissions(text));
  }

  /**
   * Whether a text says that someone has rights, by a notice or by naming a licence's conditions.
   */
  public static boolean claimsRights(String text) {
    String words = withoutPermissions(text);
    return text.contains("©")
        || text.contains("℗")
        || list("claim").occurIn(words)
        || LICENCE.matcher(coded(words)).results().anyMatch(name -> name.group().contains(" by"));
  }

  /** Whether a text says that the resource is free to see or to use. */
  public static boolean frees(String text) {
    String words = Texts.fold(text);
    return list("permission").occurIn(words) || list("freedom").occurIn(words);
  }

  /** Whether a text beside a licence says that it is not for the whole resource. */
  public static boolean limits(String text) {
    String words = Texts.fold(text);
    return list("exception").occurIn(coded(words)) || list("part").occurIn(words);
  }

  private static String withoutPermissions(String text) {
    return list("permission").replaceIn(Texts.fold(text), "");
  }

  private static PhraseList list(String name) {
    return requireNonNull(WORDS.get(name), name);
  }
}
