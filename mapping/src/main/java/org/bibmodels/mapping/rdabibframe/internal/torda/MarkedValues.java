package org.bibmodels.mapping.rdabibframe.internal.torda;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RdaMarks;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.rdabibframe.internal.Attribute;
import org.bibmodels.mapping.rdabibframe.internal.Crosswalk;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * Restores values whose RDA element a mark names: on the value's own blank node, or in an origin
 * that lists the value. The value must still be in its place, so later edits to the BIBFRAME win.
 */
final class MarkedValues {
  private static final int DEEPEST_ROUTE = 3;

  // What a marked node says that was derived from its value.
  private static final ImmutableSet<IRI> DERIVED =
      ImmutableSet.of(RDF.TYPE, RDF.VALUE, RDFS.LABEL, BF.NOTE_TYPE, BF.QUALIFIER);

  private static final ImmutableSet<IRI> LINKS =
      ImmutableSet.of(BF.RELATED_TO, BF.SUBJECT, BF.HAS_EXPRESSION, BF.EXPRESSION_OF);

  private final Crosswalk rows;

  MarkedValues(Crosswalk rows) {
    this.rows = rows;
  }

  Rule rule() {
    return Rule.forProperties(
        "rda-elements",
        property ->
            rows.uses(property) || LINKS.contains(property) || property.equals(RdaMarks.ORIGIN),
        this::map);
  }

  private void map(Fact fact, Output out) {
    if (out.plan().decision(RDF.NIL, BibframePlanner.NAMES_ELEMENTS).isEmpty()) {
      return;
    }
    if (out.entityIs(BF.AGENT)
        && out.facts(RdaMarks.STANDS_FOR).stream()
            .anyMatch(mark -> !Levels.of(out.counterparts()).contains(mark.value()))) {
      // It has been made another kind of agent, which has other elements.
      return;
    }
    if (fact.property().equals(RdaMarks.ORIGIN)) {
      restoreWorkManifested(fact, out);
      return;
    }
    readMarks(fact, 1, out);
    for (MarkReader.Listed listed :
        MarkReader.listedIn(
            Iterables.concat(
                fact.siblings(RdaMarks.ORIGIN), fact.siblings(BF.ADMIN_METADATA_PROP)))) {
      if (LINKS.contains(fact.property())
          && listed.value().equals(fact.value())
          && isLinkFor(listed.element(), fact.property())) {
        restore(out, listed.element(), fact.value(), fact).forEach(listed::citeIn);
      } else {
        readListed(fact, listed, out);
      }
    }
  }

  private static boolean isLinkFor(IRI element, IRI property) {
    boolean isSubject = Rda.ontology().isA(element, RDAW.SUBJECT);
    boolean isStructure =
        element.equals(RDAW.REPRESENTATIVE_EXPRESSION)
            || element.equals(RDAE.REPRESENTATIVE_EXPRESSION_OF);
    return property.equals(BF.RELATED_TO)
        ? !isSubject && !isStructure
        : property.equals(BF.SUBJECT) ? isSubject : isStructure;
  }

  /** The link that skips the Expression holds while the Instance is still of that Work. */
  private static void restoreWorkManifested(Fact origin, Output out) {
    for (MarkReader.Listed listed : MarkReader.listedIn(List.of(origin))) {
      for (Resource work :
          listed.element().equals(RDAM.WORK_MANIFESTED)
              ? out.plan().counterparts(listed.value(), RDAC.WORK)
              : List.<Resource>of()) {
        if (Records.in(out).linked(origin.subject(), BF.INSTANCE_OF).stream()
            .anyMatch(each -> out.plan().counterparts(each, RDAC.WORK).contains(work))) {
          out.counterparts(RDAC.MANIFESTATION)
              .forEach(each -> listed.citeIn(out.add(each, listed.element(), work)));
        }
      }
    }
  }

  private void readMarks(Fact link, int depth, Output out) {
    if (!link.value().isBNode() || depth > DEEPEST_ROUTE || out.plan().isEntity(link.value())) {
      return;
    }
    for (Fact mark : MarkReader.elementsOf(link)) {
      Elements.named(mark.value()).ifPresent(element -> restoreNode(link, element, mark, out));
    }
    link.details().forEach(detail -> readMarks(detail, depth + 1, out));
  }

  private void restoreNode(Fact link, IRI element, Fact mark, Output out) {
    List<IRI> holders =
        link.property().equals(BF.NOTE_PROP)
            ? List.of(RDF.VALUE, RDFS.LABEL)
            : Stream.concat(
                    Stream.of(RDFS.LABEL),
                    rows.writing(element).stream().map(row -> row.place.last().property()))
                .toList();
    List<Fact> values =
        holders.stream()
            .map(link::follow)
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    for (Fact value : values) {
      for (Written written : restore(out, element, value.value(), value)) {
        written.from(mark);
        link.details().stream()
            .filter(each -> DERIVED.contains(each.property()))
            .forEach(written::from);
      }
    }
  }

  private void readListed(Fact fact, MarkReader.Listed listed, Output out) {
    Value value = listed.value();
    for (Attribute row : rows.writing(listed.element())) {
      if (!row.place.term().equals(fact.property())) {
        continue;
      }
      if (row.is("nomen") && fact.value().equals(value) && value instanceof Resource nomen) {
        includeNomen(out, nomen);
        restore(out, listed.element(), value, fact).forEach(listed::citeIn);
        continue;
      }
      Value expected = row.written(value, Records.in(out)::label);
      for (Fact end : row.path.read(fact)) {
        Optional<List<Fact>> reworded = RewordedValues.partsOf(expected, fact, end, out);
        if (end.value().equals(expected) || isLabelOf(end, expected) || reworded.isPresent()) {
          for (Written written : restore(out, listed.element(), value, end)) {
            listed.citeIn(written);
            reworded
                .orElse(List.of())
                .forEach(part -> NodeValues.citeWhole(written, part, Outcome.MAPPED));
          }
          coverCode(end, value, out);
        }
      }
    }
  }

  private static boolean isLabelOf(Fact end, Value node) {
    return node.isBNode() && end.property().equals(RDFS.LABEL) && end.subject().equals(node);
  }

  private static void coverCode(Fact end, Value restored, Output out) {
    if (end.value().isIRI() && !end.value().equals(restored)) {
      end.details().forEach(detail -> out.cover(detail, Outcome.MAPPED));
    }
  }

  private static List<Written> restore(Output out, IRI element, Value value, Fact end) {
    Value target = value;
    if (out.plan().isEntity(value)) {
      target =
          Elements.range(element)
              .flatMap(level -> out.plan().counterparts(value, level).stream().findFirst())
              .orElse(out.plan().counterparts(value).get(0).id());
    } else if (value instanceof Resource node
        && Stream.of(BF.TITLE, BF.IDENTIFIER).anyMatch(type -> Records.in(out).is(node, type))) {
      includeNomen(out, node);
    } else if (value instanceof Resource node
        && (value.equals(end.value()) || end.value().isLiteral())
        && !(Records.in(out).label(node).isEmpty()
            && NodeValues.bibframeClass(node, Records.in(out)).equals(BF.TOPIC))) {
      NodeValues.include(out, node);
    }

    List<Written> written = new ArrayList<>();
    for (Resource subject : Levels.ownOrClosest(out, Elements.domain(element))) {
      written.add(out.add(subject, element, target).from(end));
    }
    return written;
  }

  static void includeNomen(Output out, Resource node) {
    BibframeData source = Records.in(out);
    out.include(
        node,
        source.is(node, BF.TITLE)
            ? BF.TITLE
            : source.is(node, BF.IDENTIFIER) ? BF.IDENTIFIER : MADSRDF.AUTHORITY,
        RDAC.NOMEN);
  }
}
