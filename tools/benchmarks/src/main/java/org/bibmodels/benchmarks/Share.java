package org.bibmodels.benchmarks;

import java.util.Locale;

/** So many out of so many. */
record Share(long part, long whole) {
  static final Share NONE = new Share(0, 0);

  Share plus(boolean counts) {
    return new Share(part + (counts ? 1 : 0), whole + 1);
  }

  double ratio() {
    return (double) part / whole;
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f%% (%,d of %,d)", 100 * ratio(), part, whole);
  }
}
