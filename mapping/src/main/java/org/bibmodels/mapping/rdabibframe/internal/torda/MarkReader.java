package org.bibmodels.mapping.rdabibframe.internal.torda;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RdaMarks;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.rdabibframe.internal.RdaText;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Tells BIBFRAME that was made from RDA by the marks that it bears. Its values were RDA's already,
 * so they return as they are, and nothing that mends converted MARC touches them.
 */
final class MarkReader {
  private static final int STEPS_TO_OWNER = 3;

  /** What RDA had in an element, and the facts that say so. */
  record Listed(IRI element, Fact mark, Fact fact) {
    Value value() {
      return fact.value();
    }

    void citeIn(Written written) {
      written.from(fact).from(mark);
    }
  }

  private MarkReader() {}

  /** Whether the entity in hand, or one that leads to it, bears a mark. */
  static boolean isFromRda(Output out) {
    return out.plan().decision(RDF.NIL, BibframePlanner.NAMES_ELEMENTS).isPresent()
        && isFromRda(out.facts().get(0).subject(), Records.in(out));
  }

  static boolean isFromRda(Resource node, BibframeData source) {
    Resource step = node;
    for (int i = 0; i < STEPS_TO_OWNER && !isMarked(step, source); i++) {
      List<Statement> links = source.dataset().pointingTo(step);
      if (links.isEmpty()) {
        return false;
      }
      step = links.get(0).getSubject();
    }
    return isMarked(step, source);
  }

  private static boolean isMarked(Resource node, BibframeData source) {
    for (Statement each : source.dataset().about(node)) {
      if (RdaMarks.isMark(each.getPredicate())
          || (each.getObject().isBNode()
              && source.values(each.getObject(), BF.SOURCE_PROP).stream()
                  .anyMatch(
                      mark -> mark instanceof IRI term && Rda.ontology().term(term).isPresent()))) {
        return true;
      }
    }
    return false;
  }

  /** The marks that name an element for a node. In version 1 they were its {@code bf:source}. */
  static List<Fact> elementsOf(Fact link) {
    return Stream.of(RdaMarks.ELEMENT, BF.SOURCE_PROP)
        .flatMap(property -> link.follow(property).stream())
        .filter(mark -> Elements.named(mark.value()).isPresent())
        .toList();
  }

  /** The values that some origins list. In version 1 those were administrative metadata. */
  static List<Listed> listedIn(Iterable<Fact> origins) {
    List<Listed> listed = new ArrayList<>();
    for (Fact origin : origins) {
      for (Fact mark : elementsOf(origin)) {
        origin
            .follow(RDF.VALUE)
            .forEach(
                value ->
                    listed.add(
                        new Listed(Elements.named(mark.value()).orElseThrow(), mark, value)));
      }
    }
    return listed;
  }

  /** A value as RDA records it in an element. */
  static Value plain(IRI element, Value value, Output out) {
    Value plain = RdaText.plain(element, value);
    return plain.equals(value) || isFromRda(out) ? value : plain;
  }
}
