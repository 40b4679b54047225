package org.bibmodels.core.io;

import com.google.common.base.Ascii;
import java.util.Locale;
import org.bibmodels.core.Problem;

/**
 * What a reader refuses, so that a small file cannot exhaust the memory or the stack. Each is far
 * above real data, and {@link RdfReader#limit} changes it.
 */
public enum Limit {
  /** How deeply nodes and lists are written within each other. */
  NESTING(100),
  /** The characters of one literal, as written. */
  LITERAL_LENGTH(10_000_000),
  /** The characters that XML entities may add, beyond ten times the length of the document. */
  ENTITY_EXPANSION(5_000_000),
  /** How many times larger than its file an archive may become, beyond its first 16 MB. */
  ARCHIVE_EXPANSION(500);

  private final int standard;

  Limit(int standard) {
    this.standard = standard;
  }

  public int defaultValue() {
    return standard;
  }

  Problem exceeded(String what, int value) {
    return Problem.error(
        "limit-exceeded",
        String.format(
            Locale.ROOT,
            "%s (limit %,d); if the file is sound, raise it with --limit %s=N or RdfReader.limit",
            what,
            value,
            Ascii.toLowerCase(name()).replace('_', '-')));
  }
}
