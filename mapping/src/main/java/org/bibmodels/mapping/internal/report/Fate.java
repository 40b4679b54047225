package org.bibmodels.mapping.internal.report;

/** What became of one value of a field, with all that hangs on it. */
public enum Fate {
  EXACT("exact"),
  /** All of its content arrived, but some under a broader property or as a note. */
  LESS_EXACT("lessExact"),
  /** Some of its content arrived, such as a contributor's name without the role. */
  IN_PART("inPart"),
  CARRIED("carried"),
  LEFT_OUT("leftOut"),
  DROPPED("dropped");

  /** The name in JSON. */
  final String id;

  Fate(String id) {
    this.id = id;
  }
}
