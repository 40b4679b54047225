package org.bibmodels.mapping.edm;

import com.google.common.base.Ascii;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.edm.Europeana;
import org.bibmodels.edm.EuropeanaRules;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.edm.internal.ObjectPlanner;
import org.bibmodels.mapping.edm.internal.ObjectRules;
import org.bibmodels.mapping.internal.table.Amendment;
import org.bibmodels.mapping.internal.table.Table;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.jspecify.annotations.Nullable;

/**
 * The mapping from BIBFRAME to EDM. Each Instance that is online becomes a provided object with its
 * IRI; the rest is reported as suppressed. {@link org.bibmodels.edm.EdmRecords} writes the result
 * for Europeana.
 *
 * <pre>{@code
 * Mapping mapping = BibframeToEdm.builder().delivery(Delivery.of("City Library", publicDomain)).build();
 * }</pre>
 */
public final class BibframeToEdm {
  private BibframeToEdm() {}

  public static Builder builder() {
    return new Builder();
  }

  /** Chooses the strategies. A {@link Delivery} is required. */
  public static final class Builder extends MappingBuilder<Builder> {
    private Table table =
        Table.builtIn(ObjectRules.class, "to-edm.txt", Bibframe.ontology(), Europeana.ontology());
    private EdmPattern pattern = EdmPattern.EDITION;
    private @Nullable Delivery delivery;

    private Builder() {
      super(Bibframe.ontology(), Europeana.ontology());
    }

    @CanIgnoreReturnValue
    public Builder pattern(EdmPattern strategy) {
      pattern = choose(EdmPattern.class, strategy);
      return this;
    }

    @CanIgnoreReturnValue
    public Builder delivery(Delivery details) {
      delivery = choose(Delivery.class, details);
      return this;
    }

    @Override
    protected boolean offer(Strategy strategy) {
      if (strategy instanceof Amendment amendment) {
        table = amendment.applyTo(table);
        return true;
      }
      if (strategy instanceof EdmPattern chosen) {
        pattern(chosen);
      } else if (strategy instanceof Delivery chosen) {
        delivery(chosen);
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
      return new ObjectPlanner(
          table,
          keepsWorks(),
          pattern == EdmPattern.PROXY || pattern == EdmPattern.RESOURCE_PROXY,
          pattern == EdmPattern.FRBROO);
    }

    private boolean keepsWorks() {
      return pattern != EdmPattern.EDITION && pattern != EdmPattern.PROXY;
    }

    @Override
    protected List<Rule> builtInRules() {
      if (delivery == null) {
        throw new IllegalArgumentException(
            "EDM needs a provider and a rights statement for records that have none: give a Delivery");
      }
      return new ObjectRules(
              table, keepsWorks(), delivery.provider(), delivery.dataProvider(), delivery.rights())
          .all();
    }

    @Override
    protected Map<String, String> options() {
      return Map.of("edm-pattern", Ascii.toLowerCase(pattern.name()).replace('_', '-'));
    }

    @Override
    protected Optional<PropertyPath> sourceRecord() {
      return Optional.of(PropertyPath.onAny().then(OWL.SAMEAS));
    }

    @Override
    protected Function<Dataset, List<Problem>> review() {
      return EuropeanaRules::check;
    }
  }
}
