package org.bibmodels.mapping.rdabibframe.internal.torda;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.record.BibframeData;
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
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * Restores values whose RDA element the data names as their {@code bf:source}: on the value's own
 * blank node, or in administrative metadata that lists the value. The value must still be in its
 * place, so later edits to the BIBFRAME win.
 */
final class MarkedValues {
  private static final int DEEPEST_ROUTE = 3;

  // What a marked node says that was derived from its value.
  private static final ImmutableSet<IRI> DERIVED =
      ImmutableSet.of(RDF.TYPE, RDF.VALUE, RDFS.LABEL, BF.NOTE_TYPE, BF.QUALIFIER);

  private final Crosswalk rows;

  MarkedValues(Crosswalk rows) {
    this.rows = rows;
  }

  Rule rule() {
    return Rule.forProperties(
        "rda-elements",
        property -> rows.uses(property) || property.equals(BF.RELATED_TO),
        this::map);
  }

  private void map(Fact fact, Output out) {
    if (out.plan().decision(RDF.NIL, BibframePlanner.NAMES_ELEMENTS).isEmpty()) {
      return;
    }
    readMarks(fact, 1, out);
    for (Fact record : fact.siblings(BF.ADMIN_METADATA_PROP)) {
      for (Fact source : record.follow(BF.SOURCE_PROP)) {
        Elements.named(source.value())
            .ifPresent(element -> readListed(fact, element, record, source, out));
      }
    }
  }

  private void readMarks(Fact link, int depth, Output out) {
    if (!link.value().isBNode() || depth > DEEPEST_ROUTE || out.plan().isEntity(link.value())) {
      return;
    }
    for (Fact mark : link.follow(BF.SOURCE_PROP)) {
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

  private void readListed(Fact fact, IRI element, Fact record, Fact source, Output out) {
    for (Fact listed : record.follow(RDF.VALUE)) {
      if (fact.property().equals(BF.RELATED_TO) && listed.value().equals(fact.value())) {
        restore(out, element, fact.value(), fact)
            .forEach(written -> written.from(listed).from(source));
      }
    }
    for (Attribute row : rows.writing(element)) {
      if (!row.place.term().equals(fact.property())) {
        continue;
      }
      for (Fact listed : record.follow(RDF.VALUE)) {
        Value value = listed.value();
        if (row.is("nomen") && fact.value().equals(value)) {
          includeNomen(out, (Resource) value);
          restore(out, element, value, fact).forEach(written -> written.from(listed).from(source));
          continue;
        }
        Value expected = row.written(value, Records.in(out)::label);
        for (Fact end : row.path.read(fact)) {
          if (end.value().equals(expected) || isLabelOf(end, expected)) {
            restore(out, element, value, end).forEach(written -> written.from(listed).from(source));
            coverCode(end, value, out);
          }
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
      target = out.plan().counterparts(value).get(0).id();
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
