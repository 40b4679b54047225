package org.bibmodels.mapping.internal.bibframe;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Output;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Looks things up in BIBFRAME data, in any spelling, without accounting for them. */
public record Source(Dataset dataset, Ontology ontology) {
  public static Source of(Output out) {
    return new Source(out.source(), out.ontology());
  }

  public List<Value> values(Value subject, IRI property) {
    List<Value> values = new ArrayList<>(2);
    if (subject instanceof Resource node) {
      for (Statement statement : dataset.about(node, stated -> spells(stated, property))) {
        values.add(statement.getObject());
      }
    }
    return values;
  }

  public boolean has(Statement statement, IRI property) {
    return spells(statement.getPredicate(), property);
  }

  private boolean spells(IRI spelling, IRI property) {
    IRI stated = ontology.canonical(spelling);
    return stated.hashCode() == property.hashCode() && stated.equals(property);
  }

  /** The resources at the other end of a property or of its inverse. */
  public Set<Resource> linked(Resource node, IRI property) {
    Set<Resource> linked = new LinkedHashSet<>();
    values(node, property).stream()
        .filter(Value::isResource)
        .forEach(value -> linked.add((Resource) value));
    IRI inverse = ontology.inverse(property).orElseThrow();
    dataset
        .pointingTo(node, stated -> spells(stated, inverse))
        .forEach(incoming -> linked.add(incoming.getSubject()));
    return linked;
  }

  public List<IRI> types(Value node) {
    List<IRI> types = new ArrayList<>(2);
    for (Value type : values(node, RDF.TYPE)) {
      if (type instanceof IRI name) {
        types.add(ontology.canonical(name));
      }
    }
    return types;
  }

  public boolean is(Value node, IRI type) {
    for (IRI stated : types(node)) {
      if (ontology.isA(stated, type)) {
        return true;
      }
    }
    return false;
  }

  public boolean describes(Value node) {
    return node instanceof Resource resource && !dataset.about(resource).isEmpty();
  }

  public Optional<Literal> label(Value value) {
    return ontology.label(value, dataset);
  }

  /**
   * Whether a node is a series as transcribed from an item, which is a statement and not a Work.
   */
  public boolean isTranscribedSeries(Value node) {
    return node.isBNode()
        && is(node, BF.SERIES)
        && is(node, BFLC.UNCONTROLLED)
        && values(node, BF.HAS_INSTANCE).isEmpty();
  }

  /** Whether the administrative metadata says that a resource stands for an RDA class. */
  public boolean isMarkedAs(Resource node, IRI rdaClass) {
    return !dataset.pointingTo(rdaClass).isEmpty()
        && values(node, BF.ADMIN_METADATA_PROP).stream()
            .anyMatch(record -> values(record, BF.SOURCE_PROP).contains(rdaClass));
  }
}
