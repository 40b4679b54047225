package org.bibmodels.benchmarks;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.record.RdaMarks;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAN;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** What the mapping makes of one RDA element, found by converting a statement that uses it. */
record Probe(Term element, Value value, Outcome outcome, Dataset bibframe, boolean returns) {
  static final String BASE = "https://example.org/probe/";
  static final Literal TEXT = literal("a value");

  private static final Ontology RDA = Rda.ontology();
  private static final Mapping THERE = RdaToBibframe.defaults().withThreads(1);
  private static final Mapping BACK = BibframeToRda.defaults().withThreads(1);
  private static final List<IRI> LINKS =
      List.of(
          RDAW.EXPRESSION_OF_WORK,
          RDAE.MANIFESTATION_OF_EXPRESSION,
          RDAM.EXEMPLAR_OF_MANIFESTATION);

  /** The published elements of Works, Expressions, Manifestations and Items. */
  static List<Term> publishedElements() {
    return RDA.terms().stream()
        .filter(
            term ->
                !term.isDeprecated()
                    && term.domain().size() == 1
                    && RDA.coreClasses().contains(term.domain().get(0)))
        .sorted(
            Comparator.<Term, Integer>comparing(
                    term -> RDA.coreClasses().indexOf(term.domain().get(0)))
                .thenComparing(Term::javaName))
        .toList();
  }

  /** An entity for an element that relates two; text for any other. */
  static Value usualValue(Term element) {
    if (RDA.isA(element.iri(), RDAW.EXPRESSION_OF_WORK)
        || RDA.isA(element.iri(), RDAE.WORK_EXPRESSED)
        || element.iri().equals(RDAE.REPRESENTATIVE_EXPRESSION_OF)) {
      // An Expression has one Work.
      return entity("subject", element.domain().contains(RDAC.WORK) ? RDAC.EXPRESSION : RDAC.WORK);
    }
    if (element.iri().equals(RDAW.MANIFESTATION_OF_WORK)) {
      return entity("subject", RDAC.MANIFESTATION);
    }
    return element.range().stream()
        .filter(
            range ->
                RDA.coreClasses().contains(range)
                    || RDA.isA(range, RDAC.AGENT)
                    || range.equals(RDAC.ENTITY))
        .findFirst()
        .<Value>map(range -> entity("object", range.equals(RDAC.ENTITY) ? RDAC.PERSON : range))
        .orElse(TEXT);
  }

  static IRI entity(String family, IRI type) {
    return iri(BASE + family + "/" + type.getLocalName());
  }

  static Probe of(Term element, Value value) {
    Dataset.Builder source = Dataset.builder();
    addFamily("subject", source);
    addFamily("object", source);
    if (value instanceof IRI named && named.getNamespace().equals(BASE + "object/")) {
      IRI type = iri(RDAC.NAMESPACE, named.getLocalName());
      source
          .add(named, RDF.TYPE, type)
          .add(named, type.equals(RDAC.NOMEN) ? RDAN.NOMEN_STRING : RDFS.LABEL, TEXT);
    }
    IRI subject = entity("subject", element.domain().get(0));
    source.add(subject, RDF.TYPE, element.domain().get(0));
    Statement statement =
        SimpleValueFactory.getInstance().createStatement(subject, element.iri(), value);
    Result result = THERE.apply(source.add(statement).build());
    boolean returns =
        RoundTrip.elementsBetween(subject, value, BACK.apply(result.dataset()).dataset())
            .contains(element.iri());
    return new Probe(element, value, result.outcomeOf(statement), result.dataset(), returns);
  }

  private static void addFamily(String family, Dataset.Builder source) {
    List<IRI> levels = RDA.coreClasses();
    for (int i = 0; i < levels.size(); i++) {
      source.add(entity(family, levels.get(i)), RDF.TYPE, levels.get(i));
      if (i > 0) {
        source.add(
            entity(family, levels.get(i - 1)), LINKS.get(i - 1), entity(family, levels.get(i)));
      }
    }
  }

  boolean maps() {
    return outcome == Outcome.MAPPED || outcome == Outcome.GENERALIZED;
  }

  /** The paths from the subject's counterpart to the value. */
  List<String> paths() {
    Set<String> paths = new TreeSet<>();
    walk(entity("subject", element.domain().get(0)), "", paths);
    if (paths.isEmpty()) {
      walk(entity("subject", RDAC.EXPRESSION), "", paths);
    }
    if (paths.isEmpty() && value instanceof IRI other) {
      bibframe.pointingTo(entity("subject", element.domain().get(0))).stream()
          .filter(each -> each.getSubject().stringValue().startsWith(other.getNamespace()))
          .forEach(each -> paths.add("^" + name(each.getPredicate())));
    }
    return paths.stream()
        .sorted(Comparator.comparing(path -> path.startsWith("bf:relation/")))
        .toList();
  }

  private void walk(Resource node, String path, Set<String> paths) {
    for (Statement each : bibframe.about(node)) {
      String step = path + name(each.getPredicate());
      if (each.getObject().equals(value) || each.getObject().equals(TEXT)) {
        paths.add(step);
      } else if (each.getObject() instanceof BNode next
          && !each.getPredicate().equals(BF.ADMIN_METADATA_PROP)
          && !RdaMarks.isMark(each.getPredicate())) {
        walk(next, step + qualifiers(next) + "/", paths);
      }
    }
  }

  private String qualifiers(Resource node) {
    return Stream.of(RDF.TYPE, BF.ROLE_PROP, BF.RELATIONSHIP_PROP)
        .flatMap(property -> bibframe.values(node, property).stream())
        .map(IRI.class::cast)
        .filter(
            each ->
                !RDA.ownsNamespaceOf(each)
                    && !Set.of(BF.CONTRIBUTION, BF.PRIMARY_CONTRIBUTION, BF.RELATION)
                        .contains(each))
        .map(IRI::getLocalName)
        .collect(joining(", ", "[", "]"))
        .replace("[]", "");
  }

  private static String name(IRI term) {
    return Bibframe.ontology().abbreviate(term);
  }

  /** Whether the value ends in a note on the resource, and nowhere else. */
  boolean endsAsNote() {
    return !paths().isEmpty()
        && paths().stream()
            .allMatch(path -> path.startsWith("bf:note[") && !path.contains("bf:language"));
  }

  /** Whether the element is itself a note or a history, for which a note is the proper place. */
  boolean isNoteInRda() {
    return RDA.lineage(element.iri()).stream()
        .anyMatch(each -> RDA.term(each).orElseThrow().javaName().startsWith("noteOn"));
  }
}
