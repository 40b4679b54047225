package org.bibmodels.mapping.frbr.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Writes RDA's statements in one model. */
abstract class ModelWriter {
  final Target target;
  final Correspondences table;

  ModelWriter(Target target) {
    this.target = target;
    this.table = target.table();
  }

  /** Writes a statement whose element is RDA's, or nothing if the model has no place for it. */
  abstract void writeElement(RdaStatement link);

  /** Writes what the model says of every entity of a kind. */
  void describe(Resource id, IRI kind) {
    if (kind.equals(RDAC.NOMEN) && !table.member.hasEvents()) {
      table.classFor(kind).ifPresent(type -> target.add(id, RDF.TYPE, type));
    }
    if (!table.kindBack(kind).equals(Optional.of(kind))) {
      table
          .member
          .categoryProperty()
          .ifPresent(
              category -> categorize(RdaStatement.of(id, RDF.TYPE, kind), id, category, kind));
    }
  }

  /** Writes a Work's realization where the derivation strategy gives the Expression a new Work. */
  void writeRealization(RdaStatement realization, Resource newWork) {
    write(realization.between(newWork, realization.value()));
  }

  final void write(RdaStatement link) {
    IRI kind = link.subjectKind();
    if (link.element().equals(RDF.TYPE)) {
      RdaStatement kept = link.exactIf(table.kindKept(kind).equals(Optional.of(kind)));
      table.classFor(kind).ifPresent(type -> target.express(kept, link.subject(), RDF.TYPE, type));
    } else if (Elements.named(link.element()).isPresent()) {
      writeElement(link);
    } else {
      express(link, propertyFor(link).orElse(link.element()), link.value());
    }
  }

  /** The property of the first row for an element or its nearest ancestor. */
  final Optional<IRI> propertyFor(RdaStatement link) {
    return table.writing(link.element(), link.subjectKind()).map(Correspondence::term).findFirst();
  }

  /** Whether a property's domain and range admit the classes that the ends of a link will have. */
  final boolean admits(IRI property, RdaStatement link) {
    List<IRI> domain = table.model.term(property).map(Term::domain).orElse(List.of());
    return isAmong(link.subjectKind(), domain) && admitsValue(property, link);
  }

  final boolean admitsValue(IRI property, RdaStatement link) {
    IRI kind = link.valueKind();
    boolean isUnknown =
        kind.equals(Kinds.CONCEPT)
            && link.value().isResource()
            && !target.source().describes(link.value());
    IRI implied = table.impliedKind(property);
    // A Nomen is given the class that the property wants, and so is a term that names a place.
    return isUnknown
        || (kind.equals(RDAC.NOMEN) && implied.equals(RDAC.NOMEN))
        || (kind.equals(Kinds.CONCEPT) && link.value().isResource() && implied.equals(RDAC.PLACE))
        || isAmong(kind, table.rangeOf(property));
  }

  private boolean isAmong(IRI kind, List<IRI> classes) {
    return classes.isEmpty()
        || table.classFor(kind).filter(own -> table.model.term(own).isPresent()).stream()
            .map(Target::withNarrowerClass)
            .allMatch(own -> classes.stream().anyMatch(each -> table.model.isA(own, each)));
  }

  /** Expresses a statement by a property of its own subject. */
  final void express(RdaStatement link, IRI property, Value value) {
    target.express(link, link.subject(), property, value);
  }

  /** Gives a resource a category, with a label if that is one of RDA's terms. */
  void categorize(RdaStatement link, Resource subject, IRI property, Value type) {
    target.express(link, subject, property, type);
    if (type instanceof IRI name && Rda.ontology().term(name).isPresent()) {
      target.add(name, RDFS.LABEL, literal(Elements.label(name)));
    }
  }

  /** The value for a property that needs a node: itself, or a blank node that wraps its text. */
  final Resource nodeFor(RdaStatement link, IRI kind, Optional<IRI> type) {
    if (link.value() instanceof Resource node) {
      return node;
    }
    Literal model = literal(table.model.id());
    if (!Elements.isAgent(kind)) {
      List<Value> identity = List.of(model, link.subject(), link.element(), link.value());
      return wrap(link, Identifiers.blankNode(identity), kind, type);
    }
    Plan plan = target.out().plan();
    Resource work = (Resource) plan.decision(link.subject(), Decisions.HOME).orElse(link.subject());
    IRI agentKind =
        (IRI)
            plan.decision(work, Decisions.kindOfAgent(link.value()))
                .filter(decided -> Kinds.isA((IRI) decided, kind))
                .orElse(kind);
    Resource agent = Identifiers.blankNode(List.of(model, work, agentKind, link.value()));
    return wrap(link, agent, agentKind, type);
  }

  private Resource wrap(RdaStatement link, Resource node, IRI kind, Optional<IRI> type) {
    // A Work that is only named must not pass for a catalogued one.
    boolean isTyped = !Kinds.isLevel(kind) && !kind.equals(RDAC.ENTITY);
    if (isTyped) {
      type.or(() -> table.classFor(kind)).ifPresent(each -> target.add(node, RDF.TYPE, each));
    }
    if (kind.equals(RDAC.NOMEN) && !table.member.hasEvents()) {
      describe(node, kind);
    }
    // CRM has a property for the name only of a Nomen and a Timespan.
    if (isTyped
        && (!table.member.hasEvents() || kind.equals(RDAC.NOMEN) || kind.equals(RDAC.TIMESPAN))) {
      write(link.between(node, kind, link.value(), RDAC.NOMEN).as(Kinds.naming(kind)).typed(null));
    } else {
      target.express(link, node, RDFS.LABEL, link.value());
    }
    return node;
  }

  /** The kind that a node which wraps text is read as. */
  final IRI kindBack(IRI kind) {
    return table.kindBack(kind).orElse(Kinds.CONCEPT);
  }

  /** The element that a property would be read as, if it had no type. */
  final Optional<IRI> wayBack(RdaStatement link, IRI property, Optional<IRI> valueClass) {
    IRI valueKind = link.valueKind();
    if (link.value().isLiteral() && table.rangeOf(property).isEmpty()) {
      valueKind = Kinds.CONCEPT;
    } else if (link.value().isLiteral() && !Kinds.isLevel(valueKind)) {
      valueKind = kindBack(valueKind);
    } else if (target.source().kinds(link.value()).isEmpty()) {
      valueKind = table.impliedKind(property);
    }
    Predicate<IRI> isOfClass =
        type -> valueClass.filter(own -> table.model.isA(own, type)).isPresent();
    return table
        .reading(property, link.subjectKind(), valueKind, link.value(), isOfClass)
        .map(Correspondence::element);
  }
}
