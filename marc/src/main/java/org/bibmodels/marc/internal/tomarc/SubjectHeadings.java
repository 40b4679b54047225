package org.bibmodels.marc.internal.tomarc;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.SubjectHeading;
import org.bibmodels.mapping.Fact;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.Heading;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.Vocabularies;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** The fields 6XX and 752. */
final class SubjectHeadings {
  private static final ImmutableMap<IRI, String> TAGS =
      ImmutableMap.<IRI, String>builder()
          .put(MADSRDF.PERSONAL_NAME, "6001")
          .put(MADSRDF.FAMILY_NAME, "6003")
          .put(MADSRDF.CORPORATE_NAME, "6102")
          .put(MADSRDF.CONFERENCE_NAME, "6112")
          .put(MADSRDF.TITLE, "6300")
          .put(BF.EVENT, "647 ")
          .put(BF.TEMPORAL, "648 ")
          .put(MADSRDF.TEMPORAL, "648 ")
          .put(BF.PLACE, "651 ")
          .put(MADSRDF.GEOGRAPHIC, "651 ")
          .put(BF.PERSON, "6001")
          .put(BF.FAMILY, "6003")
          .put(BF.MEETING, "6112")
          .put(BF.ORGANIZATION, "6102")
          .buildOrThrow();

  private static final Pattern PERIOD =
      Pattern.compile("(?:To )?\\d{3,4}(?:-\\d{0,4})?\\.?|\\d\\d?(?:st|nd|rd|th) century\\.?");
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(?:Juvenile )?(?:[Ff]iction|[Pp]oetry|[Dd]rama)|Juvenile literature|Biography|Bibliography|Periodicals|Congresses|Dictionaries|Correspondence|Diaries|Guidebooks|Maps|Pictorial works|Early works to 1800|Translations into \\p{L}+)\\.?");

  private SubjectHeadings() {}

  static void add(Source source, List<Fact> statements) {
    for (Fact each : statements) {
      boolean isSubject = each.property().equals(BF.SUBJECT);
      if (source.isUsed(each)) {
        continue;
      }

      if (isSubject || each.property().equals(BF.GENRE_FORM_PROP)) {
        heading(source, each, !isSubject)
            .ifPresent(
                draft -> {
                  if (draft.tag.startsWith("6") && !draft.tag.equals("653")) {
                    addThesaurus(draft, each);
                    NameFields.addIdentities(draft, each, each.valueIs(BF.AGENT));
                    RowFields.addDetails(
                        source,
                        draft,
                        property ->
                            property.equals(BF.SOURCE_PROP) ? List.of() : each.follow(property));
                  }
                  source.add(draft);
                });
      }
    }
  }

  /** Before the rows take them for plain places. */
  static void addHierarchicalPlaces(Source source) {
    Map.of(BF.PLACE_PROP, "752", BF.SUBJECT, "662")
        .forEach(
            (property, tag) ->
                source.unused(property).stream()
                    .filter(each -> each.valueIs(MADSRDF.HIERARCHICAL_GEOGRAPHIC))
                    .forEach(each -> addPlace(source, each, tag)));
  }

  /** The parts of a heading, unless its label has been changed without them. */
  private static List<StatementPath> partsOf(Fact subject) {
    List<StatementPath> parts =
        subject.follow(MADSRDF.COMPONENT_LIST).stream()
            .limit(1)
            .flatMap(each -> RecordValue.membersOf(each).stream())
            .toList();
    List<Text> labels = Text.main(Text.namesOf(subject));
    String joined =
        parts.stream().map(each -> RecordValue.of(each).toString()).collect(joining("--"));
    boolean agrees =
        parts.stream().noneMatch(each -> Text.namesOf(each).isEmpty())
            && (labels.isEmpty()
                || labels.stream()
                    .anyMatch(label -> withoutStops(label.value()).equals(withoutStops(joined))));
    return agrees ? parts : List.of();
  }

  private static String withoutStops(String text) {
    return CharMatcher.anyOf(" .,").removeFrom(text);
  }

  private static void addPlace(Source source, Fact place, String tag) {
    Draft draft = new Draft(tag, "  ");
    for (StatementPath part : partsOf(place)) {
      Vocabularies.PLACES.entrySet().stream()
          .filter(each -> part.valueIs(each.getValue()))
          .findFirst()
          .ifPresent(
              kind ->
                  draft.addOne(
                      "",
                      kind.getKey(),
                      Text.namesOf(part).stream()
                          .map(each -> each.citing(RecordValue.of(place).sources()))
                          .toList(),
                      " "));
    }
    source.add(draft.closed());
  }

  private static Optional<Draft> heading(Source source, Fact subject, boolean isGenre) {
    List<Text> labels = Text.namesOf(subject);
    List<StatementPath> parts = partsOf(subject);
    if (subject.value().isLiteral()) {
      return labels.stream()
          .findFirst()
          .map(label -> new Draft("653", isGenre ? " 6" : "  ").addEach("", 'a', labels));
    } else if (!parts.isEmpty()) {
      return Optional.of(subdivided(subject, parts, isGenre));
    } else if (!subject.follow(BF.TITLE_PROP).isEmpty()) {
      return WorkHeadings.of(source, subject, '6');
    } else if (labels.isEmpty()) {
      return Optional.empty();
    }
    Text label = Text.main(labels).get(0);
    if (!isGenre && isOfUnknownKind(subject)) {
      Draft term = new Draft("653", "  ").addEach("", 'a', List.of(label));
      NameFields.addIdentities(term, subject, false);
      return Optional.of(term);
    }
    SubjectHeading text = SubjectHeading.of(label.value());
    if (subject.valueIs(BF.AGENT) && !text.isSubdivided()) {
      return NameFields.name(subject, '6')
          .map(
              draft -> {
                draft.tag = draft.tag.equals("720") ? "653" : draft.tag;
                draft.indicators = draft.tag.equals("653") ? "  " : draft.indicators;
                return draft.closed();
              });
    } else if (!text.isSubdivided()) {
      return Optional.of(mainPart(subject, isGenre).closed());
    }
    Draft draft = draftFor(subject, isGenre);
    // An edit of the label leaves the kinds of its other parts as they were.
    Map<String, Character> codes = new HashMap<>();
    subject
        .follow(MADSRDF.COMPONENT_LIST)
        .forEach(
            list ->
                RecordValue.membersOf(list)
                    .forEach(
                        part ->
                            codes.put(
                                withoutStops(RecordValue.of(part).toString()), codeOf(part))));
    text.parts()
        .forEach(
            part ->
                draft.add(
                    draft.main.isEmpty()
                        ? 'a'
                        : codes.getOrDefault(withoutStops(part), codeByWording(part, subject)),
                    part,
                    label.sources()));
    return Optional.of(draft.closed());
  }

  /** A 650 would say that it names no person, body or place. */
  private static boolean isOfUnknownKind(Fact subject) {
    Set<Value> types = subject.follow(RDF.TYPE).stream().map(Fact::value).collect(toSet());
    return types.equals(Set.of(BF.TOPIC, MADSRDF.AUTHORITY))
        && subject.follow(BFLC.MARC_KEY).isEmpty();
  }

  private static char codeByWording(String subdivision, Fact subject) {
    return PERIOD.matcher(subdivision).matches()
        ? 'y'
        : FORM.matcher(subdivision).matches() ? 'v' : subject.valueIs(BF.PLACE) ? 'z' : 'x';
  }

  private static char codeOf(StatementPath subdivision) {
    return Vocabularies.SUBDIVISIONS.entrySet().stream()
        .filter(each -> subdivision.valueIs(each.getValue()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse('x');
  }

  private static Draft draftFor(StatementPath term, boolean isGenre) {
    String start =
        isGenre
            ? "655 "
            : TAGS.entrySet().stream()
                .filter(each -> term.valueIs(each.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("650 ");
    return new Draft(start.substring(0, 3), start.charAt(3) + " ");
  }

  private static Draft mainPart(StatementPath term, boolean isGenre) {
    List<Text> names = Text.namesOf(term);
    Optional<Keys> key =
        Keys.of(term, names, field -> new Heading(field).mainText()).stream().findFirst();
    Draft draft = draftFor(term, isGenre);
    if (key.isEmpty()) {
      return draft.addEach(
          "",
          'a',
          Stream.concat(Text.main(names).stream().limit(1), Text.original(names).stream().limit(1))
              .toList());
    }
    Field field = key.get().field();
    if (!isGenre && (field.tag().startsWith("6") || field.tag().startsWith("1"))) {
      draft.tag = "6" + field.tag().substring(1);
      draft.indicators = field.first() + " ";
    }
    key.get().addTo(draft, each -> new Heading(each).main());
    return draft;
  }

  private static Draft subdivided(Fact subject, List<StatementPath> parts, boolean isGenre) {
    Draft draft = mainPart(parts.get(0), isGenre);
    for (StatementPath part : Iterables.skip(parts, 1)) {
      draft.addEach(
          "",
          codeOf(part),
          List.of(Text.main(Text.namesOf(part)).get(0).citing(RecordValue.of(subject).sources())));
    }
    for (Text original : Iterables.limit(Text.original(Text.namesOf(subject)), 1)) {
      List<Subfield> subfields =
          Keys.of(
                  subject,
                  List.of(original),
                  field ->
                      Stream.concat(
                              Stream.of(new Heading(field).mainText()),
                              new Heading(field)
                                  .subdivisions.stream().map(each -> Isbd.strip(each.text())))
                          .collect(joining("--")))
              .stream()
              .map(key -> key.field().subfields())
              .findFirst()
              .orElse(List.of(Subfield.of('a', original.value())));
      draft.original.clear();
      draft.addAll(List.of(), subfields, original.sources());
    }
    if (!parts.get(0).value().isIRI()) {
      // Straight after the main part, as it is of that alone.
      Draft ofMain = new Draft(draft.tag, draft.indicators);
      NameFields.addIdentities(ofMain, parts.get(0), false);
      draft.main.addAll(draft.main.size() - parts.size() + 1, ofMain.main);
    }
    return draft.closed();
  }

  private static void addThesaurus(Draft draft, Fact subject) {
    List<Fact> schemes = new ArrayList<>(subject.follow(BF.SOURCE_PROP));
    schemes.addAll(subject.follow(MADSRDF.IS_MEMBER_OF_MADS_SCHEME));
    char indicator =
        subject.value().stringValue().contains("id.loc.gov/authorities/subjects/") ? '0' : '4';
    for (Fact scheme : schemes) {
      Character known = Vocabularies.THESAURI.inverse().get(scheme.value());
      Optional<Text> code =
          Text.allOf(scheme.follow(BF.CODE)).stream()
              .findFirst()
              .or(
                  () ->
                      Stream.of("subjectSchemes/", "genreFormSchemes/")
                          .flatMap(
                              list ->
                                  Vocabularies.codeIn(Vocabularies.BASE + list, scheme.value())
                                      .stream())
                          .map(name -> Text.of(name, List.of(scheme)))
                          .findFirst());
      if (known != null || code.filter(text -> text.value().equals("lcsh")).isPresent()) {
        Draft.Part first = draft.main.get(0);
        draft.main.set(
            0,
            new Draft.Part(
                first.code(), first.text().citing(List.of(scheme)), first.before(), first.rank()));
        indicator = requireNonNullElse(known, '0');
        break;
      } else if (code.isPresent()) {
        draft.addEach("", '2', List.of(code.get()));
        indicator = '7';
        break;
      }
    }
    if (indicator == '4'
        && subject.value().stringValue().contains("id.loc.gov/authorities/genreForms/")) {
      draft.add('2', "lcgft", List.of());
      indicator = '7';
    }
    draft.indicators = "" + draft.indicators.charAt(0) + indicator;
  }
}
