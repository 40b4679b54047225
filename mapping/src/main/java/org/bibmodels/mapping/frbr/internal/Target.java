package org.bibmodels.mapping.frbr.internal;

import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.function.BiConsumer;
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
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/**
 * The output in the target model, which accounts for the source statements as it is written.
 *
 * @param fact the one in hand; absent while an entity as a whole is described
 */
record Target(Output out, Input source, Correspondences table, @Nullable Fact fact) {
  // The properties that give a Nomen its string, or its owner, are defined for these classes.
  private static final ImmutableMap<Value, IRI> ALSO =
      ImmutableMap.of(LRMOO1.F12_NOMEN, CRM.E41_APPELLATION, FRSAD.NOMEN, FRAD.NAME);

  /** The class that is written beside one, or else that one. */
  static IRI withNarrowerClass(IRI type) {
    return ALSO.getOrDefault(type, type);
  }

  /** Writes what expresses a statement. A concept that it refers to is then mapped too. */
  void express(RdaStatement statement, Resource subject, IRI property, Value value) {
    cite(statement, add(subject, property, value)::from);
    if (value instanceof Resource term
        && source.kinds(term).equals(List.of(Kinds.CONCEPT))
        && table.impliedKind(property).equals(RDAC.PLACE)) {
      table.classFor(RDAC.PLACE).ifPresent(place -> add(term, RDF.TYPE, place));
    }
    if (!property.equals(RDF.TYPE)
        && !property.equals(OWL.SAMEAS)
        && value instanceof Resource node
        && source.kinds(node).isEmpty()
        && !source.isBare(node)
        && Elements.named(node).isEmpty()
        && !Kinds.isKind(node)) {
      out.include(node, RDFS.RESOURCE, table.classFor(Kinds.CONCEPT).orElseThrow());
    }
  }

  /** A statement, and all else that the source says of its subject. */
  Stream<RdaStatement> around(RdaStatement statement) {
    // The levels that a flat description becomes are not in the source.
    Resource entity =
        fact != null && source.kinds(statement.subject()).isEmpty()
            ? fact.subject()
            : statement.subject();
    return Stream.concat(
        Stream.of(statement), source.table().member.reader(source).readAll(entity).stream());
  }

  /** Writes what only supports the rest. */
  @CanIgnoreReturnValue
  Written add(Resource subject, IRI property, Value value) {
    if (property.equals(RDF.TYPE) && ALSO.containsKey(value)) {
      out.add(subject, RDF.TYPE, ALSO.get(value));
    }
    return out.add(subject, property, value);
  }

  /** Accounts for a statement that the output expresses by having one resource for two. */
  void cover(RdaStatement statement) {
    cite(statement, out::cover);
  }

  void suppress(RdaStatement statement, String strategy) {
    cite(statement, (each, outcome) -> out.suppress(each, strategy));
  }

  private void cite(RdaStatement statement, BiConsumer<Fact, Outcome> account) {
    Outcome outcome = statement.exact() ? Outcome.MAPPED : Outcome.GENERALIZED;
    if (fact != null) {
      account.accept(fact, outcome);
    }
    statement.evidence().forEach(each -> account.accept(out.fact(each), outcome));
  }
}
