package org.bibmodels.mapping;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.base.Ascii;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** What became of a source statement, from the best to the worst. */
public enum Outcome {
  /** The output says the same. */
  MAPPED,
  /** The output says something less exact, such as a broader property or a note. */
  GENERALIZED,
  /** The statement has no counterpart and was copied in its source vocabulary. */
  CARRIED,
  /** A strategy or rule left the statement out on purpose. */
  SUPPRESSED,
  /** No rule applied, and the output lacks the statement. */
  UNMAPPED;

  /** The name in reports. */
  public String id() {
    return Ascii.toLowerCase(name());
  }

  static <T> Map<String, T> byId(Function<Outcome, T> value) {
    return Stream.of(values()).collect(toImmutableMap(Outcome::id, value));
  }
}
