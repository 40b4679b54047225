package org.bibmodels.testkit;

import static org.eclipse.rdf4j.model.util.Values.iri;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.edm.Delivery;
import org.bibmodels.mapping.rdabibframe.Clustering;
import org.bibmodels.mapping.rdabibframe.Profile;
import org.bibmodels.rda.Rda;

/**
 * Arbitrary bibliographic families: originals with translations, abridgements, adaptations,
 * aggregates, reproductions, copies, orphans and cycles, with identifiers, subjects, publishers and
 * notes, titled in many scripts. They shrink towards one Work with one Expression, and a failing
 * one is reported as Turtle.
 */
public final class Families {
  private static final int MOST_EVENTS = 12;

  private Families() {}

  /** Families in RDA. */
  public static Arbitrary<Dataset> rda() {
    return Combinators.combine(
            Arbitraries.of(FamilyHistory.Kind.class),
            Arbitraries.integers().between(0, MOST_EVENTS),
            Arbitraries.integers().between(0, MOST_EVENTS),
            Arbitraries.of(FamilyHistory.Wording.class))
        .as(FamilyHistory.Event::new)
        .list()
        .ofMaxSize(MOST_EVENTS)
        .map(FamilyHistory::toRda);
  }

  /**
   * Families in any model that the installed mappings reach from RDA, and in BIBFRAME 1.0. BIBFRAME
   * comes with Hubs, chains or no clustering.
   *
   * @throws IllegalArgumentException if no mapping leads to the model
   */
  public static Arbitrary<Dataset> in(Ontology model) {
    if (model.isProfile()) {
      // Nothing is written in a library's own terms, but it reads those of its base too.
      return in(Registry.installed().model(model.isCore(BF.WORK) ? "bibframe" : "dc"));
    }
    return switch (model.id()) {
      case "rda" -> rda();
      case "bibframe" ->
          Arbitraries.<Strategy>of(Profile.CURRENT, Profile.CLASSIC, Clustering.none())
              .map(choice -> from(model, choice))
              .flatMap(Families::through);
      case "bibframe1" -> rda().map(FirstBibframe::of);
      case "edm" ->
          through(
              from(
                  model,
                  Delivery.of(
                      "Library", iri("http://creativecommons.org/publicdomain/mark/1.0/"))));
      default -> through(from(model));
    };
  }

  /**
   * Some data as real catalogues spell it: with other spellings of terms, links stated from the
   * other end, implied types left out, codes as text, ISBD punctuation, padding and decomposed
   * letters. It shrinks towards the tidy data.
   */
  public static Arbitrary<Dataset> untidy(Arbitrary<Dataset> tidy, Ontology model) {
    Arbitrary<List<Untidiness.Habit>> habits =
        Combinators.combine(
                Arbitraries.of(Untidiness.Kind.class), Arbitraries.integers().between(1, 4))
            .as(Untidiness.Habit::new)
            .list()
            .ofMaxSize(Untidiness.Kind.values().length);
    return Combinators.combine(tidy, habits)
        .as((data, chosen) -> Untidiness.of(data, model, chosen));
  }

  private static Mapping from(Ontology model, Strategy... strategies) {
    return Registry.installed().mapping(Rda.ontology(), model, strategies).withThreads(1);
  }

  private static Arbitrary<Dataset> through(Mapping mapping) {
    return rda().map(family -> mapping.apply(family).dataset());
  }
}
