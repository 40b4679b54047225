package org.bibmodels.mapping.frbr.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import java.util.Optional;
import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/** Writes claims in one model. Thread-safe. */
abstract class ClaimWriter {
  final Correspondences table;

  ClaimWriter(Correspondences table) {
    this.table = table;
  }

  /** Writes a link whose element is RDA's, or nothing if the model has no place for it. */
  abstract void writeElement(Link link, Pen pen);

  /**
   * The property that gives a resource a category, if the model can type what it has no term for.
   */
  Optional<IRI> categoryProperty() {
    return Optional.empty();
  }

  /**
   * The class of the Work that each Expression has to itself under the derivation strategy, if the
   * model has one.
   */
  Optional<IRI> memberClass() {
    return Optional.empty();
  }

  /** The further resources that the model makes of an entity. */
  List<Counterpart> companions(Resource id, IRI kind, Dataset source) {
    return List.of();
  }

  final Optional<IRI> classFor(IRI kind) {
    return table.classOf(kind).map(Row::term);
  }

  /** The narrowest kind that the output will show an entity to be of. */
  final Optional<IRI> kindKept(IRI kind) {
    return table.classOf(kind).map(row -> categoryProperty().isPresent() ? kind : row.element());
  }

  /** Writes what the model says of every entity of a kind. */
  void describe(Resource id, IRI kind, Pen pen) {
    if (!classFor(kind)
        .flatMap(type -> table.kindOf(type, table.model))
        .map(Row::element)
        .equals(Optional.of(kind))) {
      categoryProperty().ifPresent(category -> categorize(id, category, kind, pen));
    }
  }

  /**
   * Writes that a Work is realized in an Expression by way of a Work of the {@link #memberClass}.
   */
  void writeMember(Resource work, Resource member, Resource expression, Pen pen) {
    write(Link.of(member, RDAC.WORK, RDAW.EXPRESSION_OF_WORK, expression, RDAC.EXPRESSION), pen);
  }

  final void write(Link link, Pen pen) {
    if (link.element().equals(RDF.TYPE)) {
      classFor(link.subjectKind())
          .ifPresent(
              type ->
                  (kindKept(link.subjectKind()).equals(Optional.of(link.subjectKind()))
                          ? pen
                          : pen.loosely())
                      .say(link.subject(), RDF.TYPE, type));
    } else if (Elements.named(link.element()).isPresent()) {
      writeElement(link, pen);
    } else {
      pen.say(
          link.subject(),
          table.writing(link.element(), link.subjectKind()).stream()
              .map(Row::term)
              .findFirst()
              .orElse(link.element()),
          link.value());
    }
  }

  /** Gives a resource a category, with a label if that is one of RDA's terms. */
  void categorize(Resource subject, IRI property, Value type, Pen pen) {
    pen.say(subject, property, type);
    if (type instanceof IRI name && Rda.ontology().term(name).isPresent()) {
      pen.add(name, RDFS.LABEL, literal(Elements.label(name)));
    }
  }

  /** A blank node that wraps the text of a link, for a property that needs a node. */
  final Resource wrap(Link link, IRI kind, Optional<IRI> type, Pen pen) {
    Resource node =
        Identifiers.blankNode(
            List.of(literal(table.model.id()), link.subject(), link.element(), link.value()));
    // A Work that is only named must not pass for a catalogued one.
    if (Kinds.isLevel(kind) || kind.equals(RDAC.ENTITY)) {
      pen.say(node, RDFS.LABEL, link.value());
    } else {
      type.or(() -> classFor(kind)).ifPresent(each -> pen.add(node, RDF.TYPE, each));
      name(node, kind, link.value(), pen);
    }
    return node;
  }

  void name(Resource node, IRI kind, Value text, Pen pen) {
    write(Link.of(node, kind, Kinds.naming(kind), text, RDAC.NOMEN), pen);
  }

  /** The kind that a node of the class for a kind is read as. */
  final IRI kindBack(IRI kind) {
    return Kinds.isLevel(kind)
        ? kind
        : classFor(kind)
            .flatMap(type -> table.kindOf(type, table.model))
            .map(Row::element)
            .orElse(Kinds.CONCEPT);
  }

  /** The element that a property would be read as, if it had no type. */
  final Optional<IRI> wayBack(Link link, IRI property, @Nullable IRI valueClass, Pen pen) {
    IRI valueKind =
        link.value().isLiteral() && table.rangeOf(property).isEmpty()
            ? Kinds.CONCEPT
            : link.value().isLiteral() && !Kinds.isLevel(link.valueKind())
                ? kindBack(link.valueKind())
                : pen.source().kinds(link.value()).isEmpty()
                    ? table.impliedKind(property)
                    : link.valueKind();
    return table
        .reading(
            property,
            link.subjectKind(),
            valueKind,
            link.value(),
            type -> valueClass != null && table.model.isA(valueClass, type))
        .map(Row::element);
  }
}
