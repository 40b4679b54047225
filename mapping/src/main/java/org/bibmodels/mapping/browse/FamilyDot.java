package org.bibmodels.mapping.browse;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.escape.Escaper;
import com.google.common.escape.Escapers;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.HashMap;
import java.util.Map;
import org.bibmodels.mapping.wemi.Expression;
import org.bibmodels.mapping.wemi.Level;
import org.bibmodels.mapping.wemi.Work;

/** Draws a family in Graphviz's DOT language. */
final class FamilyDot {
  // Graphviz reads backslashes and HTML entities within a quoted label.
  private static final Escaper LABEL =
      Escapers.builder()
          .addEscape('\\', "\\\\")
          .addEscape('"', "\\\"")
          .addEscape('&', "&amp;")
          .build();

  private final Map<Level<?>, String> nodes = new HashMap<>();
  private final StringBuilder text = new StringBuilder("digraph family {\n  rankdir=LR;\n");

  private FamilyDot() {}

  static String of(Family family) {
    FamilyDot dot = new FamilyDot();
    for (Work work : family.members()) {
      for (Expression expression : work.expressions()) {
        dot.edge(work, expression, "style=dotted, arrowhead=none");
        expression
            .manifestations()
            .forEach(edition -> dot.edge(expression, edition, "style=dotted, arrowhead=none"));
      }
      dot.node(work);
    }
    family
        .relationships()
        .forEach(each -> dot.edge(each.from(), each.to(), "label=" + quoted(each.label())));
    return dot.text + "}\n";
  }

  private void edge(Level<?> from, Level<?> to, String attributes) {
    String edge = "  " + node(from) + " -> " + node(to) + " [" + attributes + "];\n";
    text.append(edge);
  }

  @CanIgnoreReturnValue
  private String node(Level<?> level) {
    if (!nodes.containsKey(level)) {
      String name = "n" + nodes.size();
      nodes.put(level, name);
      String shape =
          level instanceof Work ? "box" : level instanceof Expression ? "ellipse" : "note";
      text.append(
          "  %s [shape=%s, label=%s];\n".formatted(name, shape, quoted(Labels.caption(level))));
    }
    return requireNonNull(nodes.get(level));
  }

  private static String quoted(String label) {
    return '"' + LABEL.escape(CharMatcher.javaIsoControl().replaceFrom(label, ' ')) + '"';
  }
}
