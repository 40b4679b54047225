package org.bibmodels.codegen;

import static com.google.common.base.Preconditions.checkArgument;

/** One line of a code table: a member of a list. */
record CodeRow(String list, String constant, String iri, String label, boolean deprecated) {
  static final String HEADER = "list\tconstant\tiri\tlabel\tflags";
  private static final String DEPRECATED = "deprecated";

  static CodeRow parse(String line) {
    String[] cells = line.split("\t", -1);
    checkArgument(cells.length == 5, "A code needs 5 tab-separated columns: %s", line);
    return new CodeRow(cells[0], cells[1], cells[2], cells[3], cells[4].equals(DEPRECATED));
  }

  String format() {
    return String.join("\t", list, constant, iri, label, deprecated ? DEPRECATED : "");
  }
}
