package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.core.Code;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.internal.Classes;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.LcVocabularies;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** The BIBFRAME resources for the subjects and values of RDA statements. */
final class Nodes {
  private static final Map<IRI, List<IRI>> LEVELS =
      new ConcurrentHashMap<>(
          Map.ofEntries(
              Map.entry(BF.HUB, List.of(RDAC.WORK)),
              Map.entry(BF.WORK, List.of(RDAC.EXPRESSION, RDAC.WORK)),
              Map.entry(BF.INSTANCE, List.of(RDAC.MANIFESTATION)),
              Map.entry(BF.ITEM, List.of(RDAC.ITEM))));

  private Nodes() {}

  /** The counterparts of the entity in hand that carry the facts of one RDA class. */
  static List<Counterpart> forDomain(Output out, IRI domain) {
    return forDomain(out.counterparts(), domain);
  }

  static List<Counterpart> forDomain(List<Counterpart> counterparts, IRI domain) {
    if (!Elements.LEVELS.contains(domain)) {
      return counterparts;
    }
    List<Counterpart> carriers = new ArrayList<>(counterparts.size());
    for (Counterpart each : counterparts) {
      if (levelsOf(each.type()).contains(domain)) {
        carriers.add(each);
      }
    }
    return carriers;
  }

  /** The RDA entities that a resource of a BIBFRAME class stands for. */
  static List<IRI> levelsOf(IRI bibframeClass) {
    return LEVELS.computeIfAbsent(bibframeClass, Nodes::findLevels);
  }

  private static List<IRI> findLevels(IRI bibframeClass) {
    return List.of(isNomen(bibframeClass) ? RDAC.NOMEN : Classes.toRda(bibframeClass));
  }

  private static boolean isNomen(IRI bibframeClass) {
    return Stream.of(BF.TITLE, BF.IDENTIFIER, MADSRDF.AUTHORITY)
        .anyMatch(each -> Bibframe.ontology().isA(bibframeClass, each));
  }

  /** The counterpart that has the entity's own identifier or, if none has, all of them. */
  static List<Counterpart> own(Resource entity, List<Counterpart> counterparts) {
    return !counterparts.isEmpty() && counterparts.get(0).id().equals(entity)
        ? counterparts.subList(0, 1)
        : counterparts;
  }

  /** What to link to for a value: its closest counterpart, or the value itself. */
  static Value target(Output out, Value value) {
    List<Counterpart> counterparts = out.plan().counterparts(value);
    return counterparts.isEmpty() ? value : counterparts.get(0).id();
  }

  /**
   * Has a value described in the output, if the input describes it and the plan left it out.
   *
   * @param type its BIBFRAME class, unless it is a Nomen: that is an authority
   */
  static void describe(Output out, Value value, IRI type) {
    if (value instanceof Resource node && !out.source().about(node).isEmpty()) {
      if (isNomen(out, node)) {
        out.include(node, RDAC.NOMEN, isNomen(type) ? type : MADSRDF.AUTHORITY);
      } else {
        out.include(node, SKOS.CONCEPT, isNomen(type) ? RDFS.RESOURCE : type);
      }
    }
  }

  static boolean isNomen(Output out, Value value) {
    return value instanceof Resource node
        && out.ontology().classesOf(node, out.source()).contains(RDAC.NOMEN);
  }

  /** Types a linked resource, unless the plan has. Returns the class that it then has. */
  static IRI type(Output out, Value value, IRI expected) {
    List<Counterpart> counterparts = out.plan().counterparts(value);
    if (!counterparts.isEmpty()) {
      return counterparts.get(0).type();
    }
    if (value instanceof Resource node) {
      out.add(node, RDF.TYPE, expected);
      describe(out, node, expected);
    }
    return expected;
  }

  /** Gives a published code its label and, in the Library of Congress's lists, its letters. */
  static void label(Output out, Code code) {
    out.add(code.iri(), RDFS.LABEL, literal(code.label()));
    if (code.iri().stringValue().startsWith(LcVocabularies.BASE)) {
      out.add(code.iri(), BF.CODE, literal(code.code()));
    }
  }

  static void addStatus(Output out, Resource node, Code status) {
    out.add(node, BF.STATUS_PROP, status.iri());
    out.add(status.iri(), RDF.TYPE, BF.STATUS);
    label(out, status);
  }
}
