package org.bibmodels.marc.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bibmodels.mapping.RuleTable;
import org.eclipse.rdf4j.model.IRI;

/**
 * A row of the section {@code positions}, such as {@code book.18-21.a}: a kind of material or a
 * 007's category, the positions, and a code that any of them may have.
 */
public record PositionRow(
    String kind,
    int start,
    int end,
    String code,
    List<PathStep> path,
    Level level,
    Optional<IRI> term,
    String label,
    String unless,
    boolean isForward,
    boolean isBackward) {
  private static final Pattern FORM =
      Pattern.compile(
          "(leader|book|serial|music|map|visual|computer|mixed|048|007[a-z])\\.(\\d\\d?)(?:-(\\d\\d?))?\\.(\\w{1,2})");

  static PositionRow of(RuleTable.Line line) {
    Matcher parts = FORM.matcher(line.word());
    line.require(
        parts.matches(), "'" + line.word() + "' names no code, as book.22.j or 007c.1.r would");
    List<PathStep> path = PathStep.allOf(line);
    line.require(
        path.get(path.size() - 1).nodeClass() != null && line.has("label"),
        "the path must end in a node, and label= name it");
    int start = Integer.parseInt(parts.group(2));
    int end =
        parts.group(3) == null
            ? start + parts.group(4).length()
            : Integer.parseInt(parts.group(3)) + 1;
    return new PositionRow(
        parts.group(1),
        start,
        end,
        parts.group(4).replace('_', ' '),
        path,
        Level.of(line),
        line.termOf("is"),
        line.wordOf("label").orElseThrow(),
        line.wordOf("unless").orElse(""),
        !line.has("<-"),
        !line.has("->"));
  }

  public boolean isIn(String data) {
    for (int i = start; i < end; i += code.length()) {
      if (data.startsWith(code, i)) {
        return true;
      }
    }
    return false;
  }
}
