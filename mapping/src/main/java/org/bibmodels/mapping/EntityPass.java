package org.bibmodels.mapping;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.core.BibmodelsException;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Runs the rules for one entity. */
final class EntityPass {
  private final Run run;
  private final Batch batch;
  private final Resource entity;
  private final List<IRI> classes;
  private final Output out;

  EntityPass(
      Run run, Batch batch, Resource entity, List<IRI> classes, List<Counterpart> counterparts) {
    this.run = run;
    this.batch = batch;
    this.entity = entity;
    this.classes = classes;
    this.out = new Output(run, batch, entity, classes, counterparts);
  }

  void map() {
    stateTypes();
    for (Rule.ForEntities rule : run.rules.forEntities) {
      if (rule.sourceClass.equals(RDFS.RESOURCE) || out.entityIs(rule.sourceClass)) {
        try {
          rule.mapper.map(entity, out);
        } catch (RuntimeException e) {
          throw failure(rule, entity, e);
        }
      }
    }
    Map<Resource, Output> others = new HashMap<>();
    for (Fact fact : out.facts()) {
      if (!fact.taken && !offer(fact, out) && !offerInverse(fact, others)) {
        offerToFallbacks(fact);
      }
    }
    if (run.plan.isEntity(entity)) {
      mapIncoming();
    }
  }

  private void stateTypes() {
    List<Fact> types = out.counterparts().isEmpty() ? List.of() : out.facts(RDF.TYPE);
    for (Counterpart counterpart : out.counterparts()) {
      if (!counterpart.type().equals(RDFS.RESOURCE)) {
        Written written = out.add(counterpart.id(), RDF.TYPE, counterpart.type());
        for (Fact type : types) {
          if (type.value() instanceof IRI stated
              && classes.stream().anyMatch(each -> run.ontology.isA(each, stated))) {
            written.from(type);
          }
        }
      }
    }
  }

  private boolean offer(Fact fact, Output target) {
    boolean throughAncestor = false;
    for (List<Rule.ForFacts> tier : run.rules.tiers(fact.property())) {
      for (int i = 0; i < tier.size() && !fact.taken; i++) {
        apply(tier.get(i), fact, target, throughAncestor);
      }
      if (fact.used) {
        return true;
      }
      throughAncestor = true;
    }
    return false;
  }

  private boolean offerInverse(Fact fact, Map<Resource, Output> others) {
    if (fact.value().isLiteral() || !run.plan.isEntity(fact.value())) {
      return false;
    }
    Resource other = (Resource) fact.value();
    Optional<IRI> inverse = run.ontology.inverse(fact.property());
    if (inverse.isEmpty()) {
      return false;
    }
    Output target =
        others.computeIfAbsent(
            other,
            id -> new Output(run, batch, id, run.plan.classesOf(id), run.plan.counterparts(id)));
    return offer(target.facts.inverted(fact.statement, inverse.get()), target);
  }

  /**
   * A resource outside the plan may say something of this entity, as a title says what it is of.
   */
  private void mapIncoming() {
    for (Statement incoming : run.source.pointingTo(entity)) {
      if (!run.plan.isEntity(incoming.getSubject())) {
        run.ontology
            .inverse(incoming.getPredicate())
            .ifPresent(inverse -> offer(out.facts.inverted(incoming, inverse), out));
      }
    }
  }

  private void offerToFallbacks(Fact fact) {
    for (int i = 0; i < run.rules.fallbacks.size() && !fact.used; i++) {
      apply(run.rules.fallbacks.get(i), fact, out, false);
    }
  }

  private static void apply(Rule.ForFacts rule, Fact fact, Output target, boolean throughAncestor) {
    try {
      target.run(rule, fact, throughAncestor);
    } catch (RuntimeException e) {
      throw failure(rule, fact, e);
    }
  }

  private static RuntimeException failure(Rule rule, Object place, RuntimeException cause) {
    return cause instanceof BibmodelsException
        ? cause
        : new IllegalStateException(
            "Rule " + rule.name() + " failed on " + place + ": " + cause, cause);
  }
}
