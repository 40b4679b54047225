package org.bibmodels.examples;

import java.nio.file.Path;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.IriStrategy;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.RuleSet;
import org.bibmodels.mapping.rdabibframe.Clustering;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.bibmodels.mapping.rdabibframe.WorkRelations;
import org.bibmodels.rda.RDAI;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;

/** A mapping made of built-in strategies, conditions and a set of rules. */
public final class ComposedMapping {
  static final Clustering HUBS_WHERE_NEEDED =
      Clustering.hub()
          .when("several expressions", cluster -> cluster.works().size() > 1)
          .orElse(Clustering.none());

  static final WorkRelations ALL_BUT_ADAPTATIONS =
      WorkRelations.suppress().onlyFor(RDAW.ADAPTED_AS_WORK).orElse(WorkRelations.onHubs());

  static final IriStrategy OWN_HUBS =
      IriStrategy.under("https://example.org/id/")
          .when("a Hub", (planned, type) -> type.iri().equals(BF.HUB));

  static final RuleSet FOR_THE_PUBLIC =
      RuleSet.of(
          "for-the-public",
          Rda.ontology(),
          Bibframe.ontology(),
          Rule.suppressing("no-owners", RDAI.OWNER_AGENT),
          Rule.suppressing("no-staff-notes", RDAM.NOTE_ON_MANIFESTATION)
              .when(note -> note.value().stringValue().startsWith("Staff:")));

  static final Mapping MAPPING =
      RdaToBibframe.builder()
          .clustering(HUBS_WHERE_NEEDED)
          .workRelations(ALL_BUT_ADAPTATIONS)
          .iris(OWN_HUBS)
          .addRules(FOR_THE_PUBLIC)
          .build();

  private ComposedMapping() {}

  public static void main(String[] args) {
    Result result = MAPPING.apply(Rdf.read(Path.of(args[0])));
    Rdf.write(result.dataset(), System.out, RdfSyntax.TURTLE);
    System.err.println(result.report().summary());
  }
}
