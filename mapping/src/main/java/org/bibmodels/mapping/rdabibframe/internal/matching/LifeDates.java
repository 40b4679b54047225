package org.bibmodels.mapping.rdabibframe.internal.matching;

import com.google.common.base.Splitter;
import java.util.List;
import org.bibmodels.core.values.AgentName;

/** The years in a person's heading. Each is empty if it is not known. */
record LifeDates(String birth, String death, String first) {
  static LifeDates in(AgentName name) {
    return new LifeDates(
        name.birthYear().orElse(""), name.deathYear().orElse(""), name.firstYear().orElse(""));
  }

  /** Reads what {@link #toString} writes. */
  static LifeDates of(String text) {
    List<String> years = Splitter.on('/').splitToList(text);
    return new LifeDates(years.get(0), years.get(1), years.get(2));
  }

  boolean areKnown() {
    return !first.isEmpty();
  }

  /** Whether both can be one person's. Sources often differ by a year. */
  boolean allow(LifeDates other) {
    boolean sharesEvent =
        (!birth.isEmpty() && !other.birth.isEmpty())
            || (!death.isEmpty() && !other.death.isEmpty());
    return sharesEvent
        ? distance(birth, other.birth) <= 1 && distance(death, other.death) <= 1
        : distance(first, other.first) < 100;
  }

  /** Whether they have a year in common, and none that differs. */
  boolean confirm(LifeDates other) {
    return distance(birth, other.birth) == 0
        && distance(death, other.death) == 0
        && ((!birth.isEmpty() && birth.equals(other.birth))
            || (!death.isEmpty() && death.equals(other.death))
            || (areKnown() && equals(other)));
  }

  private static int distance(String one, String other) {
    return one.isEmpty() || other.isEmpty()
        ? 0
        : Math.abs(
            Integer.parseInt(one.replace("XX", "50"))
                - Integer.parseInt(other.replace("XX", "50")));
  }

  @Override
  public String toString() {
    return birth + "/" + death + "/" + first;
  }
}
