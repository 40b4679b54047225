package org.bibmodels.mapping.sources;

import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.dc.DublinCore;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.internal.table.Amendment;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.mapping.sources.internal.DocumentPlanner;
import org.bibmodels.mapping.sources.internal.DocumentRules;
import org.eclipse.rdf4j.model.vocabulary.OWL;

/**
 * The mapping from BIBFRAME to Dublin Core with BIBO. Each edition becomes one document with the
 * IRI of its Instance, and has what is said of its Works too. {@link org.bibmodels.dc.OaiDcRecords}
 * writes the result for repositories.
 */
public final class BibframeToDublinCore {
  private BibframeToDublinCore() {}

  public static Mapping defaults() {
    return builder().build();
  }

  public static MappingBuilder<?> builder() {
    return new Builder();
  }

  private static final class Builder extends MappingBuilder<Builder> {
    private Table table =
        Table.builtIn(DocumentRules.class, "to-dc.txt", Bibframe.ontology(), DublinCore.ontology());

    Builder() {
      super(Bibframe.ontology(), DublinCore.ontology());
    }

    @Override
    protected boolean offer(Strategy strategy) {
      if (strategy instanceof Amendment amendment) {
        table = amendment.applyTo(table);
        return true;
      }
      return super.offer(strategy);
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    protected Planner planner() {
      return new DocumentPlanner(table);
    }

    @Override
    protected List<Rule> builtInRules() {
      return new DocumentRules(table).all();
    }

    @Override
    protected Optional<PropertyPath> sourceRecord() {
      return Optional.of(PropertyPath.onAny().then(OWL.SAMEAS));
    }
  }
}
