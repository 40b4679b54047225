package org.bibmodels.mapping.terms;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.edm.Delivery;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Statements;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Converts a small record with and without a term, to see what the term becomes. */
final class TermProbe {
  private static final String BASE = "https://example.org/probe/";
  private static final IRI SUBJECT = iri(BASE + "subject");
  private static final IRI OBJECT = iri(BASE + "object");
  private static final Literal TEXT = literal("1987");
  private static final int LONGEST_PATH = 4;

  private final Ontology model;
  private final Ontology target;
  private final Mapping mapping;
  private final Dataset record;

  TermProbe(Ontology model, Ontology target) {
    this.model = model;
    this.target = target;
    this.mapping = between(model, target);
    Dataset rda =
        Rdf.parse(
            """
        @prefix : <%s> . @prefix c: <%s> . @prefix w: <%s> . @prefix e: <%s> . @prefix m: <%s> .
        :w a c:C10001 ; w:P10223 "A title" ; w:P10436 [ a c:C10004 ] ; w:P10078 :e . :e a c:C10006 ; e:P20059 :m .
        :m a c:C10007 ; m:P30156 "A title" ; m:P30176 "A publisher" ; m:P30154 "https://example.org/" ; m:P30103 :i . :i a c:C10003 .
        """
                .formatted(BASE, RDAC.NAMESPACE, RDAW.NAMESPACE, RDAE.NAMESPACE, RDAM.NAMESPACE));
    // Nothing is converted to BIBFRAME 1.0, or to most models of users.
    this.record =
        model.id().equals("rda")
            ? rda
            : Registry.installed().hasRoute(Rda.ontology(), model)
                ? between(Rda.ontology(), model).apply(rda).dataset()
                : Dataset.empty();
  }

  private static Mapping between(Ontology from, Ontology to) {
    Strategy delivery =
        Delivery.of("A library", iri("http://creativecommons.org/publicdomain/mark/1.0/"));
    return (Registry.installed().applies(delivery, from, to)
            ? Registry.installed().mapping(from, to, delivery)
            : Registry.installed().mapping(from, to))
        .withThreads(1);
  }

  List<String> follow(Term term) {
    Dataset.Builder data = Dataset.builder().addAll(record);
    Resource subject =
        place(
            term.isClass()
                ? List.of(term.iri())
                : term.domain().isEmpty() ? model.coreClasses() : term.domain(),
            data);
    if (term.isClass()) {
      data.add(subject, RDF.TYPE, term.iri()).add(subject, RDFS.LABEL, TEXT);
      return mapping.apply(data.build()).dataset().values(subject, RDF.TYPE).stream()
          .map(type -> name((IRI) type))
          .toList();
    }
    Optional<IRI> range =
        term.range().stream()
            .filter(
                each ->
                    model.term(each).isPresent()
                        && !each.equals(RDAC.NOMEN)
                        && !term.range().contains(RDFS.LITERAL))
            .findFirst();
    Value value = range.isEmpty() ? TEXT : OBJECT;
    range.ifPresent(type -> data.add(OBJECT, RDF.TYPE, type).add(OBJECT, RDFS.LABEL, TEXT));
    Dataset output = mapping.apply(data.add(subject, term.iri(), value).build()).dataset();
    List<String> paths = pathsTo(value, output);
    return !paths.isEmpty()
        ? paths
        : output.stream()
            .map(Statement::getObject)
            .filter(each -> each.isLiteral() && each.stringValue().contains(TEXT.getLabel()))
            .distinct()
            .flatMap(text -> pathsTo(text, output).stream())
            .distinct()
            .toList();
  }

  /**
   * A resource of one of the classes: from the record, or else a new one that the record links to.
   */
  private Resource place(List<IRI> classes, Dataset.Builder data) {
    return record.subjects().stream()
        .filter(
            each ->
                model.classesOf(each, record).stream()
                    .anyMatch(stated -> classes.stream().anyMatch(type -> model.isA(stated, type))))
        .min(Comparator.comparing(each -> each.equals(iri(BASE + "w"))))
        .orElseGet(
            () -> {
              data.add(SUBJECT, RDF.TYPE, classes.get(0));
              model.terms().stream()
                  .filter(
                      each ->
                          !each.isDeprecated()
                              && each.range().stream()
                                  .anyMatch(
                                      type ->
                                          model.isA(classes.get(0), type)
                                              && model.term(type).isPresent()))
                  .flatMap(
                      link ->
                          record.subjects().stream()
                              .filter(
                                  owner ->
                                      link.domain().isEmpty()
                                          || model.classesOf(owner, record).stream()
                                              .anyMatch(
                                                  stated ->
                                                      link.domain().stream()
                                                          .anyMatch(
                                                              type -> model.isA(stated, type))))
                              .map(owner -> Statements.statement(owner, link.iri(), SUBJECT, null)))
                  .findFirst()
                  .ifPresent(data::add);
              return SUBJECT;
            });
  }

  private List<String> pathsTo(Value value, Dataset output) {
    Set<String> paths = new TreeSet<>();
    output
        .pointingTo(value)
        .forEach(last -> extend(last, name(last.getPredicate()), 1, output, paths));
    return List.copyOf(paths);
  }

  private void extend(Statement first, String path, int length, Dataset output, Set<String> paths) {
    Resource node = first.getSubject();
    if (node.stringValue().startsWith(OBJECT.stringValue())
        || first.getPredicate().equals(BF.ADMIN_METADATA_PROP)) {
      return;
    }
    if (node.isIRI() || length == LONGEST_PATH || output.pointingTo(node).isEmpty()) {
      paths.add(path);
      return;
    }
    String qualifiers =
        Stream.of(RDF.TYPE, BF.ROLE_PROP)
            .flatMap(property -> output.values(node, property).stream())
            .filter(each -> each.isIRI() && Elements.named(each).isEmpty())
            .map(each -> name((IRI) each))
            .collect(joining(", ", "[", "]"))
            .replace("[]", "");
    output
        .pointingTo(node)
        .forEach(
            link ->
                extend(
                    link,
                    name(link.getPredicate()) + qualifiers + " " + path,
                    length + 1,
                    output,
                    paths));
  }

  private String name(IRI term) {
    return target
        .term(term)
        .filter(found -> term.getLocalName().matches("[A-Z]+\\d[\\dA-Z]*"))
        .map(found -> target.abbreviate(term) + " (" + found.label() + ")")
        .orElse(target.abbreviate(term));
  }
}
