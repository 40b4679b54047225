package org.bibmodels.mapping.rdabibframe.internal.torda;

import java.util.ArrayList;
import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.rdabibframe.internal.Attribute;
import org.bibmodels.mapping.rdabibframe.internal.Crosswalk;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAN;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** Reads the rows of the attribute table. */
final class AttributeReader {
  private AttributeReader() {}

  /** Each row for the entity in hand, then each again for its neighbours at other levels. */
  static List<Rule> all() {
    List<Attribute> rows =
        Crosswalk.of(Crosswalk.BUILT_IN).attributes.stream()
            .filter(row -> row.row.backward() && isGeneral(row))
            .toList();
    List<Rule> rules = new ArrayList<>();
    rules.add(
        Rule.forProperty(
            Elements.name(RDAE.DATE_OF_EXPRESSION),
            BF.ORIGIN_DATE,
            AttributeReader::dateTranslation));
    for (Attribute row : rows) {
      rules.add(
          Rule.forProperty(
              row.ruleName(),
              row.place.term(),
              (fact, out) -> {
                List<Fact> ends = row.path.read(fact);
                if (!ends.isEmpty()) {
                  read(row, ends, ownSubjects(row, out), out);
                }
              }));
    }
    for (Attribute row : rows) {
      if (Elements.LEVELS.contains(row.domain)) {
        rules.add(
            Rule.forProperty(
                row.ruleName(),
                row.place.term(),
                (fact, out) -> {
                  List<Fact> ends =
                      fact.isUsed() || !out.counterparts(row.domain).isEmpty()
                          ? List.of()
                          : row.path.read(fact);
                  if (!ends.isEmpty()) {
                    read(row, ends, Levels.across(out, fact.subject(), row.domain), out);
                  }
                }));
      }
    }
    return rules;
  }

  /** Titles and identifiers have rules of their own. */
  private static boolean isGeneral(Attribute row) {
    boolean isTitlePart = row.place.term().equals(BF.TITLE_PROP) && !row.place.endsInNode();
    return !row.row.is("nomen") && !isTitlePart;
  }

  private static List<Resource> ownSubjects(Attribute row, Output out) {
    return row.row.term("as").map(out::entityIs).orElse(true)
        ? Levels.own(out, row.domain)
        : List.of();
  }

  /** The date in a translation's uniform title is not the Work's. */
  private static void dateTranslation(Fact date, Output out) {
    if (out.entityIs(BF.HUB) && !date.isUsed()) {
      out.counterparts(RDAC.EXPRESSION)
          .forEach(expression -> out.add(expression, RDAE.DATE_OF_EXPRESSION, date.value()));
    }
  }

  private static void read(Attribute row, List<Fact> ends, List<Resource> subjects, Output out) {
    if (subjects.isEmpty()) {
      return;
    }
    for (Fact end : ends) {
      boolean isLabel = row.place.endsInNode() && end.property().equals(RDFS.LABEL);
      Fact link = isLabel ? end.parent().orElseThrow() : end;
      if (end.isUsed()
          || (isLabel && isTaken(link, end))
          || (row.row.is("text") && !end.value().isLiteral())
          || (link.property().equals(BF.SOURCE_PROP) && Elements.named(link.value()).isPresent())
          || isRestated(row, end, out)) {
        continue;
      }
      for (NodeValues.Converted value : values(row, link, out)) {
        IRI element = row.elementFor(out.counterparts().get(0).type(), value.type());
        boolean loose = row.row.loose() || !link.follow(BF.PART).isEmpty();
        for (Resource subject : subjects) {
          value.write(out, subject, element, loose ? Outcome.GENERALIZED : Outcome.MAPPED);
        }
      }
    }
  }

  private static boolean isTaken(Fact link, Fact label) {
    return link.isUsed()
        && link.details().stream().noneMatch(each -> each.isUsed() && !each.equals(label));
  }

  private static List<NodeValues.Converted> values(Attribute row, Fact link, Output out) {
    boolean isAddress =
        link.value().isIRI()
            && (!row.place.endsInNode()
                || row.element.equals(SKOS.IN_SCHEME)
                || row.element.equals(RDAN.SCHEME_OF_NOMEN));
    if (isAddress) {
      // A scheme or a locator is named, not described.
      List<Fact> facts = new ArrayList<>(List.of(link));
      link.details().stream()
          .filter(each -> NodeValues.OF_A_CODE.contains(each.property()))
          .forEach(facts::add);
      return List.of(new NodeValues.Converted(link.value(), SKOS.CONCEPT, facts));
    }
    List<NodeValues.Converted> values = NodeValues.of(link, out, row.codes, row.row.is("concept"));
    boolean isPlainNote =
        BF.NOTE.equals(row.place.last().type()) && row.place.last().conditions().isEmpty();
    return isPlainNote
        ? values.stream().map(value -> NoteRules.withType(link, value)).toList()
        : values;
  }

  /**
   * A coded date beside the transcribed one, or a label beside the same authorized form, adds
   * nothing.
   */
  private static boolean isRestated(Attribute row, Fact end, Output out) {
    String text = end.value().stringValue();
    List<Fact> better =
        end.property().equals(BF.DATE)
            ? end.siblings(BFLC.SIMPLE_DATE)
            : row.place.hops().size() == 1
                    && end.property().equals(RDFS.LABEL)
                    && !row.place.endsInNode()
                ? end.siblings(MADSRDF.AUTHORITATIVE_LABEL)
                : row.element.equals(SKOS.PREF_LABEL)
                    ? end.siblings(RDFS.LABEL).stream().filter(Fact::isUsed).toList()
                    : List.of();
    for (Fact other : better) {
      String fuller = other.value().stringValue();
      boolean isAuthorized =
          !row.element.equals(SKOS.PREF_LABEL) || other.property().equals(RDFS.LABEL);
      if (isAuthorized
          && (end.property().equals(BF.DATE)
              ? fuller.contains(text)
              : Texts.fold(fuller).equals(Texts.fold(text)))) {
        out.cover(end, Outcome.MAPPED);
        return true;
      }
    }
    return false;
  }
}
