package org.bibmodels.mapping.internal.report;

import com.google.common.collect.Multimaps;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;

/**
 * A value that a rule could not interpret, with the records that have it.
 *
 * @param kind such as "date"; like the text, it is empty if the message has another form
 */
public record NotUnderstood(String kind, String text, String message, List<RecordName> records) {
  private static final Pattern MESSAGE = Pattern.compile("the ([^\"]+) \"(.*)\"", Pattern.DOTALL);

  public static boolean isToldBy(Problem problem) {
    return problem.code().equals("not-understood") || problem.code().equals("uncontrolled-role");
  }

  /** Those in the most records first. */
  static List<NotUnderstood> in(List<Problem> problems, Map<IRI, String> titles) {
    return Multimaps.index(
            problems.stream().filter(NotUnderstood::isToldBy).iterator(), Problem::message)
        .asMap()
        .entrySet()
        .stream()
        .map(
            alike ->
                of(
                    alike.getKey(),
                    alike.getValue().stream()
                        .flatMap(each -> each.resource().stream())
                        .map(id -> new RecordName(id.stringValue(), titles.getOrDefault(id, "")))
                        .distinct()
                        .sorted()
                        .toList()))
        .sorted(
            Comparator.<NotUnderstood>comparingInt(each -> -each.records.size())
                .thenComparing(NotUnderstood::message))
        .toList();
  }

  private static NotUnderstood of(String message, List<RecordName> records) {
    Matcher parts = MESSAGE.matcher(message);
    return parts.lookingAt()
        ? new NotUnderstood(parts.group(1), parts.group(2), message, records)
        : new NotUnderstood("", "", message, records);
  }
}
