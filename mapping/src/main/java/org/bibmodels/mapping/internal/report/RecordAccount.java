package org.bibmodels.mapping.internal.report;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;

/**
 * A conversion told by records and fields.
 *
 * @param titles those of the resources that have a {@link NotUnderstood} value
 */
public record RecordAccount(
    long records, ImmutableList<FieldCount> fields, ImmutableMap<IRI, String> titles)
    implements Serializable {
  public static final RecordAccount NONE = of(0, List.of(), Map.of());

  /** With the fields in the order of a display, and then the others by name. */
  public static RecordAccount of(
      long records, Collection<FieldCount> fields, Map<IRI, String> titles) {
    List<String> known = Stream.of(Field.values()).map(Field::label).toList();
    Comparator<FieldCount> order =
        Comparator.<FieldCount>comparingInt(
                each -> known.contains(each.name()) ? known.indexOf(each.name()) : known.size())
            .thenComparing(FieldCount::name);
    return new RecordAccount(
        records, ImmutableList.sortedCopyOf(order, fields), ImmutableMap.copyOf(titles));
  }

  /** Whether more values were dropped or left unconverted than were kept. */
  public boolean losesMostValues() {
    long balance = 0;
    for (FieldCount each : fields) {
      balance +=
          each.values().count(Fate.DROPPED) + each.values().count(Fate.CARRIED) - each.kept();
    }
    return balance > 0;
  }

  /** The account of both, with only those titles that are still wanted. */
  public RecordAccount plus(RecordAccount other, Set<IRI> wanted) {
    Map<String, FieldCount> sums = new HashMap<>();
    Map<IRI, String> named = new HashMap<>();
    for (RecordAccount each : List.of(this, other)) {
      each.fields.forEach(field -> sums.merge(field.name(), field, FieldCount::plus));
      named.putAll(Maps.filterKeys(each.titles, wanted::contains));
    }
    return of(records + other.records, sums.values(), named);
  }
}
