package org.bibmodels.mapping.frbr.internal;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;

/** The links that decide how many Works and Manifestations there are. */
final class Structure {
  final SetMultimap<Resource, Resource> expressionsOfWork = LinkedHashMultimap.create();
  final SetMultimap<Resource, Resource> worksOfExpression = LinkedHashMultimap.create();
  final SetMultimap<Resource, Resource> wholesOfMember = LinkedHashMultimap.create();

  /** By translation, which is a Work or an Expression like its originals. */
  final SetMultimap<Resource, Resource> originals = LinkedHashMultimap.create();

  /** By Expression, those of the same Work that it derives from in any way. */
  final SetMultimap<Resource, Resource> sources = LinkedHashMultimap.create();

  /** By Item, Manifestation or Expression, the entities of a higher level that it belongs to. */
  private final SetMultimap<Resource, Resource> above = LinkedHashMultimap.create();

  private final Input source;

  Structure(ModelReader reader) {
    source = reader.source;
    for (Statement each : source.data()) {
      if (!(each.getObject() instanceof Resource object)) {
        continue;
      }
      Resource subject = each.getSubject();
      boolean leadsToLevel = Kinds.isLevel(source.kind(object));
      if (leadsToLevel ? Kinds.isLevel(source.kind(subject)) : mayBeCreation(subject, object)) {
        reader.read(each).forEach(this::add);
      } else if (leadsToLevel && source.kinds(subject).isEmpty()) {
        Ontology ontology = source.ontology();
        ontology
            .inverse(ontology.canonical(each.getPredicate()))
            .ifPresent(inverse -> reader.read(object, inverse, subject).forEach(this::add));
      }
    }
    Multimaps.invertFrom(worksOfExpression, expressionsOfWork);
  }

  /** The event that created an Expression may name its Work. */
  private boolean mayBeCreation(Resource subject, Resource node) {
    return source.kind(subject).equals(RDAC.EXPRESSION)
        && source.kinds(node).isEmpty()
        && source.describes(node);
  }

  private void add(RdaStatement link) {
    if (link.value().equals(link.subject())
        || source.kinds(link.subject()).size() != 1
        || source.kinds(link.value()).size() != 1) {
      return;
    }
    if (source.kind(link.subject()).equals(source.kind(link.value()))) {
      link.saying(Kinds.HAS_MEMBER).ifPresent(each -> putByValue(each, wholesOfMember));
      link.saying(RDAE.TRANSLATED_AS).ifPresent(each -> putByValue(each, originals));
      link.saying(RDAE.DERIVATIVE_EXPRESSION).ifPresent(each -> putByValue(each, sources));
    } else {
      link.saying(RDAW.EXPRESSION_OF_WORK)
          .filter(each -> source.kind(each.subject()).equals(RDAC.WORK))
          .filter(each -> source.kind(each.value()).equals(RDAC.EXPRESSION))
          .ifPresent(each -> putByValue(each, worksOfExpression));
      if (Elements.isInherent(link.element())
          && link.value() instanceof Resource other
          && level(other) != level(link.subject())) {
        boolean leadsUp = level(other) < level(link.subject());
        above.put(leadsUp ? link.subject() : other, leadsUp ? other : link.subject());
      }
    }
  }

  private int level(Resource entity) {
    return Elements.LEVELS.indexOf(source.kind(entity));
  }

  /** The highest entities that inherent links lead to: an entity's Works, where it has any. */
  Stream<Resource> topsOf(Resource entity) {
    return above.containsKey(entity)
        ? above.get(entity).stream().flatMap(this::topsOf)
        : Stream.of(entity);
  }

  private static void putByValue(RdaStatement link, SetMultimap<Resource, Resource> subjects) {
    subjects.put((Resource) link.value(), link.subject());
  }

  Optional<Resource> onlyExpression(Resource work) {
    return only(expressionsOfWork.get(work));
  }

  static Optional<Resource> only(Set<Resource> resources) {
    return resources.size() == 1 ? Optional.of(resources.iterator().next()) : Optional.empty();
  }
}
