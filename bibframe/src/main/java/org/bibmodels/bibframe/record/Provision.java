package org.bibmodels.bibframe.record;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.CatalogueDate;
import org.bibmodels.core.values.Isbd;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;

/** A publication, production, distribution or manufacture. */
public final class Provision {
  private static final String COUNTRIES = "/vocabulary/countries/";

  /** An agent, a place or a date of a provision, whose plain text has no brackets. */
  public static final class Part extends RecordValue {
    private final List<RecordValue> otherNames;
    private final Supplier<CatalogueDate> date =
        Suppliers.memoize(
            () -> text().map(CatalogueDate::of).orElseGet(() -> CatalogueDate.of("")));

    private Part(StatementPath statement, List<RecordValue> otherNames) {
      super(RecordValue.of(statement), List.of());
      this.otherNames = otherNames;
    }

    @Override
    public Optional<Literal> plainText() {
      return plainText(Isbd::stripBrackets);
    }

    @Override
    public List<RecordValue> otherNames() {
      return otherNames.isEmpty() ? super.otherNames() : otherNames;
    }

    /** Whether it only says that it is unknown, as "[s.n.]" does. */
    public boolean isPlaceholder() {
      return text().filter(each -> Isbd.isPlaceholder(each.getLabel())).isPresent()
          || Stream.of("xx", "vp")
              .anyMatch(code -> value().stringValue().endsWith(COUNTRIES + code));
    }

    /** Whether it is made to look like the code of a country, but is none. */
    public boolean isFaultyCode() {
      String name = value().stringValue();
      int list = name.indexOf(COUNTRIES);
      return list >= 0 && !name.substring(list + COUNTRIES.length()).matches("[a-z]{2,3}");
    }

    /** What its text means as a date. */
    public CatalogueDate asDate() {
      return date.get();
    }

    private boolean isCoded() {
      return text().filter(CatalogueDate::isCoded).isPresent();
    }
  }

  private final StatementPath statement;

  private Provision(StatementPath statement) {
    this.statement = statement;
  }

  /** The provision in a {@code bf:provisionActivity} statement. */
  public static Provision of(StatementPath statement) {
    return new Provision(statement);
  }

  /** Its class. One that states none is a publication. */
  public IRI kind() {
    return Stream.of(BF.PUBLICATION, BF.PRODUCTION, BF.DISTRIBUTION, BF.MANUFACTURE)
        .filter(statement::valueIs)
        .findFirst()
        .orElse(BF.PUBLICATION);
  }

  /** The transcribed names, then the described agents. One name in two scripts is one agent. */
  public List<Part> agents() {
    return parts(BFLC.SIMPLE_AGENT, BF.AGENT_PROP);
  }

  /** The transcribed places, then the coded ones. */
  public List<Part> places() {
    return parts(BFLC.SIMPLE_PLACE, BF.PLACE_PROP);
  }

  /** The transcribed dates, then the coded ones. */
  public List<Part> dates() {
    return parts(BFLC.SIMPLE_DATE, BF.DATE);
  }

  /** The year of its {@linkplain #dateOf date}; of a span, the start. A decade has none. */
  public Optional<String> year() {
    return dateOf(List.of(this)).flatMap(date -> date.asDate().year());
  }

  /**
   * The one date of an event that a record describes in several provisions, or both coded and
   * transcribed. It is the earliest that is transcribed, and no copyright date if there is another.
   * The coded one wins if it gives the whole run of a serial, or if the transcribed year is of the
   * Islamic, the Vikram or the Persian calendar.
   */
  public static Optional<Part> dateOf(List<Provision> event) {
    List<Part> dates =
        event.stream()
            .flatMap(each -> each.dates().stream())
            .filter(date -> date.asDate().edtf().isPresent())
            .sorted(
                Comparator.<Part, Boolean>comparing(date -> date.asDate().isCopyright())
                    .thenComparing(
                        date ->
                            date.asDate()
                                .beginning()
                                .orElseThrow()
                                .replace("[", "")
                                .replace('.', 'X'))
                    .thenComparing(date -> RecordValue.isOriginalScript(date.value())))
            .toList();
    Optional<Part> coded = dates.stream().filter(Part::isCoded).findFirst();
    Optional<Part> transcribed = dates.stream().filter(date -> !date.isCoded()).findFirst();
    return coded.isPresent() && transcribed.isPresent() && saysMore(coded.get(), transcribed.get())
        ? coded
        : transcribed.or(() -> coded);
  }

  private static boolean saysMore(Part coded, Part transcribed) {
    CatalogueDate own = coded.asDate();
    CatalogueDate other = transcribed.asDate();
    int later =
        own.year()
            .flatMap(
                year -> other.year().map(each -> Integer.parseInt(year) - Integer.parseInt(each)))
            .orElse(0);
    // A set issued in one year may be given the years of what it collects.
    boolean isAfterRun =
        !own.isSpan()
            && other.endYear().filter(end -> own.year().orElse("").compareTo(end) > 0).isPresent();
    return isAfterRun
        || (own.isSpan() && own.year().isPresent() && other.isSpan())
        || (later > 550 && later < 630)
        || (later < -54 && later > -59 && own.year().filter(other.text()::contains).isPresent());
  }

  private List<Part> parts(IRI transcribed, IRI described) {
    List<StatementPath> texts = new ArrayList<>(statement.follow(transcribed));
    texts.sort(Comparator.comparing(text -> RecordValue.isOriginalScript(text.value())));
    List<Part> parts = new ArrayList<>();
    if (texts.size() == 2
        && !transcribed.equals(BFLC.SIMPLE_DATE)
        && isSameName(texts.get(1), texts.get(0))) {
      parts.add(new Part(texts.get(0), List.of(new Part(texts.get(1), List.of()))));
    } else {
      texts.forEach(text -> parts.add(new Part(text, List.of())));
    }
    statement.follow(described).forEach(each -> parts.add(new Part(each, List.of())));
    return parts;
  }

  private static boolean isSameName(StatementPath text, StatementPath romanized) {
    return RecordValue.isOriginalScript(text.value())
        && !RecordValue.isOriginalScript(romanized.value());
  }
}
