package org.bibmodels.mapping.internal.report;

import static org.bibmodels.mapping.internal.report.ReportSummary.counted;
import static org.bibmodels.mapping.internal.report.ReportSummary.format;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multisets;
import com.google.common.collect.Ordering;
import com.google.common.collect.Sets;
import java.io.Serializable;
import java.util.StringJoiner;

/**
 * What became of one field. The counts of records that share nothing can be added in any order.
 *
 * @param values how many values had each fate
 * @param records how many records have a value with each fate
 * @param reasons the strategies that left values out
 * @param examples the first records, in the alphabet, that lost a value or part of one
 */
public record FieldCount(
    String name,
    ImmutableMultiset<Fate> values,
    ImmutableMultiset<Fate> records,
    ImmutableSortedSet<String> reasons,
    ImmutableSortedSet<RecordName> examples)
    implements Serializable {
  public static final int MOST_EXAMPLES = 10;

  FieldCount plus(FieldCount other) {
    return new FieldCount(
        name,
        ImmutableMultiset.copyOf(Multisets.sum(values, other.values)),
        ImmutableMultiset.copyOf(Multisets.sum(records, other.records)),
        ImmutableSortedSet.copyOf(Sets.union(reasons, other.reasons)),
        ImmutableSortedSet.copyOf(
            Ordering.<RecordName>natural()
                .leastOf(
                    ImmutableSortedSet.copyOf(Iterables.concat(examples, other.examples)),
                    MOST_EXAMPLES)));
  }

  /** The values whose whole content arrived. */
  int kept() {
    return values.count(Fate.EXACT) + values.count(Fate.LESS_EXACT);
  }

  /** Such as "380 of 412 kept (30 less exactly); 32 dropped from 9 records". */
  String inWords() {
    StringJoiner text = new StringJoiner("; ");
    if (kept() > 0) {
      int loose = values.count(Fate.LESS_EXACT);
      text.add(
          format("%,d of %,d kept", kept(), values.size())
              + (loose == 0 ? "" : format(" (%,d less exactly)", loose)));
    }
    say(Fate.IN_PART, "only partly kept in", "", text);
    say(Fate.DROPPED, "dropped from", "", text);
    say(Fate.CARRIED, "copied unconverted in", "", text);
    String why = String.join(", ", reasons);
    boolean isTelling = !Ascii.equalsIgnoreCase(why.replace('-', ' '), name);
    say(Fate.LEFT_OUT, "left out on purpose from", isTelling ? " (" + why + ")" : "", text);
    return text.toString();
  }

  private void say(Fate fate, String what, String why, StringJoiner text) {
    int count = values.count(fate);
    if (count > 0) {
      String many = count == values.size() ? "" : format("%,d ", count);
      text.add(many + what + " " + counted(records.count(fate), "record") + why);
    }
  }
}
