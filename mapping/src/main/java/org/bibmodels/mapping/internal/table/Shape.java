package org.bibmodels.mapping.internal.table;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import java.util.List;
import org.bibmodels.core.Ontology;

/** What a section accepts as a side of its rows, or as the value of a flag. */
enum Shape {
  /** For a flag that has no value. */
  NONE,
  CLASS,
  /** For a flag that lists several. */
  CLASSES,
  PROPERTY,
  /** A class, a property or a code. */
  TERM,
  /** A property, or properties that lead through nodes. */
  PATH,
  /** A path that is only read, so that its nodes need no class. */
  ROUTE,
  /** For a flag that lists several. */
  TERMS,
  /** A term, or a word that the section's reader resolves, such as a pattern. */
  NAME,
  /** A word without a prefix. */
  WORD;

  void check(Side side, List<Ontology> models) {
    boolean fits =
        switch (this) {
          case NONE -> false;
          case CLASS, CLASSES, PROPERTY, TERM, TERMS -> side.isTerm();
          case PATH, ROUTE -> !side.hops().isEmpty();
          case NAME -> side.hops().isEmpty() || side.isTerm();
          case WORD -> side.hops().isEmpty() || !side.text().contains(":");
        };
    String wanted = this == CLASSES ? "class" : Ascii.toLowerCase(name());
    checkArgument(fits && !side.isNothing(), "%s is not a %s", side.text(), wanted);
    checkArgument(
        this != PATH
            || side.hops().stream()
                .limit(side.hops().size() - 1L)
                .allMatch(hop -> hop.type() != null),
        "a property in the middle of a path needs the class of its node, as in bf:title[bf:Title]");
    for (Ontology model : models) {
      // What is marked as undefined has no kind.
      if (side.text().contains("?")) {
        return;
      } else if (this == CLASS || this == CLASSES) {
        Hop.check(side.term(), true, model);
      } else if (this == PROPERTY || this == PATH || this == ROUTE) {
        side.hops().forEach(hop -> hop.check(model));
      }
    }
  }
}
