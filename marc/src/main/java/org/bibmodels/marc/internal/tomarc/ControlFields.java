package org.bibmodels.marc.internal.tomarc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.LcCarrier;
import org.bibmodels.bibframe.codes.LcContentType;
import org.bibmodels.bibframe.codes.LcIssuance;
import org.bibmodels.bibframe.codes.LcLanguage;
import org.bibmodels.bibframe.codes.LcMediaType;
import org.bibmodels.bibframe.codes.LcStatus;
import org.bibmodels.bibframe.record.ComponentPart;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.Code;
import org.bibmodels.core.Codes;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.LanguageCode;
import org.bibmodels.mapping.Fact;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.MarcRecord;
import org.bibmodels.marc.internal.MarcTerms;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.Vocabularies;
import org.bibmodels.marc.internal.table.PositionRow;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** The leader, the fields 001 to 008, and the 040. */
final class ControlFields {
  private static final ImmutableMap<IRI, Character> TYPES =
      ImmutableMap.<IRI, Character>builder()
          .put(BF.TEXT, 'a')
          .put(BF.NOTATED_MUSIC, 'c')
          .put(BF.CARTOGRAPHY, 'e')
          .put(BF.MOVING_IMAGE, 'g')
          .put(BF.NON_MUSIC_AUDIO, 'i')
          .put(BF.MUSIC_AUDIO, 'j')
          .put(BF.STILL_IMAGE, 'k')
          .put(BF.MULTIMEDIA, 'm')
          .put(BF.DATASET, 'm')
          .put(BF.KIT, 'o')
          .put(BF.MIXED_MATERIAL, 'p')
          .put(BF.OBJECT, 'r')
          .buildOrThrow();

  /** By the start of a content type's code. */
  private static final ImmutableMap<String, Character> TYPES_BY_CONTENT =
      ImmutableMap.<String, Character>builder()
          .put("txt", 'a')
          .put("tct", 'a')
          .put("ntm", 'c')
          .put("tcm", 'c')
          .put("cr", 'e')
          .put("tdi", 'g')
          .put("tdm", 'g')
          .put("spw", 'i')
          .put("snd", 'i')
          .put("prm", 'j')
          .put("sti", 'k')
          .put("co", 'm')
          .put("tdf", 'r')
          .buildOrThrow();

  /** Positions 18 to 34 of the 008 before any is coded. The undefined ones are blank. */
  private static final ImmutableMap<String, String> UNCODED =
      ImmutableMap.of(
          "book",
          "|||||||||||||| ||",
          "serial",
          "|| |||||||||   ||",
          "music",
          "|||||||||||||| | ",
          "map",
          "|||||| |  || | ||",
          "visual",
          "||| |     ||   ||",
          "computer",
          "    ||  | |      ",
          "mixed",
          "     |           ");

  private static final ImmutableMap<Character, Integer> LENGTHS_OF_007 =
      ImmutableMap.of('c', 14, 'g', 9, 'h', 13, 'm', 23, 's', 14, 'v', 9, 'a', 8, 'k', 6, 'd', 6);

  /** The statements about the record itself. */
  final List<Fact> metadata;

  private final Source source;
  private final List<Fact> events = new ArrayList<>();
  private final StringBuilder leader = new StringBuilder("00000nama 2200000uu 4500");
  private final StringBuilder coded =
      new StringBuilder("000000nuuuuuuuuxx " + "|".repeat(17) + "||| |");

  ControlFields(Source source) {
    this.source = source;
    events.addAll(source.about(source.instance, BF.ADMIN_METADATA_PROP));
    // What a Work with several editions says of its description is not of this record.
    source.works.stream()
        .filter(work -> source.out.plan().counterparts(work).size() == 1)
        .forEach(work -> events.addAll(source.about(work, BF.ADMIN_METADATA_PROP)));
    this.metadata =
        events.stream()
            .flatMap(each -> each.details().stream())
            .filter(each -> !List.of(BF.NOTE_PROP, BF.IDENTIFIED_BY).contains(each.property()))
            .toList();
  }

  /** Before the rows make fields of what the codes can say. */
  void readCodes() {
    leader.setCharAt(6, type());
    leader.setCharAt(8, ' ');
    leader.setCharAt(
        7,
        source.is(BF.SERIAL) || (source.is(BF.SERIES) && !source.is(BF.MONOGRAPH))
            ? 's'
            : source.is(BF.INTEGRATING) ? 'i' : source.is(BF.COLLECTION) ? 'c' : levelByIssuance());
    List<Fact> all = new ArrayList<>(source.all());
    all.addAll(metadata);
    code("leader", new StringBuilder(), all);
    for (PositionRow row : source.rows.positionsOf("leader")) {
      if (row.start() > 7
          && all.stream().anyMatch(each -> !matches(row, each).isEmpty())
          && leader.charAt(row.start()) == 'u') {
        leader.replace(row.start(), row.end(), row.code());
      }
    }
    // Whatever the source had, the fields get ISBD's punctuation.
    leader.setCharAt(18, leader.charAt(18) == 'a' ? 'a' : 'i');
    String material = Vocabularies.materialOf(leader.charAt(6), leader.charAt(7));
    coded.replace(18, 35, requireNonNull(UNCODED.get(material)));
    code(material, coded, all);
    int form = Vocabularies.formPosition(material);
    List<LcMediaType> media = codes(BF.MEDIA_PROP, LcMediaType.class);
    if (coded.charAt(form) == '|' && media.size() == 1 && media.get(0) != LcMediaType.MICROFORM) {
      coded.setCharAt(
          form,
          media.get(0) != LcMediaType.COMPUTER ? ' ' : material.equals("computer") ? 'q' : 's');
    }
    addCarriers(all);
    List<String> languages = source.languages();
    coded.replace(35, 38, languages.isEmpty() ? "|||" : languageOfTitle(languages));
    coded.replace(6, 18, ImprintFields.coded(source, leader.charAt(7)));
  }

  /** RDF keeps no order, so of several the first is that of the title, or else of the catalogue. */
  private String languageOfTitle(List<String> languages) {
    Stream<String> ofTitles =
        source.about(source.instance, BF.TITLE_PROP).stream()
            .flatMap(each -> each.follow(BF.MAIN_TITLE).stream())
            .flatMap(
                each ->
                    each.value() instanceof Literal text
                        ? text.getLanguage().stream()
                        : Stream.empty());
    Stream<String> ofCatalogue =
        stated(BF.DESCRIPTION_LANGUAGE)
            .flatMap(each -> Language.of(each).code().stream())
            .map(LcLanguage::code);
    return Stream.concat(ofTitles.map(tag -> LanguageCode.of(tag).marcCode()), ofCatalogue)
        .filter(languages::contains)
        .findFirst()
        .orElse(languages.get(0));
  }

  private char type() {
    Optional<Character> byClass =
        TYPES.entrySet().stream()
            .filter(each -> source.is(each.getKey()))
            .map(Map.Entry::getValue)
            .findFirst();
    Optional<Character> byContent =
        TYPES_BY_CONTENT.entrySet().stream()
            .filter(
                each ->
                    codes(BF.CONTENT_PROP, LcContentType.class).stream()
                        .anyMatch(content -> content.code().startsWith(each.getKey())))
            .map(Map.Entry::getValue)
            .findFirst();
    char type = byClass.or(() -> byContent).orElse(source.is(BF.AUDIO) ? 'i' : 'a');
    source.all().stream()
        .filter(
            each ->
                each.property().equals(RDF.TYPE)
                    && (TYPES.containsKey(each.value())
                        || Set.<Value>of(
                                BF.MANUSCRIPT,
                                BF.MONOGRAPH,
                                BF.SERIAL,
                                BF.INTEGRATING,
                                BF.COLLECTION)
                            .contains(each.value())))
        .forEach(source::cover);
    if (type == 'k' && codes(BF.MEDIA_PROP, LcMediaType.class).contains(LcMediaType.PROJECTED)) {
      return 'g';
    }
    return source.is(BF.MANUSCRIPT) && "ace".indexOf(type) >= 0
        ? "tdf".charAt("ace".indexOf(type))
        : type;
  }

  private char levelByIssuance() {
    List<String> modes =
        Lists.transform(codes(BF.ISSUANCE_PROP, LcIssuance.class), LcIssuance::code);
    return modes.contains("serl")
        ? 's'
        : modes.contains("intg") ? 'i' : isComponentPart() ? 'a' : 'm';
  }

  private boolean isComponentPart() {
    return !source.is(BF.MONOGRAPH)
        && source.all().stream()
            .filter(each -> each.property().equals(BF.GENRE_FORM_PROP))
            .flatMap(each -> Text.namesOf(each).stream())
            .anyMatch(genre -> ComponentPart.named(genre.value()).isPresent());
  }

  private <C extends Enum<C> & Code> List<C> codes(IRI property, Class<C> list) {
    return source.all().stream()
        .filter(each -> each.property().equals(property))
        .flatMap(each -> Codes.find(list, each.value()).stream())
        .distinct()
        .toList();
  }

  private static List<? extends StatementPath> matches(PositionRow row, Fact statement) {
    if (!row.isBackward() || !statement.property().equals(row.path().get(0).property())) {
      return List.of();
    }
    return (row.path().size() == 1
            ? List.of(statement)
            : statement.follow(row.path().get(1).property()))
        .stream().filter(each -> row.term().filter(each.value()::equals).isPresent()).toList();
  }

  /**
   * Sets the positions whose terms the record has. A term that stands for several codes sets none.
   */
  private void code(String kind, StringBuilder data, List<Fact> all) {
    List<PositionRow> rows = source.rows.positionsOf(kind);
    Set<Value> values =
        all.stream()
            .flatMap(
                each -> Stream.concat(Stream.of(each), each.follow(BF.PROJECTION_PROP).stream()))
            .map(Fact::value)
            .collect(toSet());
    for (PositionRow row : rows) {
      if (row.term().filter(values::contains).isEmpty()) {
        continue;
      }
      List<? extends StatementPath> found =
          all.stream().flatMap(each -> matches(row, each).stream()).toList();
      boolean isCertain =
          rows.stream()
                  .filter(other -> other.start() == row.start() && other.term().equals(row.term()))
                  .count()
              == 1;
      // Such as a former frequency beside the current one.
      boolean hasRival =
          row.end() - row.start() == row.code().length()
              && rows.stream()
                  .anyMatch(
                      other ->
                          other.start() == row.start()
                              && !other.term().equals(row.term())
                              && other.path().get(0).property().equals(row.path().get(0).property())
                              && other.term().filter(values::contains).isPresent());
      if (!found.isEmpty() && (data.isEmpty() || (isCertain && !hasRival && place(row, data)))) {
        // A term with a thesaurus is a heading too.
        found.stream().filter(each -> each.follow(BF.SOURCE_PROP).isEmpty()).forEach(source::cover);
      }
    }
  }

  private static boolean place(PositionRow row, StringBuilder data) {
    if (data.charAt(row.start()) == '|') {
      data.replace(row.start(), row.end(), " ".repeat(row.end() - row.start()));
    }
    int free = data.substring(row.start(), row.end()).indexOf(' ');
    if (free >= 0) {
      data.replace(row.start() + free, row.start() + free + row.code().length(), row.code());
    }
    return free >= 0;
  }

  /** A 007 for each carrier or medium that has a category. */
  private void addCarriers(List<Fact> all) {
    Set<Character> categories = new TreeSet<>();
    codes(BF.CARRIER_PROP, LcCarrier.class)
        .forEach(carrier -> categories.add(carrier.code().charAt(0)));
    codes(BF.MEDIA_PROP, LcMediaType.class).stream()
        .filter(medium -> medium != LcMediaType.PROJECTED)
        .forEach(medium -> categories.add(medium.code().charAt(0)));
    if (source.is(BF.CARTOGRAPHY)) {
      categories.add('a');
    }
    for (char category : categories) {
      if (LENGTHS_OF_007.containsKey(category)) {
        StringBuilder data =
            new StringBuilder(
                Strings.padEnd(category + "| ", requireNonNull(LENGTHS_OF_007.get(category)), '|'));
        code("007" + category, data, all);
        addControl("007", data.toString(), List.of());
      }
    }
  }

  void add() {
    addNumber();
    dateOf(BF.CREATION_DATE, LcStatus.NEW)
        .filter(date -> digitsOf(date).length() >= 8)
        .ifPresent(
            date -> {
              coded.replace(0, 6, digitsOf(date).substring(2, 8));
              source.cover(date);
            });
    dateOf(BF.CHANGE_DATE, LcStatus.CHANGED, LcStatus.DELETED)
        .filter(date -> digitsOf(date).length() >= 8)
        .ifPresent(
            date -> {
              addControl(
                  "005",
                  Strings.padEnd(digitsOf(date), 14, '0').substring(0, 14) + ".0",
                  List.of(date));
              leader.setCharAt(5, 'c');
            });
    if (!eventsWith(LcStatus.DELETED).isEmpty()) {
      leader.setCharAt(5, 'd');
    }
    stated(BF.STATUS_PROP).forEach(source::cover);
    addControl(Field.LEADER, MarcRecord.of(leader.toString(), List.of()).leader(), List.of());
    addControl("008", coded.toString(), List.of());
    addCataloguingSource();
  }

  private static String digitsOf(Fact date) {
    return CharMatcher.inRange('0', '9').retainFrom(date.value().stringValue());
  }

  private Stream<Fact> stated(IRI property) {
    return events.stream().flatMap(each -> each.follow(property).stream());
  }

  private List<Fact> eventsWith(LcStatus... statuses) {
    return events.stream()
        .filter(
            event ->
                event.follow(BF.STATUS_PROP).stream()
                    .flatMap(each -> LcStatus.find(each.value()).stream())
                    .anyMatch(List.of(statuses)::contains))
        // A converter's run is no change of the record.
        .filter(event -> event.follow(BF.GENERATION_PROCESS_PROP).isEmpty())
        .toList();
  }

  private Optional<Fact> dateOf(IRI property, LcStatus... statuses) {
    return Stream.concat(
            stated(property),
            eventsWith(statuses).stream().flatMap(each -> each.follow(BF.DATE).stream()))
        .filter(each -> each.value().isLiteral())
        .max(Comparator.comparing(each -> each.value().stringValue()));
  }

  private void addNumber() {
    Optional<Fact> number =
        stated(BF.IDENTIFIED_BY).filter(each -> !Text.namesOf(each).isEmpty()).findFirst();
    String name = source.out.counterparts(MarcTerms.RECORD).get(0).stringValue();
    if (number.isPresent()) {
      Text text = Text.namesOf(number.get()).get(0);
      addControl("001", text.value(), text.sources());
      number.get().follow(BF.ASSIGNER).stream()
          .flatMap(each -> agencyCode(each).stream())
          .findFirst()
          .ifPresent(code -> addControl("003", code.value(), code.sources()));
    } else if (!name.equals(source.instance.stringValue())) {
      addControl("001", name.substring(name.lastIndexOf('/') + 1), List.of());
    } else if (source.instance.isIRI()) {
      addControl(
          "001", Hashing.farmHashFingerprint64().hashString(name, UTF_8).toString(), List.of());
      source.add(new Draft("024", "7 ").add('a', name, List.of()).add('2', "uri", List.of()));
    }
  }

  static Optional<Text> agencyCode(StatementPath agency) {
    return Text.allOf(agency.follow(BF.CODE)).stream()
        .findFirst()
        .or(
            () ->
                Vocabularies.codeIn(Vocabularies.BASE + "organizations/", agency.value())
                    .map(code -> Text.of(Ascii.toUpperCase(code), List.of(agency))))
        .or(() -> Text.namesOf(agency).stream().findFirst());
  }

  private void addCataloguingSource() {
    Draft draft = new Draft("040", "  ");
    Stream.concat(
            eventsWith(LcStatus.NEW).stream().flatMap(each -> each.follow(BF.AGENT_PROP).stream()),
            stated(BF.ASSIGNER))
        .flatMap(each -> agencyCode(each).stream())
        .findFirst()
        .ifPresent(code -> draft.addEach("", 'a', List.of(code)));
    stated(BF.DESCRIPTION_LANGUAGE)
        .map(Language::of)
        .filter(each -> each.code().isPresent())
        .findFirst()
        .ifPresent(
            language -> draft.add('b', language.code().orElseThrow().code(), language.sources()));
    ListMultimap<String, StatementPath> conventions = LinkedListMultimap.create();
    for (Fact rules : stated(BF.DESCRIPTION_CONVENTIONS_PROP).toList()) {
      Vocabularies.codeIn(Vocabularies.BASE + "descriptionConventions/", rules.value())
          .or(() -> Text.namesOf(rules).stream().map(Text::value).findFirst())
          .filter(code -> !code.equals("isbd") && !code.equals("aacr"))
          .ifPresent(code -> conventions.putAll(code, RecordValue.of(rules).sources()));
    }
    Multimaps.asMap(conventions).forEach((code, sources) -> draft.add('e', code, sources));
    for (Text note : stated(BF.NOTE_PROP).flatMap(each -> Text.namesOf(each).stream()).toList()) {
      Field.ofKey(note.value())
          .filter(field -> field.tag().equals("040") && !draft.has('c'))
          .ifPresent(field -> draft.addAll(field.all("cd"), List.of(), note.sources()));
    }
    for (Text code :
        stated(BF.DESCRIPTION_MODIFIER).flatMap(each -> agencyCode(each).stream()).toList()) {
      if (draft.main.stream()
          .anyMatch(part -> part.code() == 'd' && part.text().value().equals(code.value()))) {
        code.sources().forEach(source::cover);
      } else {
        draft.addEach("", 'd', List.of(code));
      }
    }
    source.add(draft);
  }

  private void addControl(String tag, String data, List<? extends StatementPath> sources) {
    source.add(new Draft(tag, "  ").add(Subfield.NO_CODE, data, sources));
  }
}
