package org.bibmodels.marc.internal;

import static org.eclipse.rdf4j.model.util.Values.iri;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.base.CoreDatatype;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/**
 * A record as statements, one for each subfield, so that the engine accounts for each. The
 * literal's datatype holds what RDF has no place for: the number of the field, that of the
 * subfield, and the indicators, as in {@code urn:bibmodels:marc:1/at#12.0._4}.
 */
public final class RecordStatements {
  private static final String PLACE = "urn:bibmodels:marc:1/at#";
  private static final int MOST_CACHED = 50_000;
  private static final Map<Long, IRI> PLACES = new ConcurrentHashMap<>();
  private static final Map<IRI, Place> READ_PLACES = new ConcurrentHashMap<>();
  private static final Map<IRI, Optional<Name>> READ_NAMES = new ConcurrentHashMap<>();
  private static final Pattern PLACE_FORM = Pattern.compile("(\\d{1,9})\\.(\\d{1,9})\\.(.)(.)");
  private static final Pattern NAME_FORM =
      Pattern.compile("urn:bibmodels:marc:1(?:/local)?#(\\p{Alnum}{3})(?:\\$(\\p{Alnum}))?");

  private record Place(int field, int subfield, char first, char second) {}

  private record Name(String tag, char code) {}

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
        out.accept(
            MarcTerms.property(field.tag(), field.subfields().get(k).code()), valueOf(field, i, k));
      }
    }
  }

  public static Literal valueOf(Field field, int fieldNumber, int subfieldNumber) {
    long key =
        (((long) fieldNumber * 10_000_019 + subfieldNumber) * 131 + field.first()) * 131
            + field.second();
    IRI place = PLACES.get(key);
    if (place == null) {
      place =
          iri(
              PLACE,
              (fieldNumber + "." + subfieldNumber + "." + field.first() + field.second())
                  .replace(' ', '_'));
      if (PLACES.size() < MOST_CACHED) {
        PLACES.put(key, place);
      }
    }
    return SimpleValueFactory.getInstance()
        .createLiteral(field.subfields().get(subfieldNumber).text(), place, CoreDatatype.NONE);
  }

  public static <T> Read<T> read(List<T> sources, Function<T, Statement> statementOf) {
    List<Placed<T>> values = new ArrayList<>(sources.size());
    for (T source : sources) {
      Statement statement = statementOf.apply(source);
      Optional<Name> name = cached(READ_NAMES, statement.getPredicate(), RecordStatements::nameOf);
      Value value = statement.getObject();
      if (name.isPresent() && !value.isBNode()) {
        Place place =
            value instanceof Literal text
                ? cached(READ_PLACES, text.getDatatype(), RecordStatements::placeOf)
                : NOWHERE;
        values.add(new Placed<>(name.get(), place, value.stringValue(), source));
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

  private static <V> V cached(Map<IRI, V> cache, IRI key, Function<IRI, V> reader) {
    V known = cache.get(key);
    if (known == null) {
      known = reader.apply(key);
      if (cache.size() < MOST_CACHED) {
        cache.put(key, known);
      }
    }
    return known;
  }

  private static Optional<Name> nameOf(IRI property) {
    Matcher name = NAME_FORM.matcher(property.stringValue());
    return name.matches()
        ? Optional.of(
            new Name(
                name.group(1), name.group(2) == null ? Subfield.NO_CODE : name.group(2).charAt(0)))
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
