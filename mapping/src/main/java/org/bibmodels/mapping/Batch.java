package org.bibmodels.mapping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.bibmodels.core.Problem;
import org.jspecify.annotations.Nullable;

/** What one thread has written and accounted for since it last handed its work over. */
final class Batch {
  record Entry(
      int position, Outcome outcome, @Nullable Written written, @Nullable String strategy) {}

  final List<Written> written = new ArrayList<>();
  final List<Entry> entries = new ArrayList<>();
  final List<Problem> problems = new ArrayList<>();
  final Deque<Run.Inclusion> toInclude = new ArrayDeque<>();

  private final Set<Run.Inclusion> includedByAnyone;

  Batch(Set<Run.Inclusion> includedByAnyone) {
    this.includedByAnyone = includedByAnyone;
  }

  void account(int position, Outcome outcome, @Nullable Written by) {
    entries.add(new Entry(position, outcome, by, null));
  }

  void suppress(int position, String strategy) {
    entries.add(new Entry(position, Outcome.SUPPRESSED, null, strategy));
  }

  void include(Run.Inclusion inclusion) {
    if (includedByAnyone.add(inclusion)) {
      toInclude.add(inclusion);
    }
  }
}
