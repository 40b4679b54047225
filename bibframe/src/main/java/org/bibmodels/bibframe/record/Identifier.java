package org.bibmodels.bibframe.record;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.codes.LcStatus;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.Binding;
import org.bibmodels.core.values.StandardNumber;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** A number or a code that identifies a resource. */
public final class Identifier extends RecordValue {
  private final StatementPath statement;
  private final List<? extends StatementPath> objections;

  private Identifier(
      StatementPath statement, RecordValue number, List<? extends StatementPath> objections) {
    super(
        number,
        objections.stream().flatMap(each -> RecordValue.of(each).sources().stream()).toList());
    this.statement = statement;
    this.objections = objections;
  }

  /** The identifiers in a {@code bf:identifiedBy} statement. */
  public static List<Identifier> allOf(StatementPath statement) {
    List<StatementPath> objections =
        Stream.of(BF.STATUS_PROP, BF.QUALIFIER)
            .<StatementPath>flatMap(property -> statement.follow(property).stream())
            .filter(Identifier::isObjection)
            .toList();
    List<? extends StatementPath> numbers = statement.follow(RDF.VALUE);
    return (numbers.isEmpty() ? List.of(statement) : numbers)
        .stream()
            .map(number -> new Identifier(statement, RecordValue.of(number), objections))
            .toList();
  }

  static boolean isObjection(StatementPath remark) {
    return StandardNumber.isObjection(
        (remark.value().isBNode() ? "" : remark.value().stringValue())
            + " "
            + RecordValue.of(remark));
  }

  /** An LCCN also loses its padding and its notes of revision. */
  @Override
  public Optional<Literal> plainText() {
    return statement.valueIs(BF.LCCN)
        ? plainText(text -> StandardNumber.of(text).asLccn())
        : super.plainText();
  }

  /** The form of book that the qualifiers of an ISBN name, or the words after its digits. */
  public Optional<Binding> binding() {
    return Binding.ofQualifier(
        Stream.concat(statement.follow(BF.QUALIFIER).stream(), Stream.of(link()))
            .map(words -> words.value().stringValue())
            .filter(words -> StandardNumber.of(words).number().filter(words::equals).isEmpty())
            .collect(joining(" ")));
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
        .filter(digits -> isValid() && hasScheme(BF.ISBN))
        .map(
            digits ->
                new Identifier(
                    statement,
                    new RecordValue(Optional.of(literal(digits)), sources()),
                    List.of()));
  }

  /** False if the record marks it as cancelled, invalid or incorrect. */
  public boolean isValid() {
    return objections.isEmpty();
  }

  /** The words with which the record marks it as not valid. */
  public Optional<String> objection() {
    return objections.stream()
        .findFirst()
        .map(
            each ->
                LcStatus.find(each.value())
                    .map(LcStatus::label)
                    .orElseGet(() -> RecordValue.of(each).toString()));
  }

  @Override
  Object distinction() {
    return List.of(scheme(), isValid());
  }
}
