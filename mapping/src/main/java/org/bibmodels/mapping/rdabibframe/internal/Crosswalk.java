package org.bibmodels.mapping.rdabibframe.internal;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.List;
import java.util.Set;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.mapping.internal.Roles;
import org.bibmodels.mapping.internal.bibframe.Relationships;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;

/** The rows in force between RDA and BIBFRAME, arranged for both directions. Thread-safe. */
public final class Crosswalk {
  public static final Table BUILT_IN =
      Table.builtIn(Crosswalk.class, "attributes.txt", Rda.ontology(), Bibframe.ontology())
          .plus(Roles.TABLE)
          .plus(Relationships.TABLE);

  /** The rows that a rule file put ahead of the built-in ones. They go before all other rules. */
  public final List<Attribute> added;

  /** The rows after those. */
  public final List<Attribute> attributes;

  public final Roles roles;
  public final Relationships relationships;
  private final ListMultimap<IRI, Attribute> byElement = ArrayListMultimap.create();
  private final ListMultimap<IRI, Attribute> byProperty = ArrayListMultimap.create();

  private Crosswalk(Table table) {
    Set<Object> builtIn = BUILT_IN.rows("attributes").stream().map(Row::meaning).collect(toSet());
    List<Attribute> all =
        table.rows("attributes").stream()
            .map(row -> new Attribute(row, !builtIn.contains(row.meaning())))
            .toList();
    added = all.stream().takeWhile(each -> each.isLocal).toList();
    attributes = all.subList(added.size(), all.size());
    roles = new Roles(table);
    relationships = new Relationships(table);
    for (Attribute each : all) {
      if (each.row.forward()) {
        byElement.put(each.element, each);
      }
      if (each.row.backward()) {
        byProperty.put(each.place.term(), each);
      }
    }
  }

  public static Crosswalk of(Table table) {
    return table.as(Crosswalk.class, Crosswalk::new);
  }

  /** The rows that may have written an element's values: its own, then its ancestors'. */
  public List<Attribute> writing(IRI element) {
    return Rda.ontology().lineage(element).stream()
        .flatMap(each -> byElement.get(each).stream())
        .toList();
  }

  /** Whether some row leads through a BIBFRAME property. */
  public boolean uses(IRI property) {
    return byProperty.containsKey(property)
        || byElement.values().stream().anyMatch(row -> row.place.term().equals(property));
  }

  /** The rows that read a BIBFRAME property, in order. */
  public List<Attribute> reading(IRI property) {
    return byProperty.get(property);
  }
}
