package org.bibmodels.mapping.internal.table;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;

/**
 * One correspondence. Its sides have the shapes, and its flags are among those, that its section
 * declares. Immutable.
 *
 * @param left in the section's {@code from} model
 * @param right in the section's {@code to} model
 * @param flags each with the values after its {@code =}, if any; {@code ->} and {@code <-} too
 * @param values the only values that the row maps, left to right; empty in a named section
 */
public record Row(
    Side left,
    Side right,
    Map<String, List<Side>> flags,
    Map<Value, Value> values,
    String file,
    int line) {

  /** Whether the row leads from left to right. */
  public boolean forward() {
    return !is("<-");
  }

  /** Whether the row leads from right to left. */
  public boolean backward() {
    return !is("->");
  }

  /** Whether what the row writes says less than what it reads. */
  public boolean loose() {
    return is("loose");
  }

  public boolean is(String flag) {
    return flags.containsKey(flag);
  }

  /** The terms of a flag such as {@code on=bf:Work,bf:Instance}; none if the row lacks it. */
  public List<IRI> terms(String flag) {
    return flags.getOrDefault(flag, List.of()).stream().map(Side::term).toList();
  }

  public Optional<IRI> term(String flag) {
    List<Side> given = flags.get(flag);
    return given == null ? Optional.empty() : Optional.of(given.get(0).term());
  }

  /** The word of a flag such as {@code codes=RdaContentType}. */
  public Optional<String> word(String flag) {
    return Optional.ofNullable(flags.get(flag)).map(given -> given.get(0).word());
  }

  /** A value that is equal for rows that say the same, wherever they stand. */
  public Object meaning() {
    return List.of(
        left.meaning(),
        right.meaning(),
        Maps.transformValues(flags, given -> Lists.transform(given, Side::meaning)));
  }

  /** The {@code bad-rule} error to throw for a row that could have no effect. */
  public BibmodelsException refusal(String reason) {
    return new BibmodelsException(Problem.error("bad-rule", reason).in(file).atLine(line));
  }

  /** Throws the {@link #refusal} unless a condition holds. */
  public void require(boolean condition, String reason) {
    if (!condition) {
      throw refusal(reason);
    }
  }

  /** The row as a file with the models the other way round has it. */
  Row turned() {
    return exchanging(Map.of("->", "<-", "<-", "->"));
  }

  /** As {@link #turned}, for a path rule, whose classes go with its sides. */
  Row inverse() {
    return exchanging(Map.of("->", "<-", "<-", "->", "on", "as", "as", "on"));
  }

  private Row exchanging(Map<String, String> opposites) {
    Map<String, List<Side>> exchanged = new LinkedHashMap<>();
    flags.forEach((flag, given) -> exchanged.put(opposites.getOrDefault(flag, flag), given));
    return new Row(
        /* left= */ right,
        /* right= */ left,
        exchanged,
        ImmutableBiMap.copyOf(values).inverse(),
        file,
        line);
  }

  /** The row in format 2, with its left side padded to a width. */
  String toText(int width) {
    StringBuilder text = new StringBuilder(Strings.padEnd(left.text(), width, ' '));
    text.append("  ").append(right.text());
    flags.forEach(
        (flag, given) ->
            text.append(' ')
                .append(flag)
                .append(given.isEmpty() ? "" : "=")
                .append(given.stream().map(Side::text).collect(joining(","))));
    values.forEach(
        (from, to) ->
            text.append("\n  value ")
                .append(NTriplesUtil.toNTriplesString(from))
                .append(" = ")
                .append(NTriplesUtil.toNTriplesString(to)));
    return text.toString();
  }
}
