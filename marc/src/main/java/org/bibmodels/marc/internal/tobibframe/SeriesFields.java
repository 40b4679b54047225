package org.bibmodels.marc.internal.tobibframe;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.ArrayList;
import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.codes.LcStatus;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.Heading;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.Vocabularies;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Series as transcribed, and as headings. */
final class SeriesFields {
  private static final IRI SERIES = Vocabularies.term("relationship", "series");

  private SeriesFields() {}

  static List<Node> read(Conversion conversion, SourceField source) {
    if (source.tag().equals("490")) {
      return transcribed(conversion, source);
    }
    Heading heading = new Heading(source.field);
    if (heading.title.isEmpty()) {
      return List.of();
    }
    // A 440 is both the statement and the heading.
    List<Node> statements =
        source.tag().equals("440") ? transcribed(conversion, source) : List.of();
    Node relation = LinkingEntries.relation(conversion.work, source, SERIES);
    Node hub = HeadingFields.hub(conversion, source, heading).is(BF.SERIES);
    source.field.all("w").forEach(number -> ControlNumbers.add(hub, number));
    relation.put(BF.ASSOCIATED_RESOURCE, hub.id);
    if (!statements.isEmpty()) {
      source.field.all("v").forEach(number -> relation.text(BF.SERIES_ENUMERATION, source, number));
    }
    return List.of(relation);
  }

  /** A further $a starts a subseries, unless it is the same title in another language. */
  private static List<Node> transcribed(Conversion conversion, SourceField source) {
    List<List<Subfield>> statements = new ArrayList<>();
    for (Subfield each : source.field.all("anpvxyz")) {
      List<Subfield> last =
          statements.isEmpty() ? List.of() : statements.get(statements.size() - 1);
      if (last.isEmpty()
          || (each.code() == 'a'
              && last.stream().anyMatch(part -> part.code() == 'a')
              && !last.get(last.size() - 1).text().strip().endsWith("="))) {
        statements.add(new ArrayList<>());
      }
      statements.get(statements.size() - 1).add(each);
    }
    List<Node> relations = new ArrayList<>();
    for (List<Subfield> parts : statements) {
      Field statement = source.field.with(parts);
      List<Subfield> titles = statement.all("anp");
      String title =
          titles.size() == statement.all("a").size()
              ? titles.stream().map(each -> Isbd.strip(each.text())).collect(joining(" = "))
              : Isbd.strip(Subfield.join(titles));
      if (title.isEmpty()) {
        continue;
      }
      Node relation =
          conversion
              .work
              .child(BF.RELATION_PROP, BF.RELATION, source.identity + relations.size())
              .put(BF.RELATIONSHIP_PROP, SERIES);
      Node series = relation.child(BF.ASSOCIATED_RESOURCE, BF.SERIES, "").is(BFLC.UNCONTROLLED);
      series.term(BF.STATUS_PROP, LcStatus.TRANSCRIBED, BF.STATUS);
      if (source.tag().equals("440") || source.partner.first() == '1') {
        series.term(BF.STATUS_PROP, LcStatus.TRACED, BF.STATUS);
      }
      series.child(BF.TITLE_PROP, BF.TITLE, "").text(BF.MAIN_TITLE, source, title, titles);
      statement.all("v").forEach(number -> relation.text(BF.SERIES_ENUMERATION, source, number));
      for (Subfield each : statement.all("xyz")) {
        Node issn =
            series
                .child(BF.IDENTIFIED_BY, BF.ISSN, Isbd.strip(each.text()))
                .put(RDF.VALUE, literal(Isbd.strip(each.text())), each);
        if (each.code() != 'x') {
          issn.term(
              BF.STATUS_PROP,
              each.code() == 'y' ? LcStatus.INCORRECT : LcStatus.CANCELED_OR_INVALID,
              BF.STATUS);
        }
      }
      relations.add(relation);
    }
    return relations;
  }
}
