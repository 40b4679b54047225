package org.bibmodels.mapping.frbr;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.frbr.internal.FamilyPlanner;
import org.bibmodels.mapping.frbr.internal.FamilyRules;
import org.bibmodels.mapping.frbr.internal.Member;
import org.bibmodels.mapping.internal.table.Amendment;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.rda.RDAX;

/**
 * The mappings among the models that have Works, Expressions, Manifestations and Items: RDA,
 * FRBRer, FRBR Core, LRM, FRBRoo and LRMoo. Entities keep their IRIs.
 *
 * <pre>{@code
 * Mapping mapping = FrbrFamily.builder(Lrm.ontology(), Frbroo.ontology())
 *     .translations(Translations.DERIVATION)
 *     .build();
 * }</pre>
 */
public final class FrbrFamily {
  private FrbrFamily() {}

  /**
   * Starts the mapping between two models.
   *
   * @throws IllegalArgumentException if a model is not of the family
   */
  public static Builder builder(Ontology from, Ontology to) {
    return new Builder(from, to);
  }

  /** Chooses the strategies. */
  public static final class Builder extends MappingBuilder<Builder> {
    private final Member from;
    private final Member to;
    private Table table;
    private Translations translations = Translations.REALIZATION;
    private View view = View.EVENTS;

    private Builder(Ontology from, Ontology to) {
      super(from, to);
      this.from = Member.of(from);
      this.to = Member.of(to);
      table = this.from.tableWith(this.to);
    }

    @CanIgnoreReturnValue
    public Builder translations(Translations strategy) {
      translations = choose(Translations.class, strategy);
      return this;
    }

    /**
     * By default {@link View#EVENTS}.
     *
     * @throws IllegalArgumentException unless the target is FRBRoo or LRMoo
     */
    @CanIgnoreReturnValue
    public Builder view(View strategy) {
      checkArgument(to.hasEvents(), "Only FRBRoo and LRMoo have views to choose from");
      view = choose(View.class, strategy);
      return this;
    }

    @Override
    protected boolean offer(Strategy strategy) {
      if (strategy instanceof Translations chosen) {
        translations(chosen);
      } else if (strategy instanceof View chosen && to.hasEvents()) {
        view(chosen);
      } else if (strategy instanceof Amendment amendment) {
        table = amendment.applyTo(table);
      } else {
        return super.offer(strategy);
      }
      return true;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    protected Planner planner() {
      return new FamilyPlanner(from, to, table, translations == Translations.DERIVATION);
    }

    @Override
    protected List<Rule> builtInRules() {
      return new FamilyRules(from, to, table, view == View.EVENTS).all();
    }

    @Override
    protected Map<String, String> options() {
      String chosen = Ascii.toLowerCase(translations.name());
      return to.hasEvents()
          ? ImmutableMap.of("translations", chosen, "view", Ascii.toLowerCase(view.name()))
          : Map.of("translations", chosen);
    }

    @Override
    protected Optional<PropertyPath> sourceRecord() {
      return to.is("rda")
          ? Optional.of(PropertyPath.onAny().then(RDAX.IDENTIFIER_FOR_RDA_ENTITY))
          : super.sourceRecord();
    }
  }
}
