package org.bibmodels.bibframe.record;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.StandardNumber;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** A number or a code that identifies a resource. */
public final class Identifier extends RecordValue {
  private static final Pattern NOT_VALID = Pattern.compile("(?i)canc|invalid|incorrect");

  private final StatementPath statement;
  private final boolean isValid;

  private Identifier(
      StatementPath statement, RecordValue number, List<? extends StatementPath> objections) {
    super(number, objections);
    this.statement = statement;
    this.isValid = objections.isEmpty();
  }

  /** The identifiers in a {@code bf:identifiedBy} statement. */
  public static List<Identifier> allOf(StatementPath statement) {
    List<? extends StatementPath> statuses = statement.follow(BF.STATUS_PROP);
    boolean isValid =
        statuses.stream()
            .map(RecordValue::of)
            .noneMatch(
                status ->
                    NOT_VALID
                        .matcher(
                            status.value().isBNode()
                                ? status.toString()
                                : status.value() + " " + status)
                        .find());
    List<? extends StatementPath> numbers = statement.follow(RDF.VALUE);
    return (numbers.isEmpty() ? List.of(statement) : numbers)
        .stream()
            .map(
                number ->
                    new Identifier(
                        statement, RecordValue.of(number), isValid ? List.of() : statuses))
            .toList();
  }

  /** Its subclass of {@code bf:Identifier}, such as {@code bf:Isbn}. */
  public Optional<IRI> scheme() {
    return new RecordValue(Optional.empty(), List.of(statement))
        .classes().stream()
            .filter(
                type -> !type.equals(BF.IDENTIFIER) && Bibframe.ontology().isA(type, BF.IDENTIFIER))
            .findFirst();
  }

  /** Whether it is of a scheme, or of a narrower one. */
  public boolean hasScheme(IRI scheme) {
    return scheme().filter(own -> Bibframe.ontology().isA(own, scheme)).isPresent();
  }

  /** This identifier with only the digits as its text, if it is a valid ISBN. */
  Optional<Identifier> asIsbn() {
    return StandardNumber.of(toString())
        .isbn()
        .filter(digits -> isValid && hasScheme(BF.ISBN))
        .map(
            digits ->
                new Identifier(
                    statement,
                    new RecordValue(Optional.of(literal(digits)), sources()),
                    List.of()));
  }

  /** False if the record marks it as cancelled, invalid or incorrect. */
  public boolean isValid() {
    return isValid;
  }

  @Override
  Object distinction() {
    return List.of(scheme(), isValid());
  }
}
