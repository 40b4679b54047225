package org.bibmodels.mapping.frbr.internal;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.frbr.frbrer.FRAD;
import org.bibmodels.frbr.frbrer.FRSAD;
import org.bibmodels.frbr.lrmoo.CRM;
import org.bibmodels.frbr.lrmoo.LRMOO1;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Elements;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Writes statements for one claim, and cites the facts that it came from. */
record Pen(Output out, Input source, IRI conceptClass, List<Fact> facts, Outcome outcome) {
  // The properties that give a Nomen its string, or its owner, are defined for these further
  // classes.
  private static final ImmutableMap<Value, IRI> ALSO =
      ImmutableMap.of(LRMOO1.F12_NOMEN, CRM.E41_APPELLATION, FRSAD.NOMEN, FRAD.NAME);

  Pen loosely() {
    return new Pen(out, source, conceptClass, facts, Outcome.GENERALIZED);
  }

  Pen citing(List<Statement> evidence) {
    return evidence.isEmpty()
        ? this
        : new Pen(
            out,
            source,
            conceptClass,
            Stream.concat(facts.stream(), evidence.stream().map(out::fact)).toList(),
            outcome);
  }

  /**
   * Writes a statement that expresses the claim. A concept that it refers to is then mapped too.
   */
  void say(Resource subject, IRI property, Value value) {
    Written written = out.add(subject, property, value);
    completeType(subject, property, value);
    facts.forEach(fact -> written.from(fact, outcome));
    if (!property.equals(RDF.TYPE)
        && !property.equals(OWL.SAMEAS)
        && source.kinds(value).isEmpty()
        && value instanceof Resource node
        && !source.data().about(node, stated -> !stated.equals(RDF.TYPE)).isEmpty()
        && Elements.named(value).isEmpty()
        && !Correspondences.isKind(value)) {
      out.include(node, RDFS.RESOURCE, conceptClass);
    }
  }

  /** Writes a statement that only supports the others. */
  void add(Resource subject, IRI property, Value value) {
    out.add(subject, property, value);
    completeType(subject, property, value);
  }

  private void completeType(Resource subject, IRI property, Value value) {
    if (property.equals(RDF.TYPE)) {
      Optional.ofNullable(ALSO.get(value)).ifPresent(type -> out.add(subject, RDF.TYPE, type));
    }
  }

  /** Accounts for a claim that the output expresses by having one resource for two. */
  void cover() {
    facts.forEach(fact -> out.cover(fact, outcome));
  }

  void suppress(String strategy) {
    facts.forEach(fact -> out.suppress(fact, strategy));
  }
}
