package org.bibmodels.marc.internal.tomarc;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.codes.LcStatus;
import org.bibmodels.bibframe.record.Provision;
import org.bibmodels.core.values.CatalogueDate;
import org.bibmodels.mapping.Fact;
import org.bibmodels.marc.internal.Vocabularies;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;

/** The fields 264 and 044, and the dates and the place of the 008. */
final class ImprintFields {
  private static final String YEAR = "([\\dX]{4})[?~%]?";
  private static final Pattern SINGLE = Pattern.compile(YEAR + "(?:-(\\d\\d)(?:-(\\d\\d))?)?.?");
  private static final Pattern SPAN =
      Pattern.compile(YEAR + "(?:-[\\d-]+)?/(?:" + YEAR + "(?:-[\\d-]+)?|(\\.\\.))?");
  private static final Pattern ONE_OF = Pattern.compile("\\[" + YEAR + "(?:\\.\\.|,)" + YEAR + "]");

  private ImprintFields() {}

  static void add(Source source) {
    List<Fact> activities = source.unused(BF.PROVISION_ACTIVITY_PROP);
    boolean hasDate =
        activities.stream().anyMatch(each -> !each.follow(BFLC.SIMPLE_DATE).isEmpty());
    for (Fact each : activities) {
      IRI kind = Provision.of(each).kind();
      List<Fact> statements =
          source.about(
              source.instance, requireNonNull(Vocabularies.PROVISION_STATEMENTS.get(kind)));
      String order =
          statements.stream().map(statement -> statement.value().stringValue()).collect(joining());
      List<Fact> current =
          each.follow(BF.STATUS_PROP).stream()
              .filter(status -> status.value().equals(LcStatus.CURRENT.iri()))
              .toList();
      Draft draft =
          new Draft(
              "264",
              (current.isEmpty() || activities.size() == 1 ? " " : "3")
                  + Vocabularies.PROVISIONS.inverse().get(kind));
      draft
          .addEach(" ;", 'a', parts(each, BFLC.SIMPLE_PLACE, BF.PLACE_PROP, order))
          .addEach(" :", 'b', parts(each, BFLC.SIMPLE_AGENT, BF.AGENT_PROP, order));
      List<Text> dates = Text.allOf(each.follow(BFLC.SIMPLE_DATE));
      draft.addEach(
          ",", 'c', dates.isEmpty() && !(hasDate && isCoded(each)) ? readable(each) : dates);
      if (!draft.main.isEmpty()) {
        RowFields.addDetails(source, draft, each::follow);
        source.add(draft.has('c') ? draft.closed() : draft);
        Iterables.concat(
                current, statements, source.about(source.instance, BF.PROVISION_ACTIVITY_STATEMENT))
            .forEach(source::cover);
      }
    }
    for (Text date : Text.allOf(source.unused(BF.COPYRIGHT_DATE))) {
      source.add(
          new Draft("264", " 4")
              .add(
                  'c',
                  (Character.isDigit(date.value().charAt(0)) ? "©" : "") + date.value(),
                  date.sources()));
    }
  }

  /** As transcribed, in the order of the whole statement; or else the names of what is linked. */
  private static List<Text> parts(Fact activity, IRI transcribed, IRI linked, String order) {
    List<Text> texts = new ArrayList<>(Text.allOf(activity.follow(transcribed)));
    texts.sort(
        Comparator.comparingInt(
            each -> order.indexOf(CharMatcher.anyOf("[]").trimFrom(each.value()))));
    return texts.isEmpty()
        ? activity.follow(linked).stream()
            .filter(each -> countryOf(each).isEmpty())
            .flatMap(each -> Text.namesOf(each).stream())
            .toList()
        : texts;
  }

  private static boolean isCoded(Fact activity) {
    return activity.follow(BF.DATE).stream()
        .allMatch(each -> each.value() instanceof Literal date && CatalogueDate.isCoded(date));
  }

  /** A coded date is the cataloguer's, and so goes in brackets. */
  private static List<Text> readable(Fact activity) {
    return Text.allOf(activity.follow(BF.DATE)).stream()
        .map(
            date ->
                isCoded(activity) && !date.value().startsWith("[")
                    ? date.with(
                        "["
                            + date.value().replace("/..", "-").replace('/', '-').replace('X', '-')
                            + "]")
                    : date.with(date.value().replace("..", "-")))
        .toList();
  }

  private static Optional<String> countryOf(Fact place) {
    return Vocabularies.codeIn(Vocabularies.BASE + "countries/", place.value())
        .filter(code -> code.length() == 2 || code.length() == 3);
  }

  /** Positions 6 to 17 of the 008. */
  static String coded(Source source, char level) {
    List<Fact> activities =
        new ArrayList<>(source.about(source.instance, BF.PROVISION_ACTIVITY_PROP));
    activities.sort(
        Comparator.comparing(each -> !Provision.of(each).kind().equals(BF.PUBLICATION)));
    List<Fact> countries =
        activities.stream()
            .flatMap(each -> each.follow(BF.PLACE_PROP).stream())
            .filter(each -> countryOf(each).isPresent())
            .toList();
    countries.forEach(source::cover);
    List<String> codes =
        countries.stream().flatMap(each -> countryOf(each).stream()).distinct().toList();
    if (codes.size() > 1) {
      Draft draft = new Draft("044", "  ");
      codes.forEach(code -> draft.add('a', code, List.of()));
      source.add(draft);
    }
    Optional<Fact> coded =
        activities.stream()
            .filter(ImprintFields::isCoded)
            .flatMap(each -> each.follow(BF.DATE).stream())
            .findFirst();
    coded.ifPresent(source::cover);
    String date =
        coded
            .map(each -> each.value().stringValue())
            .or(
                () ->
                    activities.stream()
                        .flatMap(each -> Provision.dateOf(List.of(Provision.of(each))).stream())
                        .flatMap(each -> edtfOf(each.asDate()).stream())
                        .findFirst())
            .orElse("");
    Optional<String> copyright =
        Text.allOf(source.about(source.instance, BF.COPYRIGHT_DATE)).stream()
            .flatMap(each -> CatalogueDate.of(each.value()).year().stream())
            .findFirst();
    return dates(date, copyright, level).replace('X', 'u')
        + Strings.padEnd(codes.isEmpty() ? "xx" : codes.get(0), 3, ' ');
  }

  /**
   * One date between two years is written as a choice, since an interval would be a run of years.
   */
  private static Optional<String> edtfOf(CatalogueDate date) {
    return date.edtf()
        .map(
            edtf ->
                date.isSpan()
                    ? edtf
                    : edtf.replaceFirst("^(\\d{4})\\W?/(\\d{4})\\W?$", "[$1..$2]"));
  }

  private static String dates(String edtf, Optional<String> copyright, char level) {
    boolean continues = level == 's' || level == 'i';
    Matcher single = SINGLE.matcher(edtf);
    Matcher span = SPAN.matcher(edtf);
    Matcher oneOf = ONE_OF.matcher(edtf);
    if (span.matches()) {
      boolean hasEnd = span.group(2) != null && !span.group(2).equals("XXXX");
      String end = hasEnd ? span.group(2) : span.group(3) != null ? "9999" : "uuuu";
      return (!continues
              ? (level == 'c' ? "i" : "m")
              : hasEnd ? "d" : span.group(3) != null ? "c" : "u")
          + span.group(1)
          + end;
    } else if (continues) {
      return "u" + (single.matches() ? single.group(1) : "uuuu") + "uuuu";
    } else if (oneOf.matches()) {
      return "q" + oneOf.group(1) + oneOf.group(2);
    } else if (!single.matches()) {
      return copyright.map(year -> "s" + year + "    ").orElse("nuuuuuuuu");
    }
    return single.group(2) != null
        ? "e" + single.group(1) + single.group(2) + requireNonNullElse(single.group(3), "  ")
        : copyright
            .map(year -> "t" + single.group(1) + year)
            .orElse("s" + single.group(1) + "    ");
  }
}
