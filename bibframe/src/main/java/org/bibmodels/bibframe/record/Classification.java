package org.bibmodels.bibframe.record;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.ClassNumber;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;

/** A class number, or a number that a record only calls one. */
public final class Classification extends RecordValue {
  // These number government documents by the body that issued them.
  private static final ImmutableSet<String> NOT_BY_SUBJECT =
      ImmutableSet.of("sudocs", "cacodoc", "sudoc");

  private Classification(StatementPath statement) {
    super(RecordValue.of(statement), List.of());
  }

  /** The number in a {@code bf:classification} statement. */
  public static Classification of(StatementPath statement) {
    return new Classification(statement);
  }

  /** False if the record marks it as cancelled, invalid or incorrect. */
  public boolean isValid() {
    return link().follow(BF.STATUS_PROP).stream().noneMatch(Identifier::isObjection);
  }

  /** Whether it says what a resource is about, and not who issued it or where it is shelved. */
  public boolean tellsSubject() {
    return hasFormOfScheme()
        && link().follow(BF.SOURCE_PROP).stream()
            .map(
                source ->
                    source.value() instanceof IRI scheme
                        ? scheme.getLocalName()
                        : RecordValue.of(source).toString())
            .noneMatch(NOT_BY_SUBJECT::contains);
  }

  /** False for what only stands in the place of a class, such as "B" or "ISSN RECORD". */
  public boolean hasFormOfScheme() {
    return link().follow(BF.CLASSIFICATION_PORTION).stream()
        .map(each -> ClassNumber.of(each.value().stringValue()))
        .allMatch(
            number ->
                link().valueIs(BF.CLASSIFICATION_LCC)
                    ? number.mayBeLcc()
                    : !link().valueIs(BF.CLASSIFICATION_DDC) || number.mayBeDewey());
  }

  /** The colon or the stroke that ends a documents number is part of it. */
  @Override
  public Optional<Literal> plainText() {
    return tellsSubject() ? super.plainText() : plainText(String::strip);
  }
}
