package org.bibmodels.core;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.base.Ascii;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.bibmodels.core.internal.ValueStyle;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.immutables.value.Value.Immutable;

/**
 * Something wrong with, or worth knowing about, the data. Programs should test {@link #code()},
 * which is stable; the message is for people and may be reworded.
 */
@Immutable
@ValueStyle
public abstract class Problem implements Serializable {
  private static final long serialVersionUID = 1;

  /** How much a problem matters. */
  public enum Severity {
    /** Nothing is wrong, but a decision was taken that a reader may want to check. */
    INFO,
    /** The work went on, and the result is affected. */
    WARNING,
    /** The work could not go on. */
    ERROR
  }

  Problem() {}

  public static Problem info(String code, String message) {
    return of(Severity.INFO, code, message);
  }

  public static Problem warning(String code, String message) {
    return of(Severity.WARNING, code, message);
  }

  public static Problem error(String code, String message) {
    return of(Severity.ERROR, code, message);
  }

  private static Problem of(Severity severity, String code, String message) {
    return ImmutableProblem.builder().severity(severity).code(code).message(message).build();
  }

  public abstract Severity severity();

  /** A lower-case, hyphenated name for the kind of problem, such as {@code syntax-error}. */
  public abstract String code();

  public abstract String message();

  /** The input as the caller named it. */
  public abstract Optional<String> file();

  /** The line in {@link #file()}, counted from 1. */
  public abstract OptionalLong line();

  /** The resource concerned. */
  public abstract Optional<IRI> resource();

  /** This problem with another severity. */
  public final Problem as(Severity severity) {
    return ImmutableProblem.builder().from(this).severity(severity).build();
  }

  public final Problem in(String file) {
    return ImmutableProblem.copyOf(this).withFile(file);
  }

  /** This problem at a line; numbers below 1 stand for an unknown line. */
  public final Problem atLine(long line) {
    return line < 1 ? this : ImmutableProblem.copyOf(this).withLine(line);
  }

  /** This problem about a resource. A blank node has no name to give, and changes nothing. */
  public final Problem about(Resource resource) {
    return resource instanceof IRI name ? ImmutableProblem.copyOf(this).withResource(name) : this;
  }

  /** The members of this problem in a JSON report. Jackson writes a problem as these. */
  @JsonValue
  public final Map<String, Object> toMap() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("severity", Ascii.toLowerCase(severity().name()));
    fields.put("code", code());
    fields.put("message", message());
    file().ifPresent(file -> fields.put("file", file));
    line().ifPresent(line -> fields.put("line", line));
    resource().ifPresent(resource -> fields.put("resource", resource.stringValue()));
    return fields;
  }

  /** One line in the form {@code file:line: message [code]}. */
  @Override
  public final String toString() {
    StringBuilder text = new StringBuilder();
    file().ifPresent(text::append);
    line().ifPresent(number -> text.append(':').append(number));
    if (!text.isEmpty()) {
      text.append(": ");
    }
    resource().ifPresent(name -> text.append('<').append(name).append(">: "));
    return text.append(message()).append(" [").append(code()).append(']').toString();
  }
}
