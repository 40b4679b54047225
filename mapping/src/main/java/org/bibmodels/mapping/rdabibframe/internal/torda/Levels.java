package org.bibmodels.mapping.rdabibframe.internal.torda;

import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** Finds the RDA entity of a given class for a BIBFRAME resource. */
final class Levels {
  private static final Map<List<Object>, Optional<IRI>> ELEMENTS = new ConcurrentHashMap<>();

  private Levels() {}

  /** The RDA classes of some counterparts. */
  static List<IRI> of(List<Counterpart> counterparts) {
    return Lists.transform(counterparts, Counterpart::type);
  }

  /** The counterparts of the entity in hand that an element of this domain can describe. */
  static List<Resource> own(Output out, IRI domain) {
    List<Resource> found = new ArrayList<>(1);
    for (Counterpart each : out.counterparts()) {
      if (domain.equals(RDAC.ENTITY)) {
        return List.of(each.id());
      }
      if (Rda.ontology().isA(each.type(), domain)) {
        found.add(each.id());
      }
    }
    return found;
  }

  /** As {@link #own}, or else the closest counterpart. */
  static List<Resource> ownOrClosest(Output out, IRI domain) {
    List<Resource> own = own(out, domain);
    return own.isEmpty() ? own(out, RDAC.ENTITY) : own;
  }

  static Counterpart workOrClosest(List<Counterpart> counterparts) {
    return counterparts.stream()
        .filter(each -> each.type().equals(RDAC.WORK))
        .findFirst()
        .orElse(counterparts.get(0));
  }

  /**
   * A resource's counterparts of a level or, if it has none, those of its neighbours: a Work's main
   * Instances, an Instance's only Work or only Item, an Item's Instance.
   */
  static List<Resource> across(Output out, Resource node, IRI level) {
    List<Resource> own = out.plan().counterparts(node, level);
    List<IRI> classes = out.plan().classesOf(node);
    if (!own.isEmpty() || classes.isEmpty() || !Elements.LEVELS.contains(level)) {
      return own;
    }
    BibframeData source = Records.in(out);
    Collection<Resource> neighbours = List.of();
    if (classes.contains(BF.INSTANCE)) {
      neighbours = source.linked(node, level.equals(RDAC.ITEM) ? BF.HAS_ITEM : BF.INSTANCE_OF);
      neighbours = neighbours.size() == 1 ? neighbours : List.of();
    } else if (level.equals(RDAC.MANIFESTATION)) {
      neighbours =
          classes.contains(BF.ITEM) ? source.linked(node, BF.ITEM_OF) : mainInstances(node, out);
    }
    return neighbours.stream()
        .flatMap(each -> out.plan().counterparts(each, level).stream())
        .distinct()
        .toList();
  }

  private static Collection<Resource> mainInstances(Resource work, Output out) {
    Optional<Value> only = out.plan().decision(work, BibframePlanner.MAIN_INSTANCE);
    BibframeData source = Records.in(out);
    return only.isPresent()
        ? List.of((Resource) only.get())
        : source.mainAmong(source.linked(work, BF.HAS_INSTANCE));
  }

  /** Whether the entity in hand is a Work, an Expression, a Manifestation or an Item. */
  static boolean isLevel(Output out) {
    return Elements.LEVELS.contains(out.counterparts().get(0).type());
  }

  /** Writes a note on a counterpart, with the element for its class. */
  static Written note(Output out, Counterpart subject, Literal text) {
    IRI element = element("noteOn", subject.type()).orElse(SKOS.NOTE);
    return out.add(subject.id(), element, MarkReader.plain(element, text, out));
  }

  /** Writes a value on a counterpart, with the {@link #element} for its class. */
  @CanIgnoreReturnValue
  static Written add(Output out, Counterpart subject, String stem, Value value) {
    return out.add(subject.id(), element(stem, subject.type()).orElseThrow(), value);
  }

  /** The element of a class whose name is a stem and the class's name, as in "noteOn" + "Work". */
  static Optional<IRI> element(String stem, IRI type) {
    return ELEMENTS.computeIfAbsent(List.of(stem, type), key -> find(stem, type));
  }

  private static Optional<IRI> find(String stem, IRI type) {
    Term term = Rda.ontology().term(type).orElse(null);
    if (term == null) {
      return Optional.empty();
    }
    String name = term.javaName().substring("Rda".length());
    String set = Elements.isAgent(type) ? "a" : Ascii.toLowerCase(name.substring(0, 1));
    IRI element = iri("http://rdaregistry.info/Elements/" + set + "/", stem + name);
    return Rda.ontology().term(element).map(Term::iri);
  }
}
