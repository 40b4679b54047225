package org.bibmodels.mapping.frbr.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.core.values.Texts;
import org.bibmodels.frbr.lrmoo.CRM;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Restates a model's statements as claims, by its table. Thread-safe. */
class ClaimReader {
  final Correspondences table;

  ClaimReader(Correspondences table) {
    this.table = table;
  }

  Map<Resource, List<IRI>> findKinds(Dataset data, Ontology ontology) {
    return KindFinder.find(table, data, ontology);
  }

  /** What one statement says; nothing if the model's table cannot tell. */
  List<Claim> read(Resource subject, IRI property, Value value, Input source) {
    if (property.equals(RDF.TYPE)) {
      return readClass(subject, value, source);
    }
    if (Correspondences.isKind(value) && source.kinds(subject).contains(value)) {
      return List.of(
          Claim.of(subject, RDF.TYPE, value).citing(source.data().about((Resource) value)));
    }
    IRI valueKind = kindOf(value, table.impliedKind(property), source);
    List<IRI> subjectKinds =
        source.kinds(subject).isEmpty() ? List.of(Kinds.CONCEPT) : source.kinds(subject);
    Value code =
        value.isBNode()
            ? source.textOf(value).<Value>map(Input.Text::literal).orElse(value)
            : value;
    for (IRI subjectKind : subjectKinds) {
      Optional<Row> row =
          table.reading(
              property, subjectKind, valueKind, code, type -> source.isStatedToBe(value, type));
      // A node that is described, but as no kind of entity, cannot be the Work or agent that a row
      // expects.
      if (row.isPresent()
          && !(valueKind.equals(Kinds.CONCEPT)
              && value.isIRI()
              && row.get().range().filter(Kinds::isLevel).isPresent()
              && isOfModel(value, source))) {
        return typed(
            subject,
            subjectKind,
            row.get(),
            value,
            valueKind,
            Typings.of(subject, property, value, source),
            source);
      }
    }
    return readLoosely(subject, property, value, source);
  }

  private static boolean isOfModel(Value value, Input source) {
    return !source.ontology().classesOf((Resource) value, source.data()).isEmpty();
  }

  private List<Claim> readClass(Resource subject, Value type, Input source) {
    if (!(type instanceof IRI name)) {
      return List.of();
    }
    Optional<Row> row = table.kindOf(name, source.ontology());
    Claim claim = Claim.of(subject, RDF.TYPE, source.kind(subject));
    if (row.isPresent() && Kinds.isA(source.kind(subject), row.get().element())) {
      return List.of(row.get().is(Row.Flag.LOOSE) ? claim.loosely() : claim);
    }
    return source.ontology().term(name).isPresent() ? List.of(claim.loosely()) : List.of();
  }

  /** The kind of a value, which for a node that only wraps text is in its class. */
  final IRI kindOf(Value value, IRI implied, Input source) {
    if (!source.kinds(value).isEmpty()) {
      return source.kind(value);
    }
    return (value instanceof BNode node ? source.data().values(node, RDF.TYPE) : List.<Value>of())
        .stream()
            .filter(Value::isIRI)
            .flatMap(type -> table.kindOf((IRI) type, source.ontology()).stream())
            .map(Row::element)
            .max(Comparator.comparing(Kinds::depth))
            .orElse(implied);
  }

  /** One claim for each type of a link, or else the row's own. */
  final List<Claim> typed(
      Resource subject,
      IRI subjectKind,
      Row row,
      Value value,
      IRI valueKind,
      List<Typings.Typing> typings,
      Input source) {
    Claim plain = unwrapped(Claim.of(subject, row.element(), value), source);
    Claim untyped = row.is(Row.Flag.LOOSE) ? plain.loosely() : plain;
    List<Claim> claims = new ArrayList<>();
    for (Typings.Typing typing : typings) {
      Optional<IRI> element = LinkTypes.element(typing, row, subjectKind, valueKind, source);
      if (element.isEmpty()) {
        claims.add(
            untyped
                .typed(
                    source
                        .textOf(typing.type())
                        .<Value>map(Input.Text::literal)
                        .orElse(typing.type()))
                .citing(typing.evidence()));
      } else if (typing.namesProperty() || isTypeOf(element.get(), typing, row, subjectKind)) {
        claims.add(plain.as(element.get()).citing(typing.evidence()));
      }
    }
    boolean wrapsText = !plain.value().equals(value);
    if (wrapsText || (claims.isEmpty() && valueKind.equals(RDAC.NOMEN))) {
      for (Typings.Typing category : Typings.on(value, source)) {
        LinkTypes.element(category, row, subjectKind, valueKind, source)
            .ifPresent(
                element ->
                    claims.add(
                        plain.as(element).citing(wrapsText ? category.evidence() : List.of())));
      }
    }
    return claims.isEmpty() ? List.of(untyped) : claims;
  }

  /**
   * Whether a type that names no property is meant for this one of the links between two resources.
   */
  private boolean isTypeOf(IRI element, Typings.Typing typing, Row row, IRI subjectKind) {
    return Elements.named(typing.type()).isEmpty()
        || Kinds.isA(element, row.element())
        || row.is(Row.Flag.DERIVES)
        || row.is(Row.Flag.DERIVES_FROM)
        || table.writing(element, subjectKind).stream()
            .findFirst()
            .map(written -> written.term().equals(row.term()))
            .orElse(row.term().equals(CRM.P2_HAS_TYPE));
  }

  /** A claim with text in place of a node that wraps it, or that the element has no room for. */
  final Claim unwrapped(Claim claim, Input source) {
    if (claim.value().isLiteral()) {
      return claim;
    }
    boolean isBare =
        source.kinds(claim.value()).isEmpty()
            && source
                .data()
                .about((Resource) claim.value(), stated -> !stated.equals(RDF.TYPE))
                .isEmpty();
    if (isBare) {
      return claim.citing(source.data().about((Resource) claim.value()));
    }
    return TextNodes.textOf(claim.value(), source)
        .or(
            () ->
                Kinds.needsText(claim.element(), claim.value())
                    ? source.textOf(claim.value())
                    : Optional.empty())
        .map(text -> claim.between(claim.subject(), text.literal()).citing(text.evidence()))
        .orElse(claim);
  }

  /**
   * A term of the model that RDA has no element for is a plain relationship, or a note under its
   * label.
   */
  private List<Claim> readLoosely(Resource subject, IRI property, Value value, Input source) {
    Optional<Term> term = source.ontology().term(property);
    IRI kind = source.kind(subject);
    if (term.isEmpty() || kind.equals(Kinds.CONCEPT)) {
      return List.of();
    }
    List<Claim> typed =
        Typings.of(subject, property, value, source).stream()
            .filter(typing -> typing.namesProperty() && !typing.isReversed())
            .flatMap(
                typing ->
                    Elements.named(typing.type())
                        .map(
                            element ->
                                unwrapped(Claim.of(subject, element, value), source)
                                    .citing(typing.evidence()))
                        .stream())
            .toList();
    if (!typed.isEmpty()) {
      return typed;
    }
    if (!source.kind(value).equals(Kinds.CONCEPT)) {
      return List.of(Claim.of(subject, Kinds.related(kind, source.kind(value)), value).loosely());
    }
    // An event or other node of the model is read, if at all, from the entity that it belongs to.
    Optional<Input.Text> text =
        value.isResource() && source.kinds(value).isEmpty() && isOfModel(value, source)
            ? Optional.empty()
            : source.textOf(value);
    String heading = Texts.capitalized(term.get().label().replaceFirst("^(has|is) ", "")) + ": ";
    return text
        .map(
            found ->
                Claim.of(
                        subject,
                        Kinds.note(kind),
                        Texts.like(found.literal(), heading + found.literal().getLabel()))
                    .citing(found.evidence()))
        .or(
            () ->
                value.isIRI() && !source.describes(value)
                    ? Optional.of(Claim.of(subject, Kinds.related(kind, Kinds.CONCEPT), value))
                    : Optional.empty())
        .map(Claim::loosely)
        .stream()
        .toList();
  }
}
