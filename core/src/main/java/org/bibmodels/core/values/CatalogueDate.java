package org.bibmodels.core.values;

import java.util.Optional;
import java.util.regex.Pattern;
import org.bibmodels.core.values.DateBounds.Kind;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.base.CoreDatatype;

/**
 * A date as a catalogue gives it, such as {@code c1954.}, {@code 1969 [i.e. 1970]} or {@code
 * 1990/9999}. A corrected year, and the Gregorian year of another calendar's, take the place of the
 * one transcribed. A date of copyright or printing counts only if there is no other.
 */
public final class CatalogueDate extends TextValue {
  private static final Pattern SOLE_YEAR = Pattern.compile("\\[?(\\d{4})]?\\.?");

  private static final Pattern YEARS =
      Pattern.compile("(?:\\b\\d\\d?, )?\\b(?:1[5-9]|20)\\d\\d(?:/\\d{2,4})?\\b");
  private static final Pattern DIGIT = Pattern.compile("\\d|\\b[IVXL]{2,}\\b");

  private final Optional<DateBounds> bounds;

  private CatalogueDate(String text, boolean isCoded) {
    super(text);
    bounds = DateReader.read(text, isCoded);
  }

  /** A transcribed date. */
  public static CatalogueDate of(String text) {
    return new CatalogueDate(text, false);
  }

  /** A date that is coded if it has a datatype, such as EDTF's, and else transcribed. */
  public static CatalogueDate of(Literal date) {
    return new CatalogueDate(date.getLabel(), isCoded(date));
  }

  /** Whether a literal has a datatype other than that of text. */
  public static boolean isCoded(Literal date) {
    return date.getLanguage().isEmpty() && date.getCoreDatatype() != CoreDatatype.XSD.STRING;
  }

  /**
   * All that it says, in ISO 8601-2 (EDTF): {@code 1954?}, {@code 189X}, {@code 1990/..}, {@code
   * [..1456]}. Empty if the text is no date, or only says that the date is not known.
   */
  public Optional<String> edtf() {
    return bounds.map(DateBounds::edtf);
  }

  /**
   * The day, month or year, also a probable one, or that in which a run of years starts. Empty for
   * a decade and for what is only known to lie before, after or between years.
   */
  public Optional<String> iso() {
    return bounds
        .filter(date -> date.kind() != Kind.WITHIN)
        .map(DateBounds::start)
        .filter(start -> !start.isEmpty() && !start.contains("X"));
  }

  /** When it happened or began: as {@link #iso}, or else as {@link #edtf} bounds it. */
  public Optional<String> beginning() {
    return bounds.map(
        date ->
            date.kind() == Kind.WITHIN || DateBounds.isUnknown(date.start())
                ? date.edtf()
                : date.start());
  }

  /** The year of {@link #iso}. */
  public Optional<String> year() {
    return iso().map(iso -> iso.substring(0, 4));
  }

  /** The year, if the text says no more than that. */
  public Optional<String> soleYear() {
    return Patterns.group(SOLE_YEAR, text()).filter(year -> bounds.isPresent());
  }

  /** Whether it is a run of years, as a serial or a set of volumes has. */
  public boolean isSpan() {
    return bounds.filter(date -> date.kind() == Kind.THROUGHOUT).isPresent();
  }

  /** The year in which a run of years ends, if it has ended. */
  public Optional<String> endYear() {
    return bounds
        .filter(date -> isSpan() && !date.end().isEmpty() && !date.end().contains("X"))
        .map(date -> date.end().substring(0, 4));
  }

  /** Whether it is a date without any other number, such as that of a volume. */
  public boolean isUnnumbered() {
    return bounds.isPresent() && !DIGIT.matcher(YEARS.matcher(text()).replaceAll("")).find();
  }

  /** Whether its only year is marked as that of a copyright. */
  public boolean isCopyright() {
    return DateReader.isCopyright(text());
  }
}
