package org.bibmodels.mapping.internal.table;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.bibmodels.core.Ontology;
import org.jspecify.annotations.Nullable;

/**
 * The rows that one reader understands, in order.
 *
 * @param form absent in a rule file that leaves it to the built-in section of the same name
 * @param edits what a rule file takes away from the built-in section
 * @param heading stands for the section's own line in a refusal
 */
record Section(
    String name,
    Ontology from,
    Ontology to,
    @Nullable Form form,
    List<Row> rows,
    List<Edit> edits,
    Row heading) {

  /** The shapes of the sides, and the flags. Among them, {@code -} allows nothing on the right. */
  record Form(Shape left, Shape right, Map<String, Shape> flags) {
    @Override
    public String toString() {
      return flags.entrySet().stream()
          .map(flag -> flag.getKey() + (flag.getValue() == Shape.NONE ? "" : "=" + flag.getValue()))
          .collect(joining(" ", left + " " + right + " ", ""))
          .strip();
    }
  }

  /**
   * A line that removes or replaces rows. An absent side matches any.
   *
   * @param row the replacement, or else only the place of the line
   */
  record Edit(@Nullable Side left, @Nullable Side right, Row row, boolean replaces) {
    boolean matches(Row other) {
      return (left == null || left.meaning().equals(other.left().meaning()))
          && (right == null || right.meaning().equals(other.right().meaning()));
    }
  }

  /** Refuses a row that this section's reader would not understand. */
  void check(Row row) {
    if (form == null) {
      return;
    }
    try {
      form.left().check(row.left(), List.of(from));
      if (!row.right().isNothing() || !form.flags().containsKey("-")) {
        form.right().check(row.right(), List.of(to));
      }
      checkArgument(
          !isOnlyOf(to, from, row.left()) || !isOnlyOf(from, to, row.right()),
          "the sides are swapped: %s comes first here",
          from);
      checkArgument(row.forward() || row.backward(), "a row for both directions has no arrow");
      for (Map.Entry<String, List<Side>> flag : row.flags().entrySet()) {
        check(flag.getKey(), flag.getValue(), form);
      }
    } catch (IllegalArgumentException e) {
      throw row.refusal(String.valueOf(e.getMessage()));
    }
  }

  private void check(String flag, List<Side> given, Form form) {
    Shape shape = flag.equals("-") ? null : form.flags().get(flag);
    if (shape == null) {
      throw new IllegalArgumentException(
          "'" + flag + "' is not a flag here, where a row takes " + form);
    }
    checkArgument(shape != Shape.NONE || given.isEmpty(), "'%s' takes no value", flag);
    checkArgument(
        shape == Shape.NONE
            || given.size() == 1
            || ((shape == Shape.CLASSES || shape == Shape.TERMS) && given.size() > 1),
        "'%s' has the form %s=%s",
        flag,
        flag,
        shape);
    given.forEach(value -> shape.check(value, List.of(from, to)));
  }

  private static boolean isOnlyOf(Ontology model, Ontology other, Side side) {
    return !side.hops().isEmpty()
        && model.ownsNamespaceOf(side.term())
        && !other.ownsNamespaceOf(side.term());
  }

  /** This section with a rule file's edits, and its rows ahead of the others. */
  Section amendedBy(Section changes) {
    boolean isTurned = !changes.isBetween(from, to);
    boolean leadsBothWays = form != null && form.flags().containsKey("<-");
    changes.heading.require(
        !isTurned || (leadsBothWays && changes.isBetween(to, from)),
        "in this mapping it is 'section " + name + " from " + from.id() + " to " + to.id() + "'");

    List<Row> added = new ArrayList<>();
    changes.rows.forEach(row -> added.add(isTurned ? row.turned() : row));
    List<Row> amended = new ArrayList<>(rows);
    for (Edit edit : changes.edits) {
      Predicate<Row> matches = row -> edit.matches(isTurned ? row.turned() : row);
      List<Row> old = amended.stream().filter(rows::contains).filter(matches).toList();
      edit.row()
          .require(
              !old.isEmpty() || edit.left() == null,
              "section " + name + " has no such row in force before this file");
      if (edit.replaces()) {
        Row replacement = isTurned ? edit.row().turned() : edit.row();
        check(replacement);
        amended.add(amended.indexOf(old.get(0)), replacement);
      }
      amended.removeAll(old);
    }
    added.forEach(this::check);
    amended.addAll(0, added);
    return new Section(name, from, to, form, List.copyOf(amended), List.of(), heading);
  }

  boolean isBetween(Ontology left, Ontology right) {
    return from.id().equals(left.id()) && to.id().equals(right.id());
  }
}
