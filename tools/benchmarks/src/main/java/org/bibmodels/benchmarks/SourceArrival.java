package org.bibmodels.benchmarks;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfReader;
import org.bibmodels.core.values.LanguageCode;
import org.bibmodels.mapping.Registry;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/**
 * How many of the chief values of a national library's records arrive in BIBFRAME. It names the
 * sources' properties itself, and knows nothing of the tables.
 */
final class SourceArrival {
  /** Each kind of value: paths to it by local names, and where in BIBFRAME it counts. */
  enum Kind {
    TITLES("title title/value", BF.TITLE_PROP, BF.RESPONSIBILITY_STATEMENT),
    CREATORS(
        "creator contribution/first/agent contribution/agent",
        BF.CONTRIBUTION_PROP,
        BF.RESPONSIBILITY_STATEMENT),
    DATES("issued date publication/startDate", BF.PROVISION_ACTIVITY_PROP),
    PUBLISHERS("publisher publication/publishedBy", BF.PROVISION_ACTIVITY_PROP),
    ISBNS("isbn identifier", BF.IDENTIFIED_BY),
    LANGUAGES("language", BF.LANGUAGE_PROP),
    SUBJECTS("subject", BF.SUBJECT, BF.CLASSIFICATION_PROP);

    private final ImmutableList<String> paths;
    private final ImmutableList<String> places;

    Kind(String paths, IRI... places) {
      this.paths = ImmutableList.copyOf(Splitter.on(' ').split(paths));
      this.places =
          Stream.of(places).map(IRI::stringValue).collect(ImmutableList.toImmutableList());
    }
  }

  private static final Pattern ISBN = Pattern.compile("(?:\\(isbn\\d*\\))?([\\dX-]{10,17})");
  private static final ImmutableSet<String> NAMES =
      ImmutableSet.of("label", "name", "value", "notation", "sameAs");
  private static final ImmutableSet<String> RECORD_CLASSES =
      ImmutableSet.of("BibliographicResource", "BibResource", "ebook");

  final Map<Kind, Integer> stated = new EnumMap<>(Kind.class);
  final ListMultimap<Kind, String> missed =
      MultimapBuilder.enumKeys(Kind.class).arrayListValues().build();
  private final Dataset source;
  private final Dataset output;

  private SourceArrival(Dataset source) {
    this.source = source;
    Registry registry = Registry.installed();
    output = registry.convert(source, Bibframe.ontology()).dataset();
    source.subjects().stream().filter(this::isRecord).forEach(this::count);
  }

  /** An archive of records, and the JSON-LD context if they need one. */
  static SourceArrival of(List<Path> files) {
    RdfReader reader = Rdf.reader();
    files.stream().skip(1).forEach(context -> reader.jsonLdContext("", context));
    return new SourceArrival(reader.add(files.get(0)).toDataset());
  }

  private boolean isRecord(Resource node) {
    return !follow(node, "title").isEmpty()
        && (node.stringValue().contains("TIBKAT")
            || follow(node, "type").stream()
                .anyMatch(
                    type ->
                        type instanceof IRI name && RECORD_CLASSES.contains(name.getLocalName())));
  }

  private void count(Resource record) {
    for (Kind kind : Kind.values()) {
      Set<String> arrived = new HashSet<>();
      Stream.concat(Stream.of(record), output.values(record, BF.INSTANCE_OF).stream())
          .flatMap(
              level ->
                  kind.places.stream()
                      .flatMap(place -> output.values((Resource) level, iri(place)).stream()))
          .forEach(value -> collect(value, 0, arrived));
      for (Value value :
          kind.paths.stream().flatMap(path -> follow(record, path).stream()).distinct().toList()) {
        List<List<String>> spellings = spellingsOf(kind, value);
        if (!spellings.isEmpty()) {
          stated.merge(kind, 1, Integer::sum);
          if (spellings.stream().noneMatch(arrived::containsAll)) {
            missed.put(kind, String.join(" ", spellings.get(spellings.size() - 1)));
          }
        }
      }
    }
  }

  /** The ways in which a value may show, each as its words; none if it is not of the kind. */
  private List<List<String>> spellingsOf(Kind kind, Value value) {
    List<Value> names = new ArrayList<>(value.isBNode() ? List.of() : List.of(value));
    NAMES.stream()
        .flatMap(name -> follow(value, name).stream())
        .filter(Value::isLiteral)
        .forEach(names::add);
    return names.stream()
        .flatMap(
            name -> {
              String text = name.stringValue();
              return switch (kind) {
                case ISBNS ->
                    isIsbn(name)
                        ? Stream.of(text.replaceAll("\\(.*\\)", ""))
                        : Stream.<String>empty();
                case DATES ->
                    Pattern.compile("\\d{4}")
                        .matcher(text)
                        .results()
                        .limit(1)
                        .map(MatchResult::group);
                case LANGUAGES ->
                    Stream.of(
                        LanguageCode.of(name instanceof IRI code ? code.getLocalName() : text)
                            .marcCode());
                // TIB gives the numbers of a dozen schemes, most of them local, as subjects.
                case SUBJECTS ->
                    text.startsWith("(classificationName=")
                        ? Stream.<String>empty()
                        : Stream.of(
                            text.replaceFirst(
                                ".*dewey.info/class/(?:%5B)?([\\w.]+).*|.*/class/\\w+/", "$1"));
                default -> Stream.of(text);
              };
            })
        .map(SourceArrival::wordsOf)
        .filter(words -> !words.isEmpty())
        .toList();
  }

  private static boolean isIsbn(Value value) {
    return value instanceof Literal text
        && ISBN.matcher(text.getLabel()).matches()
        && (text.getDatatype().equals(XSD.STRING)
            || text.getDatatype().getLocalName().equals("ISBN"));
  }

  private static List<String> wordsOf(String text) {
    return Splitter.onPattern("[^\\p{L}\\p{M}\\p{N}]+")
        .omitEmptyStrings()
        .splitToList(Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT));
  }

  private void collect(Value value, int depth, Set<String> words) {
    if (!value.isBNode()) {
      words.addAll(wordsOf(value.stringValue()));
    }
    if (value instanceof Resource node && depth < 3) {
      output.about(node).forEach(each -> collect(each.getObject(), depth + 1, words));
    }
  }

  /** A step {@code first} leads to every member of a list. */
  private List<Value> follow(Value start, String path) {
    List<Value> reached = List.of(start);
    for (String step : Splitter.on('/').split(path)) {
      reached =
          reached.stream()
              .filter(node -> !isReproduction(node))
              .flatMap(node -> valuesOf(node, step))
              .toList();
    }
    return reached;
  }

  /** The making of a microform or a scan must not become the book's publication. */
  private boolean isReproduction(Value event) {
    return valuesOf(event, "type")
        .anyMatch(type -> type.stringValue().endsWith("SecondaryPublicationEvent"));
  }

  private Stream<Value> valuesOf(Value value, String name) {
    return value instanceof Resource node
        ? source.about(node).stream()
            .flatMap(
                each ->
                    each.getPredicate().getLocalName().equals(name)
                        ? Stream.of(each.getObject())
                        : each.getPredicate().equals(RDF.REST)
                            ? valuesOf(each.getObject(), name)
                            : Stream.empty())
        : Stream.empty();
  }

  double share(Kind kind) {
    return 1 - (double) missed.get(kind).size() / stated.getOrDefault(kind, 1);
  }

  @Override
  public String toString() {
    return stated.entrySet().stream()
        .map(
            each ->
                String.format(
                    Locale.ROOT,
                    "%-10s %6.2f%% of %5d  %s",
                    each.getKey(),
                    100 * share(each.getKey()),
                    each.getValue(),
                    Iterables.limit(HashMultiset.create(missed.get(each.getKey())).entrySet(), 8)))
        .collect(joining("\n"));
  }
}
