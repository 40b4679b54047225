package org.bibmodels.core.values;

import java.util.Optional;

/**
 * What a date means. An end that is open is empty, and a digit that is not known is an X.
 *
 * @param doubt EDTF's mark for an uncertain or an approximate date, or nothing
 */
record DateBounds(String start, String end, Kind kind, String doubt) {
  enum Kind {
    /** One day, month, year, decade or century. */
    AT,
    /** From the start to the end, as a serial is published. */
    THROUGHOUT,
    /** Once, at some time from the start to the end. */
    WITHIN
  }

  static DateBounds at(String point, String doubt) {
    return new DateBounds(point, point, Kind.AT, point.contains("X") ? "" : doubt);
  }

  static Optional<DateBounds> of(String start, String end, Kind kind) {
    if (isUnknown(start) && isUnknown(end)) {
      return Optional.empty();
    }
    boolean isBackwards = !end.isEmpty() && end.compareTo(start.replace('X', '0')) < 0;
    return Optional.of(
        start.equals(end)
            ? at(start, "")
            : new DateBounds(start, isBackwards ? "" : end, kind, ""));
  }

  static boolean isUnknown(String point) {
    return point.isEmpty() || point.equals("XXXX");
  }

  String edtf() {
    if (kind == Kind.WITHIN && (start.isEmpty() || end.isEmpty())) {
      return "[" + start + ".." + end + "]";
    }
    return kind == Kind.AT
        ? start + doubt
        : (start.isEmpty() ? ".." : start) + "/" + (end.isEmpty() ? ".." : end);
  }
}
