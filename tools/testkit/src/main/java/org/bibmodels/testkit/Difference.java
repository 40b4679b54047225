package org.bibmodels.testkit;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Description;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;

/**
 * What one dataset says and another does not, with each statement taken together with the blank
 * nodes that it leads to.
 */
final class Difference {
  private static final int MOST_LINES = 20;

  private Difference() {}

  static List<Description> onlyIn(Dataset data, Dataset other) {
    Multiset<Description> theirs = HashMultiset.create(parts(other));
    return parts(data).stream().filter(part -> !theirs.remove(part)).toList();
  }

  static List<Description> parts(Dataset data) {
    List<Description> parts = new ArrayList<>();
    for (Resource subject : data.subjects()) {
      if (subject.isIRI()) {
        for (Statement each : data.about(subject)) {
          parts.add(
              Dataset.builder()
                  .add(each)
                  .addAll(
                      each.getObject() instanceof BNode node
                          ? data.describe(node).statements()
                          : List.of())
                  .build()
                  .describe(subject));
        }
      } else if (data.pointingTo(subject).isEmpty()) {
        parts.add(data.describe(subject));
      }
    }
    return parts;
  }

  /** A heading and a few lines of Turtle, or nothing if there are no parts. */
  static String show(String heading, List<Description> parts, Dataset... prefixesFrom) {
    Dataset.Builder shown = Dataset.builder();
    Stream.of(prefixesFrom).forEach(each -> each.namespaces().forEach(shown::namespace));
    parts.forEach(part -> shown.addAll(part.statements()));
    List<String> lines =
        Rdf.toString(shown.build(), RdfSyntax.TURTLE)
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("@prefix"))
            .toList();
    return lines.isEmpty()
        ? ""
        : lines.stream()
            .limit(MOST_LINES)
            .collect(
                joining(
                    "\n  ",
                    "\n" + heading + ":\n  ",
                    lines.size() > MOST_LINES
                        ? "\n  and " + (lines.size() - MOST_LINES) + " more lines"
                        : ""));
  }
}
