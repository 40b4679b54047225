package org.bibmodels.marc.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.base.AbstractIRI;
import org.eclipse.rdf4j.model.base.AbstractLiteral;
import org.eclipse.rdf4j.model.base.CoreDatatype;
import org.jspecify.annotations.Nullable;

/**
 * A record as statements, one for each subfield, so that the engine accounts for each. The
 * literal's datatype holds what RDF has no place for: the number of the field, that of the
 * subfield, and the indicators, as in {@code urn:bibmodels:marc:1/at#12.0._4}.
 */
public final class RecordStatements {
  private static final String PLACE = "urn:bibmodels:marc:1/at#";
  private static final String NAMES = "urn:bibmodels:marc:1";
  private static final int REMEMBERED = 1 << 14;
  private static final Pattern PLACE_FORM = Pattern.compile("(\\d{1,9})\\.(\\d{1,9})\\.(.)(.)");
  private static final Pattern NAME_FORM =
      Pattern.compile(NAMES + "(?:/local)?#(\\p{Alnum}{3})(?:\\$(\\p{Alnum}))?");

  // Their fields are final, so threads share them without a lock.
  private static final @Nullable Place[] PLACES = new Place[REMEMBERED];

  /** The datatype, which need not be parsed again while its record stays in memory. */
  private static final class Place extends AbstractIRI {
    private static final long serialVersionUID = 1L;

    final int field;
    final int subfield;
    final char first;
    final char second;
    private final String text;
    private final int hash;

    Place(int field, int subfield, char first, char second) {
      this.field = field;
      this.subfield = subfield;
      this.first = first;
      this.second = second;
      this.text = PLACE + (field + "." + subfield + "." + first + second).replace(' ', '_');
      this.hash = text.hashCode();
    }

    @Override
    public String getNamespace() {
      return PLACE;
    }

    @Override
    public String getLocalName() {
      return text.substring(PLACE.length());
    }

    @Override
    public String stringValue() {
      return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return super.equals(other);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** The text of a subfield, with what it was read from. */
  private static final class SubfieldText extends AbstractLiteral {
    private static final long serialVersionUID = 1L;

    final Name name;
    final Place place;
    private final String text;

    SubfieldText(Name name, Place place, String text) {
      this.name = name;
      this.place = place;
      this.text = text;
    }

    @Override
    public String getLabel() {
      return text;
    }

    @Override
    public Optional<String> getLanguage() {
      return Optional.empty();
    }

    @Override
    public IRI getDatatype() {
      return place;
    }

    @Override
    public CoreDatatype getCoreDatatype() {
      return CoreDatatype.NONE;
    }
  }

  private record Name(String property, String tag, char code) implements Serializable {}

  private record Placed<T>(Name name, Place place, String text, T source) {}

  /** A value that a rule or an edit gave no place is a field of its own. */
  private static final Place NOWHERE = new Place(Integer.MAX_VALUE, 0, ' ', ' ');

  /**
   * A record that was read.
   *
   * @param sources what each subfield was read from, by its number
   */
  public record Read<T>(MarcRecord record, List<T> sources) {}

  private RecordStatements() {}

  public static void write(MarcRecord record, BiConsumer<IRI, Literal> out) {
    for (int i = 0; i < record.fields().size(); i++) {
      Field field = record.fields().get(i);
      for (int k = 0; k < field.subfields().size(); k++) {
        IRI property = MarcTerms.property(field.tag(), field.subfields().get(k).code());
        out.accept(property, valueOf(property, field, i, k));
      }
    }
  }

  public static Literal valueOf(Field field, int fieldNumber, int subfieldNumber) {
    return valueOf(
        MarcTerms.property(field.tag(), field.subfields().get(subfieldNumber).code()),
        field,
        fieldNumber,
        subfieldNumber);
  }

  private static Literal valueOf(IRI property, Field field, int number, int subfieldNumber) {
    int slot =
        (((field.first() * 13 + field.second()) * 11 + subfieldNumber) * 67 + number)
            & (REMEMBERED - 1);
    Place place = PLACES[slot];
    if (place == null
        || place.field != number
        || place.subfield != subfieldNumber
        || place.first != field.first()
        || place.second != field.second()) {
      place = new Place(number, subfieldNumber, field.first(), field.second());
      PLACES[slot] = place;
    }
    Subfield subfield = field.subfields().get(subfieldNumber);
    return new SubfieldText(
        new Name(property.stringValue(), field.tag(), subfield.code()), place, subfield.text());
  }

  public static <T> Read<T> read(List<T> sources, Function<T, Statement> statementOf) {
    List<Placed<T>> values = new ArrayList<>(sources.size());
    for (T source : sources) {
      Statement statement = statementOf.apply(source);
      Value value = statement.getObject();
      // An edit may have put the text under another property.
      if (value instanceof SubfieldText text
          && text.name.property.equals(statement.getPredicate().stringValue())) {
        values.add(new Placed<>(text.name, text.place, text.getLabel(), source));
      } else if (!value.isBNode() && statement.getPredicate().stringValue().startsWith(NAMES)) {
        Place place = value instanceof Literal text ? placeOf(text.getDatatype()) : NOWHERE;
        nameOf(statement.getPredicate())
            .ifPresent(name -> values.add(new Placed<>(name, place, value.stringValue(), source)));
      }
    }
    values.sort(
        Comparator.comparingLong(each -> (long) each.place.field << 32 | each.place.subfield));
    List<Field> fields = new ArrayList<>();
    List<T> numbered = new ArrayList<>(values.size());
    Placed<T> last = null;
    for (Placed<T> each : values) {
      if (last == null || !continues(each, last)) {
        fields.add(
            new Field(each.name.tag, each.place.first, each.place.second, new ArrayList<>(4)));
      }
      fields
          .get(fields.size() - 1)
          .subfields()
          .add(new Subfield(each.name.code, each.text, numbered.size()));
      numbered.add(each.source);
      last = each;
    }
    boolean hasLeader =
        !fields.isEmpty()
            && fields.get(0).tag().equals(Field.LEADER)
            && fields.get(0).data().length() == MarcRecord.LEADER_LENGTH;
    return new Read<>(hasLeader ? new MarcRecord(fields) : MarcRecord.of("", fields), numbered);
  }

  private static boolean continues(Placed<?> next, Placed<?> last) {
    return next.place.field == last.place.field
        && next.place.field != NOWHERE.field
        && next.name.tag.equals(last.name.tag)
        && next.name.code != Subfield.NO_CODE
        && last.name.code != Subfield.NO_CODE;
  }

  private static Optional<Name> nameOf(IRI property) {
    Matcher name = NAME_FORM.matcher(property.stringValue());
    return name.matches()
        ? Optional.of(
            new Name(
                property.stringValue(),
                name.group(1),
                name.group(2) == null ? Subfield.NO_CODE : name.group(2).charAt(0)))
        : Optional.empty();
  }

  private static Place placeOf(IRI datatype) {
    Matcher place = PLACE_FORM.matcher(datatype.getLocalName());
    return datatype.getNamespace().equals(PLACE) && place.matches()
        ? new Place(
            Integer.parseInt(place.group(1)),
            Integer.parseInt(place.group(2)),
            Field.indicator(place.group(3).charAt(0)),
            Field.indicator(place.group(4).charAt(0)))
        : NOWHERE;
  }
}
