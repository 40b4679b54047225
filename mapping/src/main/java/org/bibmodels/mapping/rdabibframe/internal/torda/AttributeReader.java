package org.bibmodels.mapping.rdabibframe.internal.torda;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.core.values.CatalogueDate;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.PlayingTime;
import org.bibmodels.core.values.StandardNumber;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.rdabibframe.internal.Attribute;
import org.bibmodels.mapping.rdabibframe.internal.Crosswalk;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAN;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** Reads the rows of the attribute table. */
final class AttributeReader {
  private static final ImmutableMap<IRI, IRI> CHRONOLOGICAL =
      ImmutableMap.of(
          RDAM.FIRST_ALPHANUMERIC_DESIGNATION_OF_SEQUENCE,
          RDAM.FIRST_CHRONOLOGICAL_DESIGNATION_OF_SEQUENCE,
          RDAM.LAST_ALPHANUMERIC_DESIGNATION_OF_SEQUENCE,
          RDAM.LAST_CHRONOLOGICAL_DESIGNATION_OF_SEQUENCE);

  private AttributeReader() {}

  /** The rules for a rule file's rows, which must come before the rules in Java. */
  static List<Rule> local(Crosswalk table) {
    List<Attribute> rows = new ArrayList<>(table.added);
    table.attributes.stream().filter(row -> row.isLocal && hasOwnRule(row)).forEach(rows::add);
    for (Attribute title : Crosswalk.of(Crosswalk.BUILT_IN).reading(BF.TITLE_PROP)) {
      boolean isKept =
          table.reading(BF.TITLE_PROP).stream()
              .anyMatch(
                  row -> row.element.equals(title.element) || (row.isLocal && row.reads(title)));
      title.row.require(
          isKept || !hasOwnRule(title),
          "the way to RDA always reads titles, so a rule file can replace this row but not remove it");
    }
    return rules(rows);
  }

  static List<Rule> all(Crosswalk table) {
    List<Rule> rules = rules(table.attributes.stream().filter(row -> !hasOwnRule(row)).toList());
    String name = Elements.name(RDAE.DATE_OF_EXPRESSION);
    rules.add(0, Rule.forProperty(name, BF.ORIGIN_DATE, AttributeReader::dateTranslation));
    rules.add(
        0, Rule.forProperty(Elements.name(RDAE.SCALE), BF.SCALE_PROP, AttributeReader::codedScale));
    return rules;
  }

  /** Each row for the entity in hand, then each again for its neighbours at other levels. */
  private static List<Rule> rules(List<Attribute> rows) {
    List<Rule> here = new ArrayList<>();
    List<Rule> across = new ArrayList<>();
    for (Attribute row : Iterables.filter(rows, each -> each.row.backward())) {
      here.add(
          Rule.forProperty(
              row.ruleName(), row.place.term(), (fact, out) -> readHere(row, fact, out)));
      if (Elements.LEVELS.contains(row.domain)) {
        across.add(
            Rule.forProperty(
                row.ruleName(), row.place.term(), (fact, out) -> readAcross(row, fact, out)));
      }
    }
    here.addAll(across);
    return here;
  }

  /** Titles and identifiers have rules of their own. */
  private static boolean hasOwnRule(Attribute row) {
    return row.is("nomen") || (row.place.term().equals(BF.TITLE_PROP) && !row.place.endsInNode());
  }

  private static void readHere(Attribute row, Fact fact, Output out) {
    List<Fact> ends = row.path.read(fact);
    if (!ends.isEmpty()
        && (!row.is("as") || row.row.terms("as").stream().anyMatch(out::entityIs))) {
      read(row, ends, Levels.own(out, row.domain), out);
    }
  }

  private static void readAcross(Attribute row, Fact fact, Output out) {
    // What is said of a copy stays on it. Only its address is that of the Manifestation too.
    boolean mayLeave =
        !out.entityIs(BF.ITEM) || row.element.equals(RDAM.UNIFORM_RESOURCE_LOCATOR) || row.isLocal;
    if (!fact.isUsed() && mayLeave && out.counterparts(row.domain).isEmpty()) {
      List<Fact> ends = row.path.read(fact);
      if (!ends.isEmpty()) {
        read(row, ends, Levels.across(out, fact.subject(), row.domain), out);
      }
    }
  }

  /** The date in a translation's uniform title is not the Work's. */
  private static void dateTranslation(Fact date, Output out) {
    if (out.entityIs(BF.HUB) && !date.isUsed()) {
      out.counterparts(RDAC.EXPRESSION)
          .forEach(expression -> out.add(expression, RDAE.DATE_OF_EXPRESSION, date.value()));
    }
  }

  /**
   * The label of a coded scale says whether its number is horizontal or vertical, and is no scale.
   */
  private static void codedScale(Fact scale, Output out) {
    for (Fact number : scale.isUsed() ? List.<Fact>of() : scale.follow(RDF.VALUE)) {
      for (Fact kind : scale.follow(RDFS.LABEL)) {
        Literal both = literal(kind.value().stringValue() + ": " + number.value().stringValue());
        out.counterparts(RDAC.EXPRESSION)
            .forEach(each -> out.add(each, RDAE.SCALE, both).from(kind).from(number));
      }
    }
  }

  private static void read(Attribute row, List<Fact> ends, List<Resource> subjects, Output out) {
    // A date of validity, say, is not the date of an Expression, though it is a bf:date.
    if (subjects.isEmpty()
        || (row.place.term().equals(BF.DATE)
            && ends.stream().anyMatch(end -> !end.property().equals(BF.DATE)))) {
      return;
    }
    for (Fact end : ends) {
      boolean isLabel = row.place.endsInNode() && end.property().equals(RDFS.LABEL);
      Fact link = isLabel ? end.parent().orElseThrow() : end;
      if (end.isUsed()
          || (isLabel && isTaken(link, end))
          || (row.is("text") && !end.value().isLiteral())
          || (link.property().equals(BF.SOURCE_PROP) && Elements.named(link.value()).isPresent())
          || isRestated(row, end, out)) {
        continue;
      }
      if (link.property().equals(MADSRDF.IS_IDENTIFIED_BY_AUTHORITY)
          && link.value().equals(link.subject())) {
        // The entity keeps its IRI, and cannot be its own Nomen.
        out.cover(link, Outcome.MAPPED);
        continue;
      }
      for (NodeValues.Converted value : values(row, link, out)) {
        IRI element =
            byKindOfDesignation(
                row.elementFor(out.counterparts().get(0).type(), value.type()), value.value(), out);
        boolean loose = row.row.loose() || !link.follow(BF.PART).isEmpty();
        value.write(out, subjects, element, Records.outcome(!loose));
      }
    }
  }

  /** BIBFRAME has one property for an issue's number and for its date. */
  private static IRI byKindOfDesignation(IRI element, Value text, Output out) {
    IRI chronological = CHRONOLOGICAL.get(element);
    return chronological != null
            && CatalogueDate.of(text.stringValue()).isUnnumbered()
            && !MarkReader.isFromRda(out)
        ? chronological
        : element;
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
      return List.of(NodeValues.code(link.value(), link, true));
    }
    List<NodeValues.Converted> values = NodeValues.of(link, out, row.codes, row.is("concept"));
    if (row.element.equals(RDAN.NOMEN_STRING)
        && link.siblings(RDF.TYPE).stream().anyMatch(type -> type.value().equals(BF.LCCN))) {
      return rewritten(values, text -> Optional.of(StandardNumber.of(text).asLccn()), out);
    }
    if (link.property().equals(BF.COPYRIGHT_DATE)) {
      return rewritten(
          values, text -> Optional.of(text).filter(date -> !Isbd.isPlaceholder(date)), out);
    }
    if (link.property().equals(BF.DURATION)) {
      return rewritten(values, text -> PlayingTime.of(text).readable(), out);
    }
    boolean isPlainNote =
        BF.NOTE.equals(row.place.last().type()) && row.place.last().conditions().isEmpty();
    return isPlainNote
            && !link.value().isIRI()
            && values.stream().allMatch(each -> each.value().isLiteral())
        ? NoteRules.worded(link, out)
        : values;
  }

  private static List<NodeValues.Converted> rewritten(
      List<NodeValues.Converted> values, Function<String, Optional<String>> reading, Output out) {
    List<NodeValues.Converted> read = new ArrayList<>();
    for (NodeValues.Converted each : values) {
      if (each.value() instanceof Literal text && !MarkReader.isFromRda(out)) {
        reading
            .apply(text.getLabel())
            .ifPresentOrElse(
                words ->
                    read.add(
                        new NodeValues.Converted(
                            words.equals(text.getLabel()) ? text : literal(words),
                            each.type(),
                            each.facts())),
                () -> each.facts().forEach(fact -> out.suppress(fact, Records.PLACEHOLDERS)));
      } else {
        read.add(each);
      }
    }
    return read;
  }

  /** A label beside the same authorized form adds nothing. */
  private static boolean isRestated(Attribute row, Fact end, Output out) {
    String text = end.value().stringValue();
    List<Fact> better =
        row.place.hops().size() == 1 && end.property().equals(RDFS.LABEL) && !row.place.endsInNode()
            ? end.siblings(MADSRDF.AUTHORITATIVE_LABEL)
            : row.element.equals(SKOS.PREF_LABEL)
                ? end.siblings(RDFS.LABEL).stream().filter(Fact::isUsed).toList()
                : List.of();
    for (Fact other : better) {
      String fuller = other.value().stringValue();
      boolean isAuthorized =
          !row.element.equals(SKOS.PREF_LABEL) || other.property().equals(RDFS.LABEL);
      if (isAuthorized && Texts.fold(fuller).equals(Texts.fold(text))) {
        out.cover(end, Outcome.MAPPED);
        return true;
      }
    }
    return false;
  }
}
