package org.bibmodels.mapping.frbr.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.core.Term;
import org.bibmodels.core.values.Texts;
import org.bibmodels.frbr.lrmoo.CRM;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.RdaEntities;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Restates the statements of one input in RDA's terms, by the table of its model. */
class ModelReader {
  final Input source;
  final Correspondences table;

  ModelReader(Input source) {
    this.source = source;
    this.table = source.table();
  }

  /** Fills the map in which the input looks its kinds up. */
  void findKinds(Map<Resource, List<IRI>> kinds, Plan.Builder plan) {
    new KindFinder(source, kinds).find();
  }

  final List<RdaStatement> read(Statement stated) {
    return read(
        stated.getSubject(),
        source.ontology().canonical(stated.getPredicate()),
        stated.getObject());
  }

  /** What the data says of an entity, from whichever end. */
  final List<RdaStatement> readAll(Resource entity) {
    List<RdaStatement> statements = new ArrayList<>();
    source.data().about(entity).forEach(each -> statements.addAll(read(each)));
    for (Statement each : source.data().pointingTo(entity)) {
      source
          .ontology()
          .inverse(source.ontology().canonical(each.getPredicate()))
          .ifPresent(inverse -> statements.addAll(read(entity, inverse, each.getSubject())));
    }
    return statements;
  }

  /** What one statement says; nothing if the model's table cannot tell. */
  List<RdaStatement> read(Resource subject, IRI property, Value value) {
    if (property.equals(RDF.TYPE)) {
      return value instanceof IRI type ? readClass(subject, type) : List.of();
    }
    List<IRI> kinds = source.kinds(subject);
    if (Kinds.isKind(value) && kinds.contains(value)) {
      return List.of(
          RdaStatement.of(subject, RDF.TYPE, value).citing(source.data().about((Resource) value)));
    }
    IRI valueKind = kindOf(value, table.impliedKind(property));
    Value code = value.isBNode() ? source.textOrSelf(value) : value;
    for (IRI subjectKind : kinds.isEmpty() ? List.of(Kinds.CONCEPT) : kinds) {
      Optional<Correspondence> row =
          table.reading(
              property, subjectKind, valueKind, code, type -> source.isStatedToBe(value, type));
      // A node that is described, but as no kind of entity, cannot be the Work that a row expects.
      if (row.isPresent()
          && !(valueKind.equals(Kinds.CONCEPT)
              && value.isIRI()
              && row.get().range().filter(Kinds::isLevel).isPresent()
              && isOfModel(value))) {
        return typed(
            subject,
            subjectKind,
            row.get(),
            value,
            valueKind,
            LinkType.of(subject, property, value, source));
      }
    }
    return readLoosely(subject, property, value);
  }

  private boolean isOfModel(Value value) {
    return !source.ontology().classesOf((Resource) value, source.data()).isEmpty();
  }

  private List<RdaStatement> readClass(Resource subject, IRI type) {
    IRI kind = source.kind(subject);
    boolean fits =
        table.kindOf(type, source.ontology()).filter(read -> Kinds.isA(kind, read)).isPresent();
    boolean isExact = fits && table.isExact(source.ontology().canonical(type));
    return fits || source.ontology().term(type).isPresent()
        ? List.of(RdaStatement.of(subject, RDF.TYPE, kind).exactIf(isExact))
        : List.of();
  }

  /** The kind of a value, which for a node that only wraps text is in its class. */
  final IRI kindOf(Value value, IRI implied) {
    if (!source.kinds(value).isEmpty()) {
      return source.kind(value);
    }
    return value instanceof BNode node
        ? source
            .kindsOf(source.data().values(node, RDF.TYPE))
            .max(Comparator.comparing(RdaEntities::depth))
            .orElse(implied)
        : implied;
  }

  /** One statement for each type of a link, or else the row's own. */
  final List<RdaStatement> typed(
      Resource subject,
      IRI subjectKind,
      Correspondence row,
      Value value,
      IRI valueKind,
      List<LinkType> types) {
    RdaStatement plain = unwrapped(subject, row.element(), value);
    RdaStatement untyped = plain.exactIf(row.exact());
    List<RdaStatement> statements = new ArrayList<>();
    for (LinkType type : types) {
      Optional<IRI> element = TypeNames.element(type, row, subjectKind, valueKind, source);
      if (element.isEmpty()) {
        statements.add(untyped.typed(source.textOrSelf(type.type())).citing(type.evidence()));
      } else if (type.namesProperty() || isTypeOf(element.get(), type, row, subjectKind)) {
        statements.add(plain.as(element.get()).citing(type.evidence()));
      }
    }
    boolean wrapsText = !plain.value().equals(value);
    if (wrapsText || (statements.isEmpty() && valueKind.equals(RDAC.NOMEN))) {
      for (LinkType category : LinkType.on(value, source)) {
        List<Statement> evidence = wrapsText ? category.evidence() : List.of();
        TypeNames.element(category, row, subjectKind, valueKind, source)
            .ifPresent(element -> statements.add(plain.as(element).citing(evidence)));
      }
    }
    return statements.isEmpty() ? List.of(untyped) : statements;
  }

  /** Whether a type that names no property is meant for this of the links between two resources. */
  private boolean isTypeOf(IRI element, LinkType type, Correspondence row, IRI subjectKind) {
    return Elements.named(type.type()).isEmpty()
        || Kinds.isA(element, row.element())
        || row.row().is("derives")
        || table
            .writing(element, subjectKind)
            .findFirst()
            .map(Correspondence::term)
            .orElse(CRM.P2_HAS_TYPE)
            .equals(row.term());
  }

  /**
   * A statement with text in place of a node that wraps it, or that the element has no room for.
   */
  final RdaStatement unwrapped(Resource subject, IRI element, Value value) {
    RdaStatement statement = RdaStatement.of(subject, element, value);
    if (!(value instanceof Resource node)) {
      return statement;
    } else if (source.kinds(node).isEmpty() && source.isBare(node)) {
      return statement.citing(source.data().about(node));
    }
    return TextNodes.textOf(node, source)
        .or(() -> Kinds.needsText(element, node) ? source.textOf(node) : Optional.empty())
        .map(text -> statement.between(subject, text.literal()).citing(text.evidence()))
        .orElse(statement);
  }

  /** A term that RDA has no element for is a plain relationship, or a note under its label. */
  private List<RdaStatement> readLoosely(Resource subject, IRI property, Value value) {
    Optional<Term> term = source.ontology().term(property);
    IRI kind = source.kind(subject);
    if (term.isEmpty() || kind.equals(Kinds.CONCEPT)) {
      return List.of();
    }
    List<RdaStatement> typed = new ArrayList<>();
    for (LinkType type : LinkType.of(subject, property, value, source)) {
      Elements.named(type.type())
          .filter(element -> type.namesProperty() && !type.isReversed())
          .ifPresent(
              element -> typed.add(unwrapped(subject, element, value).citing(type.evidence())));
    }
    if (!typed.isEmpty()) {
      return typed;
    }
    RdaStatement related =
        RdaStatement.of(subject, Kinds.related(kind, source.kind(value)), value).loosely();
    if (!source.kind(value).equals(Kinds.CONCEPT)) {
      return List.of(related);
    }
    // An event or other node of the model is read, if at all, from the entity that it belongs to.
    Optional<Input.Text> text =
        value.isResource() && source.kinds(value).isEmpty() && isOfModel(value)
            ? Optional.empty()
            : source.textOf(value);
    if (text.isEmpty()) {
      return value.isIRI() && !source.describes(value) ? List.of(related) : List.of();
    }
    String heading = Texts.capitalized(Elements.withoutVerb(term.get().label()));
    Literal note =
        Texts.like(text.get().literal(), heading + ": " + text.get().literal().getLabel());
    return List.of(
        RdaStatement.of(subject, Kinds.note(kind), note).citing(text.get().evidence()).loosely());
  }
}
