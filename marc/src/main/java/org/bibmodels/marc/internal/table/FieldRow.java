package org.bibmodels.marc.internal.table;

import java.util.List;
import java.util.Optional;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.RuleTable;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.Vocabularies;
import org.eclipse.rdf4j.model.IRI;

/** A row of the section {@code fields}. The manual says what each flag means. */
public final class FieldRow {
  public final FieldPattern field;
  public final List<PathStep> path;
  public final Level level;
  public final boolean isForward;
  public final boolean isBackward;
  public final boolean isDetail;
  public final boolean isForEach;
  public final boolean followsCopy;
  public final boolean merges;
  public final boolean repeats;
  public final boolean isLink;
  public final boolean isNumber;
  public final boolean hasFiling;
  public final String prefix;
  public final String before;
  public final String indicators;
  public final String reason;
  public final Optional<String> codeList;
  public final Optional<IRI> required;

  private final boolean keepsStop;
  private final boolean isExact;

  FieldRow(RuleTable.Line line) {
    field = FieldPattern.of(line);
    path = PathStep.allOf(line);
    level = Level.of(line);
    isForward = !line.has("<-");
    isForEach = line.has("each");
    isDetail = isForEach || line.has("detail");
    isBackward = !line.has("->") && !path.isEmpty() && (isDetail || !field.isWildcard());
    followsCopy = line.has("copy");
    merges = line.has("merge");
    repeats = line.has("repeats");
    isLink = line.has("link");
    isNumber = line.has("number");
    hasFiling = line.has("filing");
    keepsStop = line.has("stop");
    isExact = line.has("exact");
    prefix = line.wordOf("prefix").orElse("");
    before = line.wordOf("before").orElse("");
    reason = line.wordOf("why").orElse("a rule file");
    required = line.termOf("with");
    codeList =
        line.wordOf("codes")
            .map(list -> list.contains(":") ? list : Vocabularies.BASE + list + "/");
    String defaults = line.wordOf("ind").orElse("__");
    line.require(defaults.matches("[\\da-z_]{2}"), "ind= takes two indicators, with _ for a blank");
    indicators = field.indicators(defaults.replace('_', ' '));
    line.require(
        !makesNode() || (!isDetail && path.size() == 1 && endsInNode()),
        "a row without subfields makes the node for the field's details, as in 502 bf:dissertation[bf:Dissertation]");
    line.require(
        !isDetail || !line.has("on"), "a detail starts on the field's node, so it takes no on=");
  }

  /** Whether it only makes the node that the field's details describe. */
  public boolean makesNode() {
    return field.codes().isEmpty() && !path.isEmpty();
  }

  public boolean endsInNode() {
    return path.get(path.size() - 1).nodeClass() != null;
  }

  /** The value that some subfields make. */
  public String textOf(List<Subfield> subfields) {
    if (isExact) {
      return subfields.size() == 1 && field.tag().equals("010")
          ? subfields.get(0).text().stripTrailing()
          : Subfield.join(subfields);
    }
    String joined =
        keepsStop ? Subfield.joinKeepingNumbersApart(subfields) : Subfield.join(subfields);
    String bare = joined.endsWith(" +") ? joined.substring(0, joined.length() - 2) : joined;
    String text = keepsStop ? Isbd.stripSeparators(bare) : Isbd.strip(bare);
    return prefix.isEmpty() || text.isEmpty() || Texts.fold(text).startsWith(Texts.fold(prefix))
        ? text
        : prefix + text;
  }
}
