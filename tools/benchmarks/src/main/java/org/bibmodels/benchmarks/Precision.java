package org.bibmodels.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.benchmarks.Converted.Text;
import org.bibmodels.benchmarks.Findings.Fault;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.BibRecord;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.values.LinkPurpose;
import org.bibmodels.edm.EDM;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Registry;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/**
 * Whether what the mappings write from BIBFRAME is in their sources: each text must have {@link
 * Evidence} in the statements cited for it, and the output must be free of {@link Symptoms}. LRMoo
 * is checked against the RDA that it is made from.
 */
final class Precision {
  static final ImmutableList<String> MODELS = ImmutableList.of("rda", "schemaorg", "edm", "lrmoo");
  private static final ImmutableSet<String> EDM_TYPES =
      ImmutableSet.of("TEXT", "IMAGE", "SOUND", "VIDEO", "3D");

  private static final Pattern KINDS_OF_PARTS =
      Pattern.compile(
          "Components: ((topic|place|period|form|person|family|meeting|body|work)(--|$))+");
  private static final String STUB_MARK = "mentioned in another record, not catalogued";

  private final Registry registry;
  private final Citations citations = new Citations();
  private final Map<String, Mapping> mappings = new HashMap<>();
  private final Map<String, Findings> findings = new LinkedHashMap<>();

  Precision(Registry registry, Collection<String> models, int examples) {
    checkArgument(MODELS.containsAll(models), "The models that can be measured are %s", MODELS);
    this.registry = registry;
    models.forEach(model -> findings.put(model, new Findings(examples)));
  }

  static String run(List<String> words) {
    Arguments arguments = new Arguments(words, Set.of("--to", "--examples"));
    List<String> models = arguments.all("--to").isEmpty() ? MODELS : arguments.all("--to");
    return of(arguments.inputs(), models, arguments.number("--examples", 0)).toString();
  }

  static Precision of(List<Path> inputs, List<String> models, int examples) {
    Precision precision = new Precision(Registry.installed(), models, examples);
    Benchmarks.filesIn(inputs).forEach(file -> precision.add(Rdf.read(file)));
    return precision;
  }

  void add(Dataset bibframe) {
    if (findings.containsKey("rda") || findings.containsKey("lrmoo")) {
      Dataset rda = convert(bibframe, "bibframe", "rda");
      if (findings.containsKey("lrmoo")) {
        convert(rda, "rda", "lrmoo");
      }
    }
    if (findings.containsKey("schemaorg")) {
      convert(bibframe, "bibframe", "schemaorg");
    }
    if (findings.containsKey("edm")) {
      convert(allOnline(bibframe), "bibframe", "edm");
    }
  }

  /** EDM describes only what is online, which few records are. */
  private static Dataset allOnline(Dataset bibframe) {
    Dataset.Builder online = Dataset.builder().addAll(bibframe);
    BibRecord.allIn(bibframe).stream()
        .filter(each -> each.links(LinkPurpose.RESOURCE).isEmpty())
        .forEach(each -> online.add(each.instance().id(), BF.ELECTRONIC_LOCATOR, Routes.STAND_IN));
    return online.build();
  }

  Map<String, Findings> findings() {
    return findings;
  }

  @CanIgnoreReturnValue
  private Dataset convert(Dataset source, String from, String to) {
    citations.clear();
    Mapping mapping =
        mappings.computeIfAbsent(to, key -> Routes.between(registry, from, to, citations));
    Converted output = new Converted(mapping.apply(source).dataset(), mapping.target());
    Findings found = findings.get(to);
    if (found != null) {
      List<Text> texts = output.texts();
      Tracing tracing =
          new Tracing(source, mapping.source().withLocalTermsOf(source), output, citations, found);
      texts.forEach(
          text -> found.countText(isFromElsewhere(text.statement()) || tracing.traces(text)));
      Symptoms.find(output, texts, found);
    }
    return output.data();
  }

  /**
   * A term's own published label, a word of EDM's closed list or of that for a heading's parts, the
   * mark of a stub, or what the user has given.
   */
  private static boolean isFromElsewhere(Statement statement) {
    String text = statement.getObject().stringValue();
    return Stream.of(
                CodeLabels.of(statement.getSubject()),
                Converted.elementLabel(statement.getSubject()))
            .anyMatch(label -> label.filter(text::equals).isPresent())
        || (statement.getPredicate().equals(RDFS.COMMENT) && text.equals(STUB_MARK))
        || (statement.getPredicate().equals(SKOS.NOTE) && KINDS_OF_PARTS.matcher(text).matches())
        || (statement.getPredicate().equals(EDM.TYPE) && EDM_TYPES.contains(text))
        || (Set.of(EDM.PROVIDER, EDM.DATA_PROVIDER).contains(statement.getPredicate())
            && text.equals(Routes.DELIVERY.provider()));
  }

  private record Tracing(
      Dataset source, Ontology sourceModel, Converted output, Citations citations, Findings found) {
    boolean traces(Text text) {
      Resource node = text.statement().getSubject();
      Set<Statement> cited = citations.of(text.statement());
      // A catalogued resource is linked to for many reasons, none of which vouches for its fields.
      if (cited.isEmpty() && (node.isBNode() || !output.isCore(node))) {
        cited = citations.ofNode(node, output.data());
      }
      if (cited.isEmpty()) {
        found.add(Fault.UNCITED_TEXT, output.place(text), show(text));
        return false;
      }
      List<String> missing = new Evidence(cited, source, sourceModel).missingFrom(text.value());
      if (!missing.isEmpty()) {
        found.add(
            Fault.TEXT_BEYOND_ITS_SOURCES,
            output.place(text),
            "%s: %s is not in %s"
                .formatted(show(text), quote(String.join(" ", missing)), show(cited)));
      }
      return missing.isEmpty();
    }

    private String show(Text text) {
      return quote(text.value()) + " of " + nearestIri(text.owner(), output.data());
    }

    private String show(Set<Statement> cited) {
      return cited.stream()
          .limit(8)
          .map(
              each ->
                  sourceModel.abbreviate(each.getPredicate())
                      + (each.getObject().isLiteral()
                          ? " " + quote(each.getObject().stringValue())
                          : ""))
          .distinct()
          .collect(joining(", "));
    }
  }

  static String quote(String text) {
    return '"' + Ascii.truncate(text, 100, "…") + '"';
  }

  /** A node's IRI or, for a blank node, that of a resource that leads to it. */
  static String nearestIri(Resource node, Dataset data) {
    List<Resource> reached = new ArrayList<>(List.of(node));
    for (int i = 0; i < reached.size(); i++) {
      if (reached.get(i).isIRI()) {
        return reached.get(i).stringValue();
      }
      data.pointingTo(reached.get(i)).stream()
          .map(Statement::getSubject)
          .filter(owner -> !reached.contains(owner))
          .forEach(reached::add);
    }
    return "a blank node";
  }

  @Override
  public String toString() {
    return findings.entrySet().stream()
        .map(each -> each.getKey() + "\n" + each.getValue())
        .collect(joining("\n"));
  }
}
