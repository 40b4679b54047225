package org.bibmodels.examples.yee;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Extension;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.PathRule;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Maps the model to RDA, from where it reaches every other. */
public final class YeeToRda implements Extension {
  private static final ImmutableMap<IRI, IRI> CLASSES =
      ImmutableMap.of(
          YCR.WORK,
          RDAC.WORK,
          YCR.EXPRESSION,
          RDAC.EXPRESSION,
          YCR.MANIFESTATION,
          RDAC.MANIFESTATION,
          // In RDA a serial becomes a new Work when its title changes.
          YCR.SERIAL_TITLE,
          RDAC.WORK);

  @Override
  public void register(Registry.Builder registry) {
    registry.model("yee", Yee::binder).mapping("yee", "rda", YeeToRda::builder);
  }

  public static MappingBuilder<?> builder() {
    return Mapping.builder(Yee.ontology(), Rda.ontology(), YeeToRda::plan)
        .addRule(path(YCR.TITLE, RDAC.WORK, RDAW.PREFERRED_TITLE_OF_WORK))
        .addRule(path(YCR.TITLE, RDAC.MANIFESTATION, RDAM.TITLE_PROPER))
        .addRule(path(YCR.REALIZES, RDAC.EXPRESSION, RDAE.WORK_EXPRESSED))
        .addRule(path(YCR.PRESENTS, RDAC.MANIFESTATION, RDAM.EXPRESSION_MANIFESTED))
        .addRule(path(YCR.CONTINUES, RDAC.WORK, RDAW.PRECEDED_BY_WORK))
        .addRule(path(YCR.TITLE_OF_SERIAL, RDAC.WORK, RDAW.PART_OF_WORK))
        .addRule(
            Rule.forProperty(
                "issued-as", YCR.ISSUED_AS, (fact, out) -> out.cover(fact, Outcome.GENERALIZED)))
        .addRule(Rule.forProperty("instrumentation", YCR.SCORED_FOR, YeeToRda::instrumentation));
  }

  /**
   * RDA has no title-manifestation, so each of its editions is its counterpart and takes its facts.
   */
  private static void plan(Dataset source, Ontology ontology, Plan.Builder plan) {
    Planner.oneToOne(CLASSES).plan(source, ontology, plan);
    for (YeeTitleManifestation title : source.all(YeeTitleManifestation.TYPE)) {
      plan.entity(title.id(), YCR.TITLE_MANIFESTATION);
      title
          .issuedAs()
          .forEach(edition -> plan.counterpart(title.id(), edition.id(), RDAC.MANIFESTATION));
    }
  }

  private static PathRule path(IRI property, IRI level, IRI element) {
    return PathRule.of(
        element.getLocalName(),
        PropertyPath.onAny().then(property),
        PropertyPath.on(level).then(element));
  }

  private static void instrumentation(Fact group, Output out) {
    for (Fact instrument : group.follow(YCR.INSTRUMENT)) {
      List<Fact> numbers = group.follow(YCR.NUMBER);
      String text =
          instrument.value().stringValue()
              + numbers.stream()
                  .map(each -> " (" + each.value().stringValue() + ")")
                  .collect(joining());
      Written medium =
          out.add(group.subject(), RDAE.MEDIUM_OF_PERFORMANCE_OF_MUSICAL_CONTENT, literal(text));
      medium.from(instrument);
      numbers.forEach(medium::from);
      group.follow(RDF.TYPE).forEach(medium::from);
    }
  }
}
