package org.bibmodels.mapping.biblioteko;

import java.util.List;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.biblioteko.BibliotekO;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.biblioteko.internal.ToBibliotekO;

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
    Builder() {
      super(Bibframe.ontology(), BibliotekO.ontology());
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
      return ToBibliotekO.rules();
    }
  }
}
