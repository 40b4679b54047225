package org.bibmodels.marc.internal.tobibframe;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.codes.LcStatus;
import org.bibmodels.core.values.AgentName;
import org.bibmodels.core.values.CatalogueDate;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.Vocabularies;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** The imprint, as transcribed in 26X and as coded in the 008 and the 044. */
final class ProvisionFields {
  private static final Pattern YEAR = Pattern.compile("[12][\\du]{3}|0[1-9]\\d\\d");
  private static final Pattern DAY = Pattern.compile("(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])?");
  private static final Pattern COUNTRY = Pattern.compile("[a-z]{2,3}");

  private ProvisionFields() {}

  static List<Node> read(Conversion conversion, SourceField source) {
    Field field = source.field;
    if (field.tag().equals("264") && source.partner.second() == '4') {
      field.all("c").forEach(date -> conversion.instance.text(BF.COPYRIGHT_DATE, source, date));
      return List.of();
    } else if (field.tag().equals("262") && field.has('d')) {
      // In its oldest form, the field has the label's number before the date.
      field
          .all("c")
          .forEach(
              number ->
                  conversion
                      .instance
                      .child(BF.IDENTIFIED_BY, BF.AUDIO_ISSUE_NUMBER, number.text())
                      .text(RDF.VALUE, source, number));
      return activities(conversion, source, BF.PUBLICATION, "a", "b", "d");
    } else if (field.tag().equals("261")) {
      // The place and the date are those of the release, if a company has released the film.
      boolean isReleased = field.has('b');
      List<Node> events =
          new ArrayList<>(
              activities(
                  conversion,
                  source,
                  BF.PRODUCTION,
                  isReleased ? "" : "f",
                  "ae",
                  isReleased ? "" : "d"));
      events.addAll(
          isReleased ? activities(conversion, source, BF.PUBLICATION, "f", "b", "d") : List.of());
      return events;
    }
    List<Node> nodes =
        new ArrayList<>(
            activities(conversion, source, kindOf(source.partner, conversion), "a", "b", "c"));
    if (field.tag().equals("260")) {
      nodes.addAll(activities(conversion, source, BF.MANUFACTURE, "e", "f", "g"));
    }
    return nodes;
  }

  private static IRI kindOf(Field field, Conversion conversion) {
    return field.tag().equals("264")
        ? Vocabularies.PROVISIONS.getOrDefault(field.second(), BF.PUBLICATION)
        : field.has('b') ? BF.PUBLICATION : unnamedKind(conversion);
  }

  /** A manuscript is made, and not published. */
  private static IRI unnamedKind(Conversion conversion) {
    return "dft".indexOf(conversion.type()) >= 0 ? BF.PRODUCTION : BF.PUBLICATION;
  }

  /** One for each agent with places of its own. */
  private static List<Node> activities(
      Conversion conversion,
      SourceField source,
      IRI kind,
      String places,
      String agents,
      String dates) {
    List<Subfield> parts = source.field.all(places + agents + dates);
    parts.removeIf(each -> Isbd.strip(each.text()).isEmpty());
    List<Node> nodes = new ArrayList<>(1);
    boolean hasAgent = false;
    for (int i = 0; i < parts.size(); i++) {
      Subfield each = parts.get(i);
      boolean distributes =
          kind.equals(BF.PUBLICATION)
              && !source.partner.has('6')
              && parts.subList(i, parts.size()).stream()
                  .filter(later -> later.isIn(agents))
                  .limit(1)
                  .anyMatch(agent -> AgentName.of(agent.text()).namesDistributor());
      if (nodes.isEmpty()
          || (hasAgent && distributes && each.isIn(agents))
          || (hasAgent
              && each.isIn(places)
              && parts.subList(i, parts.size()).stream().anyMatch(later -> later.isIn(agents)))) {
        nodes.add(
            activity(
                conversion,
                distributes && !nodes.isEmpty() ? BF.DISTRIBUTION : kind,
                source.identity + nodes.size()));
        hasAgent = false;
      }
      hasAgent |= each.isIn(agents);
      if (!each.isIn(dates)) {
        nodes
            .get(nodes.size() - 1)
            .text(
                each.isIn(places) ? BFLC.SIMPLE_PLACE : BFLC.SIMPLE_AGENT,
                source,
                balanced(each, parts),
                List.of(each));
      }
    }
    for (Node node : nodes) {
      parts.stream()
          .filter(each -> each.isIn(dates))
          .forEach(
              date -> node.text(BFLC.SIMPLE_DATE, source, balanced(date, parts), List.of(date)));
      if (source.partner.first() == '3') {
        node.term(BF.STATUS_PROP, LcStatus.CURRENT, BF.STATUS);
      }
    }
    if (!parts.isEmpty()) {
      conversion.instance.text(
          requireNonNull(Vocabularies.PROVISION_STATEMENTS.get(kind)),
          source,
          withoutParentheses(Isbd.strip(Subfield.join(parts))),
          List.of());
    }
    return nodes;
  }

  private static String balanced(Subfield part, List<Subfield> all) {
    String text = Isbd.strip(part.text());
    return part.withOwnBrackets(part.isIn("efg") ? withoutParentheses(text) : text, all);
  }

  /** Those around the whole of a printer's statement. */
  private static String withoutParentheses(String text) {
    String open =
        text.startsWith("(") && (text.indexOf(')') < 0 || text.indexOf(')') == text.length() - 1)
            ? text.substring(1)
            : text;
    return open.endsWith(")") && open.indexOf('(') < 0
        ? Isbd.strip(open.substring(0, open.length() - 1))
        : open;
  }

  private static Node activity(Conversion conversion, IRI kind, String identity) {
    return conversion
        .instance
        .child(BF.PROVISION_ACTIVITY_PROP, BF.PROVISION_ACTIVITY, kind.getLocalName() + identity)
        .is(kind);
  }

  /** The coded date and place go on the event of that year, or else on the first publication. */
  static void readCoded(Conversion conversion) {
    Optional<Field> imprint =
        conversion.record.fields().stream()
            .filter(
                each ->
                    List.of("260", "262", "264").contains(each.tag())
                        && each.second() != '4'
                        && !Isbd.strip(Subfield.join(each.all("abc"))).isEmpty())
            .min(
                Comparator.<Field, Boolean>comparing(each -> !isCoded(each, conversion))
                    .thenComparing(each -> !kindOf(each, conversion).equals(BF.PUBLICATION)));
    boolean isCollection = "ik".indexOf(conversion.coded.charAt(6)) >= 0;
    Supplier<Node> activity =
        Suppliers.memoize(
            () ->
                activity(
                    conversion,
                    imprint
                        .map(field -> kindOf(field, conversion))
                        .orElse(isCollection ? BF.PRODUCTION : unnamedKind(conversion)),
                    imprint.map(field -> SourceField.plain(field).identity + 0).orElse("")));
    dateOf(conversion.coded).ifPresent(date -> activity.get().put(BF.DATE, edtf(date)));
    if (conversion.coded.charAt(6) == 't'
        && conversion.record.fields().stream()
            .noneMatch(each -> each.tag().equals("264") && each.second() == '4')) {
      yearAt(conversion.coded, 11)
          .ifPresent(year -> conversion.instance.put(BF.COPYRIGHT_DATE, edtf(year)));
    }
    String country = CharMatcher.anyOf(" |").trimFrom(conversion.coded.substring(15, 18));
    boolean hasCountry =
        COUNTRY.matcher(country).matches() && !country.equals("xx") && !country.equals("vp");
    if (hasCountry) {
      activity.get().put(BF.PLACE_PROP, Vocabularies.term("countries", country));
    }
    conversion
        .record
        .find("044")
        .ifPresent(
            countries -> {
              for (Subfield each : countries.all("a")) {
                if (COUNTRY.matcher(each.text().strip()).matches()) {
                  activity
                      .get()
                      .put(
                          BF.PLACE_PROP, Vocabularies.term("countries", each.text().strip()), each);
                }
              }
              // By the format's rule, the first is the country of the 008.
              countries
                  .find('c')
                  .filter(first -> hasCountry)
                  .ifPresent(first -> conversion.cover(first, Outcome.GENERALIZED));
            });
  }

  /**
   * Of a film that is distributed again, the 008 has the year and the country of the distribution.
   */
  private static boolean isCoded(Field imprint, Conversion conversion) {
    return imprint.second() != '3'
        && imprint.second() != '0'
        && (imprint.text('c').contains(conversion.coded.substring(7, 11))
            || (imprint.second() != '2' && CatalogueDate.of(imprint.text('c')).year().isEmpty()));
  }

  private static Optional<String> dateOf(String coded) {
    Optional<String> second = yearAt(coded, 11);
    return yearAt(coded, 7)
        .flatMap(
            first ->
                Optional.ofNullable(
                    switch (coded.charAt(6)) {
                      case 's', 't', 'r', 'p' -> first;
                      case 'e' -> {
                        Matcher day = DAY.matcher(coded.substring(11, 15));
                        yield !day.lookingAt()
                            ? first
                            : first
                                + "-"
                                + day.group(1)
                                + (day.group(2) == null ? "" : "-" + day.group(2));
                      }
                      case 'q' ->
                          second
                              .filter(last -> !last.equals(first))
                              .map(
                                  last ->
                                      "["
                                          + first.replace('X', '0')
                                          + ".."
                                          + last.replace('X', '9')
                                          + "]")
                              .orElse(second.isPresent() ? first : first + "?");
                      case 'c', 'd', 'i', 'k', 'm', 'u' ->
                          second.filter(first::equals).isPresent() || coded.startsWith("    ", 11)
                              ? first
                              : first
                                  + "/"
                                  + second.orElse(coded.startsWith("9999", 11) ? ".." : "XXXX");
                      default -> null;
                    }));
  }

  private static Optional<String> yearAt(String coded, int start) {
    return Optional.of(coded.substring(start, start + 4))
        .filter(year -> YEAR.matcher(year).matches())
        .map(year -> year.replace('u', 'X'));
  }

  static Literal edtf(String date) {
    return SimpleValueFactory.getInstance().createLiteral(date, Vocabularies.EDTF);
  }
}
