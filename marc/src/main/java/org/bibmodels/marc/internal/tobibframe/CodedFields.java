package org.bibmodels.marc.internal.tobibframe;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.LcCarrier;
import org.bibmodels.bibframe.codes.LcContentType;
import org.bibmodels.bibframe.codes.LcMediaType;
import org.bibmodels.bibframe.codes.LcNoteType;
import org.bibmodels.core.Code;
import org.bibmodels.core.Codes;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.PlayingTime;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.Vocabularies;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** The data fields whose values are codes, dates or times in a form of MARC's own. */
final class CodedFields {
  private static final Pattern DATE =
      Pattern.compile(
          "d?([12]\\d{3})(0[1-9]|1[0-2])?(?:(?<=\\d{6})(0[1-9]|[12]\\d|3[01]))?(?:-*|\\d+[-+.\\d]*)");
  private static final Pattern PERIOD = Pattern.compile("([o-y])([\\d-])([o-y])([\\d-])");
  private static final Pattern TIME = Pattern.compile("(\\d\\d)([0-5]\\d)([0-5]\\d)");

  private CodedFields() {}

  static List<Node> read(Conversion conversion, SourceField source) {
    Field field = source.field;
    Node work = conversion.work;
    switch (field.tag()) {
      case "033" ->
          readDates(
              field.all("a"),
              field.first() == '2' && field.second() == '0',
              field.second() == '0',
              () -> work.child(BF.CAPTURE_PROP, BF.CAPTURE, source.identity),
              BF.DATE);
      case "045" -> {
        readDates(field.all("b"), field.first() == '2', true, () -> work, BF.TEMPORAL_COVERAGE);
        field.all("a").forEach(period -> readPeriod(work, period));
      }
      case "046" -> {
        readDates(field.all("kl"), true, field.has('k'), () -> work, BF.ORIGIN_DATE);
        readDates(field.all("mn"), true, field.has('m'), () -> work, BF.VALID_DATE);
      }
      case "047", "048" -> {
        for (Subfield each : field.second() == ' ' ? field.all("ab") : List.<Subfield>of()) {
          boolean isForm = field.tag().equals("047");
          if (FixedFields.readPositions(
              conversion,
              isForm ? "music" : "048",
              " ".repeat(isForm ? 18 : 0) + each.text().strip(),
              null)) {
            conversion.cover(each, isForm ? Outcome.MAPPED : Outcome.GENERALIZED);
          }
        }
      }
      case "052" -> readArea(work, field);
      case "306" -> readTimes(conversion, field.all("a"));
      case "336" ->
          readTypes(conversion, source, LcContentType.class, work, BF.CONTENT_PROP, BF.CONTENT);
      case "337" ->
          readTypes(
              conversion, source, LcMediaType.class, conversion.instance, BF.MEDIA_PROP, BF.MEDIA);
      case "338" ->
          readTypes(
              conversion,
              source,
              LcCarrier.class,
              conversion.instance,
              BF.CARRIER_PROP,
              BF.CARRIER);
      case "362" ->
          field.all("a").forEach(issues -> readIssues(conversion.instance, source, issues));
      default -> readNormalizedIssue(conversion, source);
    }
    return List.of();
  }

  private static void readDates(
      List<Subfield> dates, boolean isRange, boolean isWanted, Supplier<Node> owner, IRI property) {
    List<String> values = new ArrayList<>();
    for (Subfield each : dates) {
      Matcher date = DATE.matcher(each.text().strip());
      if (!date.matches() || !isWanted) {
        return;
      }
      values.add(Joiner.on('-').skipNulls().join(date.group(1), date.group(2), date.group(3)));
    }
    if (isRange && values.size() == 2) {
      owner.get().put(property, ProvisionFields.edtf(String.join("/", values)), dates);
    } else {
      IntStream.range(0, values.size())
          .forEach(
              i -> owner.get().put(property, ProvisionFields.edtf(values.get(i)), dates.get(i)));
    }
  }

  /** A letter for the century, from o for the years from 1000, and a digit for the decade. */
  private static void readPeriod(Node work, Subfield code) {
    Matcher period = PERIOD.matcher(code.text().strip());
    if (period.matches()) {
      IntFunction<String> decade =
          group ->
              (10 + period.group(group).charAt(0) - 'o')
                  + period.group(group + 1).replace('-', 'X')
                  + "X";
      String first = decade.apply(1);
      work.put(
          BF.TEMPORAL_COVERAGE,
          ProvisionFields.edtf(
              first.equals(decade.apply(3)) ? first : first + "/" + decade.apply(3)),
          code);
    }
  }

  private static void readArea(Node work, Field field) {
    for (Subfield area :
        field.first() == ' ' && Vocabularies.isCode(field.text('a'))
            ? field.all(field.has('b') ? "b" : "a")
            : List.<Subfield>of()) {
      if (Vocabularies.isCode(area.text().strip())) {
        String number = field.text('a') + (area.code() == 'b' ? "." + area.text().strip() : "");
        work.put(
            BF.GEOGRAPHIC_COVERAGE_PROP,
            iri("http://id.loc.gov/authorities/classification/G" + number),
            List.of(area, field.find('a').orElseThrow()));
      }
    }
  }

  /** Several are those of the parts, and none is that of the whole. */
  private static void readTimes(Conversion conversion, List<Subfield> times) {
    if (times.size() == 1) {
      readTime(conversion, times.get(0));
      return;
    }
    String text =
        times.stream()
            .flatMap(each -> PlayingTime.of(each.text().strip()).readable().stream())
            .collect(joining("; "));
    if (!text.isEmpty()) {
      conversion
          .instance
          .child(BF.NOTE_PROP, BF.NOTE, text)
          .put(RDFS.LABEL, literal("Durations: " + text), times);
    }
  }

  private static void readTime(Conversion conversion, Subfield subfield) {
    Matcher time = TIME.matcher(subfield.text().strip());
    if (time.matches()) {
      Duration length =
          Duration.parse("PT" + time.group(1) + "H" + time.group(2) + "M" + time.group(3) + "S");
      conversion.instance.put(
          BF.DURATION,
          SimpleValueFactory.getInstance().createLiteral(length.toString(), XSD.DURATION),
          subfield);
    }
  }

  private static <C extends Enum<C> & Code> void readTypes(
      Conversion conversion,
      SourceField source,
      Class<C> list,
      Node owner,
      IRI property,
      IRI type) {
    Field field = source.field;
    boolean isOfRda = !field.has('2') || field.text('2').startsWith("rda");
    List<Subfield> names = field.all("a");
    List<Subfield> codes = field.all("b");
    for (int i = 0; i < Math.max(names.size(), codes.size()); i++) {
      Optional<Subfield> name = Optional.ofNullable(Iterables.get(names, i, null));
      Optional<Subfield> code = Optional.ofNullable(Iterables.get(codes, i, null));
      // A slip is likelier in the code than in the words.
      Optional<C> known =
          name.flatMap(
                  each ->
                      Stream.of(list.getEnumConstants())
                          .filter(
                              term -> Ascii.equalsIgnoreCase(term.label(), Isbd.strip(each.text())))
                          .findFirst())
              .or(() -> code.flatMap(each -> Codes.withCode(list, each.text())))
              .filter(term -> isOfRda);
      List<Subfield> from = new ArrayList<>(field.all("02"));
      name.ifPresent(from::add);
      code.ifPresent(from::add);
      if (known.isPresent()) {
        owner.put(property, known.get().iri(), from);
        new Node(conversion, known.get().iri(), false)
            .is(type)
            .put(RDFS.LABEL, literal(known.get().label()));
      } else if (name.isPresent()) {
        Node term =
            owner.child(property, type, source.identity + i).text(RDFS.LABEL, source, name.get());
        field
            .find('2')
            .ifPresent(
                scheme -> term.child(BF.SOURCE_PROP, BF.SOURCE, "").text(BF.CODE, source, scheme));
      }
    }
  }

  /** With more than one hyphen, it is not certain which parts the first issue from the last. */
  private static void readIssues(Node instance, SourceField source, Subfield issues) {
    String text = Isbd.strip(issues.text());
    int hyphen = text.endsWith("-") ? text.length() - 1 : text.indexOf('-');
    if (hyphen < 0
        || hyphen != text.lastIndexOf('-')
        || text.contains(";")
        || text.substring(0, hyphen).contains("- ")) {
      instance
          .child(BF.NOTE_PROP, BF.NOTE, source.identity)
          .is(LcNoteType.NUMBERING.iri())
          .text(RDFS.LABEL, source, text, List.of(issues));
      return;
    }
    instance.text(
        BF.FIRST_ISSUE,
        source,
        text.substring(0, hyphen).strip(),
        hyphen == 0 ? List.of() : List.of(issues));
    instance.text(
        BF.LAST_ISSUE,
        source,
        text.substring(hyphen + 1).strip(),
        hyphen == text.length() - 1 ? List.of() : List.of(issues));
  }

  /** Field 363 restates the 362 for machines. */
  private static void readNormalizedIssue(Conversion conversion, SourceField source) {
    List<Subfield> parts = source.field.all("abcdijkl");
    if (conversion.record.has("362")) {
      source.field.all("abcdijkl8").forEach(each -> conversion.cover(each, Outcome.GENERALIZED));
    } else if (source.field.first() != ' ') {
      conversion.instance.text(
          source.field.first() == '0' ? BF.FIRST_ISSUE : BF.LAST_ISSUE,
          source,
          parts.stream().map(Subfield::text).collect(joining(", ")),
          parts);
    }
  }
}
