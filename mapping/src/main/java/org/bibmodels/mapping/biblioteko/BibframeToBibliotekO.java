package org.bibmodels.mapping.biblioteko;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.biblioteko.BibliotekO;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.biblioteko.internal.ToBibliotekO;
import org.bibmodels.mapping.biblioteko.internal.Vocabulary;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.table.Amendment;
import org.bibmodels.mapping.internal.table.Table;

/**
 * The mapping from BIBFRAME to bibliotek-o. Contributions and provision become Activities, content
 * and carrier become classes, and a Hub becomes a Work. All keep their IRIs.
 */
public final class BibframeToBibliotekO {
  private BibframeToBibliotekO() {}

  public static Mapping defaults() {
    return builder().build();
  }

  public static MappingBuilder<?> builder() {
    return new Builder();
  }

  private static final class Builder extends MappingBuilder<Builder> {
    private Table table = Vocabulary.TABLE;

    Builder() {
      super(Bibframe.ontology(), BibliotekO.ontology());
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
      return ToBibliotekO::plan;
    }

    @Override
    protected List<Rule> builtInRules() {
      return ImmutableList.<Rule>builder()
          .add(Records.withoutMarks())
          .addAll(new ToBibliotekO(table).rules())
          .build();
    }
  }
}
