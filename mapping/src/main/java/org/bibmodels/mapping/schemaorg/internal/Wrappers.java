package org.bibmodels.mapping.schemaorg.internal;

import static java.util.Comparator.comparingInt;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.core.StatementPath;
import org.bibmodels.schemaorg.SCHEMA;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Sees through what Schema.org lets stand around any value: a list, an ItemList or a Role. */
final class Wrappers {
  private Wrappers() {}

  /** The statements that have the values proper, in the order of their list. */
  static List<StatementPath> members(StatementPath statement) {
    List<StatementPath> members = new ArrayList<>(1);
    Set<Value> opened = new HashSet<>();
    Deque<StatementPath> ahead = new ArrayDeque<>(List.of(statement));
    while (!ahead.isEmpty()) {
      StatementPath next = ahead.pop();
      Optional<List<StatementPath>> inside = inside(next, statement.property());
      if (inside.isEmpty()) {
        members.add(next);
      } else if (opened.add(next.value())) {
        Lists.reverse(inside.get()).forEach(ahead::push);
      }
    }
    return members;
  }

  /** Whether the data puts a member before all others, or has no other. */
  static boolean leads(StatementPath member, List<? extends StatementPath> members) {
    return members.size() == 1
        || (member.equals(members.get(0))
            && steps(member)
                .anyMatch(step -> step.property().equals(RDF.FIRST) || position(step).isPresent()));
  }

  /** A member and the statements on the way to it. */
  static Stream<StatementPath> steps(StatementPath member) {
    List<StatementPath> steps = new ArrayList<>();
    for (StatementPath step = member; step != null; step = step.parent().orElse(null)) {
      steps.add(step);
    }
    return steps.stream();
  }

  private static Optional<List<StatementPath>> inside(StatementPath outer, IRI property) {
    if (outer.value().equals(RDF.NIL) || !outer.follow(RDF.FIRST).isEmpty()) {
      return Optional.of(values(outer, RDF.FIRST, RDF.REST));
    }
    // An ItemList that is also a creative work, such as a bibliography, is a value itself.
    if (outer.valueIs(SCHEMA.CREATIVE_WORK)) {
      return Optional.empty();
    }
    if (!outer.follow(SCHEMA.ITEM_LIST_ELEMENT).isEmpty() || outer.valueIs(SCHEMA.ITEM_LIST)) {
      return Optional.of(
          values(outer, SCHEMA.ITEM_LIST_ELEMENT).stream()
              .sorted(comparingInt(each -> position(each).orElse(Integer.MAX_VALUE)))
              .toList());
    }
    if (!outer.follow(SCHEMA.ITEM).isEmpty()) {
      return Optional.of(values(outer, SCHEMA.ITEM));
    }
    return !outer.follow(SCHEMA.ROLE_NAME).isEmpty() || outer.valueIs(SCHEMA.ROLE)
        ? Optional.of(values(outer, property))
        : Optional.empty();
  }

  private static List<StatementPath> values(StatementPath outer, IRI... properties) {
    return Stream.of(properties)
        .<StatementPath>flatMap(each -> outer.follow(each).stream())
        .toList();
  }

  private static Optional<Integer> position(StatementPath element) {
    return element.follow(SCHEMA.POSITION).stream()
        .findFirst()
        .map(each -> Ints.tryParse(each.value().stringValue().strip()));
  }
}
