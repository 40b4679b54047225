package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAM;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;

/** A transcribed series is a statement on the Manifestation, not a Work. */
final class Series {
  private Series() {}

  static Rule rule() {
    return Rule.forProperty("series", BF.RELATION_PROP, Series::map);
  }

  private static void map(Fact relation, Output out) {
    BibframeData source = Records.in(out);
    List<Fact> series =
        Relationship.allOf(relation).stream()
            .filter(each -> source.isTranscribedSeries(each.value()))
            .map(each -> Records.fact(each.link(), out))
            .toList();
    List<Fact> numbers = relation.follow(BF.SERIES_ENUMERATION);
    if (series.isEmpty() && numbers.isEmpty()) {
      return;
    }
    for (Resource manifestation : Levels.across(out, relation.subject(), RDAC.MANIFESTATION)) {
      for (Fact number : numbers) {
        IRI element = RDAM.NUMBERING_WITHIN_SEQUENCE;
        out.add(
                manifestation,
                element,
                MarkReader.plain(RDAM.SERIES_STATEMENT, number.value(), out))
            .from(number);
      }
      for (Fact each : series) {
        each.follow(BF.TITLE_PROP)
            .forEach(title -> addTitle(manifestation, relation, each, title, out));
      }
    }
  }

  private static void addTitle(
      Resource manifestation, Fact relation, Fact series, Fact title, Output out) {
    boolean restored = !MarkReader.elementsOf(title).isEmpty();
    for (Title each : restored ? List.<Title>of() : Title.allOf(title)) {

      IRI element =
          title.valueIs(BF.PARALLEL_TITLE) ? RDAM.PARALLEL_TITLE_OF_SERIES : RDAM.TITLE_OF_SERIES;
      Literal name = (Literal) MarkReader.plain(element, each.proper(), out);
      Written written = out.add(manifestation, element, name);
      List<Fact> parts =
          each.sources().stream()
              .filter(part -> !part.property().equals(BF.SUBTITLE))
              .map(part -> Records.fact(part, out))
              .toList();
      parts.forEach(written::from);
      relation
          .follow(BF.RELATIONSHIP_PROP)
          .forEach(kind -> NodeValues.citeWhole(written, kind, Outcome.MAPPED));
      // The element itself says that the title is transcribed.
      series
          .follow(BF.STATUS_PROP)
          .forEach(status -> NodeValues.citeWhole(written, status, Outcome.GENERALIZED));

      // With several series, only the whole statement says which number and ISSN go with which.
      List<Fact> issns =
          RecordValue.of(series).identifiers().stream()
              .filter(id -> id.hasScheme(BF.ISSN) && id.value().isLiteral())
              .map(id -> Records.fact(id.link(), out))
              .toList();
      List<Fact> numbers = inScriptOf(name, relation.follow(BF.SERIES_ENUMERATION));
      String additions = listed(", ISSN ", issns) + listed(" ; ", numbers);
      if (!additions.isEmpty()) {
        Written whole =
            out.add(
                manifestation,
                RDAM.SERIES_STATEMENT,
                Texts.like(name, name.getLabel() + additions));
        parts.forEach(whole::from);
        numbers.forEach(whole::from);
        issns.forEach(whole::generalizing);
      }
    }
  }

  /** A number that comes in two scripts goes with the title in the same one. */
  private static List<Fact> inScriptOf(Literal title, List<Fact> numbers) {
    List<Fact> same =
        numbers.stream()
            .filter(
                each ->
                    each.value() instanceof Literal number
                        && number.getLanguage().equals(title.getLanguage()))
            .toList();
    return same.isEmpty() ? numbers : same;
  }

  private static String listed(String before, List<Fact> values) {
    return values.stream()
        .map(each -> Isbd.strip(each.value().stringValue()))
        .filter(text -> !text.isEmpty())
        .distinct()
        .map(text -> before + text)
        .collect(joining());
  }
}
