package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.LcCarrier;
import org.bibmodels.bibframe.record.IdentifierSchemes;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Subclasses;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAN;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.codes.RdaContentType;
import org.bibmodels.rda.codes.RdaExtensionPlan;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Picks the subclasses of Works, Instances, agents and identifiers. */
final class SubclassRules {
  private final Choices choices;

  SubclassRules(Choices choices) {
    this.choices = choices;
  }

  List<Rule> rules() {
    return List.of(
        Rule.forEntities("work-subclass", RDAC.EXPRESSION, (expression, out) -> typeWork(out)),
        Rule.forEntities("instance-subclass", RDAC.MANIFESTATION, this::typeInstance),
        Rule.forProperty(Elements.name(RDAW.EXTENSION_PLAN), RDAW.EXTENSION_PLAN, this::typeByPlan),
        Rule.forEntities(
            "agent-class", RDAC.AGENT, (agent, out) -> out.add(agent, RDF.TYPE, BF.AGENT)),
        Rule.forEntities("identifier-class", RDAC.NOMEN, SubclassRules::typeIdentifier));
  }

  private void typeWork(Output out) {
    contentTypes(out.facts(RDAE.CONTENT_TYPE).stream().map(Fact::value))
        .flatMap(content -> Subclasses.ofWork(content).stream())
        .forEach(type -> add(out, BF.WORK, type));
  }

  private void typeInstance(Resource manifestation, Output out) {
    Set<IRI> types = new HashSet<>();
    for (Fact carrier : out.facts(RDAM.CARRIER_TYPE)) {
      if (CodeList.named("RdaCarrierType").forBibframe(carrier.value()).orElse(null)
          instanceof LcCarrier known) {
        Subclasses.ofInstance(known).ifPresent(types::add);
      }
    }
    // Only this one property is read, as an Expression may link to thousands of Manifestations.
    Stream<Value> ofExpressions =
        valuesOf(manifestation, RDAM.EXPRESSION_MANIFESTED, out)
            .filter(Value::isResource)
            .flatMap(expression -> valuesOf((Resource) expression, RDAE.CONTENT_TYPE, out));
    contentTypes(
            Stream.concat(out.facts(RDAE.CONTENT_TYPE).stream().map(Fact::value), ofExpressions))
        .forEach(content -> Subclasses.ofInstance(content).ifPresent(types::add));
    if (types.contains(BF.TACTILE)
        || !out.facts(RDAM.PRODUCTION_STATEMENT).isEmpty()
        || !out.facts(RDAM.DATE_OF_PRODUCTION).isEmpty()) {
      // A volume of braille or of manuscript is not print.
      types.remove(BF.PRINT);
    }
    types.forEach(type -> add(out, BF.INSTANCE, type));
  }

  private static Stream<Value> valuesOf(Resource entity, IRI element, Output out) {
    return PropertyValues.of(out.source().describe(entity), out.ontology(), element).stream();
  }

  private static Stream<RdaContentType> contentTypes(Stream<Value> values) {
    return values
        .flatMap(value -> CodeList.named("RdaContentType").forRda(value).stream())
        .filter(RdaContentType.class::isInstance)
        .map(RdaContentType.class::cast);
  }

  /** The other plans share their class with one of these, so a note must keep them. */
  private void typeByPlan(Fact fact, Output out) {
    Optional<IRI> type = RdaExtensionPlan.find(fact.value()).flatMap(Subclasses::ofWork);
    if (type.isPresent() && choices.current()) {
      out.counterparts(BF.WORK).forEach(work -> out.add(work, RDF.TYPE, type.get()));
    }
  }

  private static void typeIdentifier(Resource nomen, Output out) {
    if (!out.counterparts(BF.IDENTIFIER).isEmpty()) {
      for (Fact scheme : out.facts(RDAN.SCHEME_OF_NOMEN)) {
        IdentifierSchemes.classOf(scheme.value()).ifPresent(type -> out.add(nomen, RDF.TYPE, type));
      }
    }
  }

  private void add(Output out, IRI parent, IRI type) {
    if (choices.allows(type)) {
      out.counterparts(parent).forEach(each -> out.add(each, RDF.TYPE, type));
    }
  }
}
