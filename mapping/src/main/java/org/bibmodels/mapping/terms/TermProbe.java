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
import org.bibmodels.bibframe.record.RdaMarks;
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
    Registry registry = Registry.installed();
    return registry.applies(delivery, from, to)
        ? registry.mapping(from, to, delivery).withThreads(1)
        : registry.mapping(from, to).withThreads(1);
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
    Optional<Resource> known = members(classes).min(Comparator.comparing(iri(BASE + "w")::equals));
    if (known.isPresent()) {
      return known.get();
    }
    IRI type = classes.get(0);
    data.add(SUBJECT, RDF.TYPE, type);
    for (Term link : model.terms()) {
      if (!link.isDeprecated()
          && link.range().stream()
              .anyMatch(range -> model.isA(type, range) && model.term(range).isPresent())) {
        Stream<Resource> owners =
            link.domain().isEmpty() ? record.subjects().stream() : members(link.domain());
        Optional<Resource> owner = owners.findFirst();
        if (owner.isPresent()) {
          data.add(owner.get(), link.iri(), SUBJECT);
          break;
        }
      }
    }
    return SUBJECT;
  }

  private Stream<Resource> members(List<IRI> classes) {
    return record.subjects().stream()
        .filter(
            each ->
                model.classesOf(each, record).stream()
                    .anyMatch(
                        stated -> classes.stream().anyMatch(type -> model.isA(stated, type))));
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
        || first.getPredicate().equals(BF.ADMIN_METADATA_PROP)
        || RdaMarks.isMark(first.getPredicate())) {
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
    for (Statement link : output.pointingTo(node)) {
      extend(link, name(link.getPredicate()) + qualifiers + " " + path, length + 1, output, paths);
    }
  }

  private String name(IRI term) {
    return target
        .term(term)
        .filter(found -> term.getLocalName().matches("[A-Z]+\\d[\\dA-Z]*"))
        .map(found -> target.abbreviate(term) + " (" + found.label() + ")")
        .orElse(target.abbreviate(term));
  }
}
