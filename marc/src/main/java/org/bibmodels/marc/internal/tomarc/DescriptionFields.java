package org.bibmodels.marc.internal.tomarc;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.LcCarrier;
import org.bibmodels.bibframe.codes.LcContentType;
import org.bibmodels.bibframe.codes.LcMediaType;
import org.bibmodels.bibframe.record.Identifier;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.Code;
import org.bibmodels.core.Codes;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.PlayingTime;
import org.bibmodels.mapping.Fact;
import org.bibmodels.marc.internal.ControlNumber;
import org.eclipse.rdf4j.model.IRI;

/** The fields of the description that join several statements, or need a form of MARC's own. */
final class DescriptionFields {
  private DescriptionFields() {}

  static void add(Source source) {
    TitleStatement.reserve(source);
    addTypes(source, "336", BF.CONTENT_PROP, LcContentType.class, "rdacontent");
    addTypes(source, "337", BF.MEDIA_PROP, LcMediaType.class, "rdamedia");
    addTypes(source, "338", BF.CARRIER_PROP, LcCarrier.class, "rdacarrier");
    for (Fact each : source.unused(BF.IDENTIFIED_BY)) {
      if (each.valueIs(BF.OCLC_NUMBER)
          || (each.valueIs(BF.LOCAL) && each.follow(BF.SOURCE_PROP).isEmpty())) {
        Identifier.allOf(each)
            .forEach(
                number ->
                    controlNumber(each, number)
                        .ifPresent(
                            text ->
                                source.add(
                                    new Draft("035", "  ")
                                        .addEach(
                                            "", number.isValid() ? 'a' : 'z', List.of(text)))));
      }
    }
    addIssues(source);
    addTimes(source);
    // These come one for each script, with nothing to tie them together.
    for (List<Text> texts : Text.pairs(Text.allOf(source.unused(BF.EDITION_STATEMENT)))) {
      source.add(new Draft("250", "  ").addOne("", 'a', texts, "; ").closed());
    }
  }

  /** With its agency before it. */
  static Optional<Text> controlNumber(StatementPath statement, Identifier number) {
    Optional<Text> agency =
        number.hasScheme(BF.OCLC_NUMBER)
            ? Optional.of(Text.of("OCoLC", List.of()))
            : number.hasScheme(BF.LCCN)
                ? Optional.of(Text.of("DLC", List.of()))
                : Stream.of(BF.ASSIGNER, BF.SOURCE_PROP)
                    .flatMap(property -> statement.follow(property).stream())
                    .flatMap(each -> ControlFields.agencyCode(each).stream())
                    .findFirst();
    return number
        .text()
        .map(
            value ->
                Text.of(
                        new ControlNumber(agency.map(Text::value).orElse(""), value.getLabel())
                            .toString(),
                        number.sources())
                    .citing(agency.map(Text::sources).orElse(List.of())));
  }

  private static <C extends Enum<C> & Code> void addTypes(
      Source source, String tag, IRI property, Class<C> list, String scheme) {
    for (Fact each : source.unused(property)) {
      Draft draft = new Draft(tag, "  ");
      Optional<C> known = Codes.find(list, each.value());
      if (known.isPresent()) {
        draft
            .add('a', known.get().label(), RecordValue.of(each).sources())
            .add('b', known.get().code(), List.of())
            .add('2', scheme, List.of());
      } else if (!Text.namesOf(each).isEmpty()) {
        RowFields.addDetails(source, draft.addEach("", 'a', Text.namesOf(each)), each::follow);
      }
      source.add(draft);
    }
  }

  private static void addIssues(Source source) {
    List<Text> first = Text.main(Text.allOf(source.unused(BF.FIRST_ISSUE)));
    List<Text> last = Text.main(Text.allOf(source.unused(BF.LAST_ISSUE)));
    if (first.size() == 1 && last.size() == 1) {
      source.add(
          new Draft("362", "0 ")
              .addEach(
                  "",
                  'a',
                  List.of(
                      first
                          .get(0)
                          .with(first.get(0).value() + "-" + last.get(0).value())
                          .citing(last.get(0).sources())))
              .closed());
    } else {
      first.forEach(
          each -> source.add(new Draft("362", "0 ").add('a', each.value() + "-", each.sources())));
      last.forEach(
          each ->
              source.add(
                  new Draft("362", "0 ").add('a', "-" + each.value(), each.sources()).closed()));
    }
  }

  private static void addTimes(Source source) {
    Draft times = new Draft("306", "  ");
    for (Text each : Text.allOf(source.unused(BF.DURATION))) {
      try {
        Duration time = Duration.parse(each.value());
        times.add(
            'a',
            String.format(
                Locale.ROOT,
                "%02d%02d%02d",
                time.toHours(),
                time.toMinutesPart(),
                time.toSecondsPart()),
            each.sources());
      } catch (DateTimeParseException e) {
        source.add(
            new Draft("500", "  ")
                .add(
                    'a',
                    "Duration: " + PlayingTime.of(each.value()).readable().orElse(each.value()),
                    each.sources())
                .closed());
      }
    }
    source.add(times);
  }
}
