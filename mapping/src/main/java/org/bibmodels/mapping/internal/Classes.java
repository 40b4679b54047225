package org.bibmodels.mapping.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** The classes of agents, places and timespans in both models. */
public final class Classes {
  static final Table TABLE =
      Table.builtIn(Classes.class, "classes.txt", Rda.ontology(), Bibframe.ontology());

  private static final Map<IRI, IRI> TO_BIBFRAME = new HashMap<>();
  private static final Map<IRI, IRI> TO_RDA = new LinkedHashMap<>();

  static {
    for (Row row : TABLE.rows("entities")) {
      if (row.forward()) {
        TO_BIBFRAME.put(row.left().term(), row.right().term());
      }
      if (row.backward()) {
        TO_RDA.put(row.right().term(), row.left().term());
      }
    }
  }

  private Classes() {}

  public static Optional<IRI> toBibframe(IRI rdaClass) {
    return Optional.ofNullable(TO_BIBFRAME.get(rdaClass));
  }

  /**
   * The RDA class of a node of a BIBFRAME class; a concept if it is no agent, place or timespan.
   */
  public static IRI toRda(IRI bibframeClass) {
    return TO_RDA.getOrDefault(bibframeClass, SKOS.CONCEPT);
  }

  /** Of a node's canonical types, the one that decides its RDA class. */
  public static Optional<IRI> deciding(Collection<IRI> types) {
    return TO_RDA.keySet().stream().filter(types::contains).findFirst();
  }
}
