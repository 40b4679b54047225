package org.bibmodels.benchmarks;

import com.google.common.base.Ascii;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.TreeMultiset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The faults in one model's output, counted by the place where they are. */
final class Findings {
  enum Fault {
    UNCITED_TEXT,
    TEXT_BEYOND_ITS_SOURCES,
    REPEATED_FIELD,
    TRAILING_PUNCTUATION,
    NON_SORTING_MARKS,
    PADDING,
    IMPOSSIBLE_YEAR,
    LIFE_DATES_IN_NAME,
    SUBDIVISION_IN_NAME,
    PLACEHOLDER_TITLE,
    RDF_IN_NOTE,
    DOUBLED_SEMICOLON,
    NAMELESS_WORK,
    AGENT_TWICE;

    @Override
    public String toString() {
      return Ascii.toLowerCase(name()).replace('_', ' ');
    }
  }

  private final int examplesEach;
  private final Map<Fault, Multiset<String>> places = new EnumMap<>(Fault.class);
  private final ListMultimap<String, String> examples = ArrayListMultimap.create();
  private Share traced = Share.NONE;

  Findings(int examplesEach) {
    this.examplesEach = examplesEach;
  }

  void countText(boolean traces) {
    traced = traced.plus(traces);
  }

  void add(Fault fault, String place, String example) {
    placesOf(fault).add(place);
    List<String> known = examples.get(fault + place);
    if (known.size() < examplesEach) {
      known.add(example);
    }
  }

  Share traced() {
    return traced;
  }

  long untraced() {
    return traced.whole() - traced.part();
  }

  int count(Fault fault) {
    return placesOf(fault).size();
  }

  private Multiset<String> placesOf(Fault fault) {
    return places.computeIfAbsent(fault, key -> TreeMultiset.create());
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(List.of("  texts that trace: " + traced));
    for (Fault fault : Fault.values()) {
      lines.add("  " + fault + ": " + count(fault));
      for (Multiset.Entry<String> place :
          Multisets.copyHighestCountFirst(placesOf(fault)).entrySet()) {
        if (examplesEach > 0) {
          lines.add("    " + place.getCount() + " " + place.getElement());
          examples.get(fault + place.getElement()).forEach(each -> lines.add("      " + each));
        }
      }
    }
    return String.join("\n", lines);
  }
}
