package org.bibmodels.mapping.rdabibframe.internal.torda;

import static org.eclipse.rdf4j.model.util.Values.iri;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.mapping.internal.bibframe.CoreResources;
import org.bibmodels.mapping.internal.bibframe.LcVocabularies;
import org.bibmodels.mapping.internal.bibframe.Source;
import org.bibmodels.mapping.rdabibframe.internal.Subclasses;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/** Tells what part each Hub and bf:Work plays in its group. */
final class WorkRoles {
  /** The parts, from the best source of the Work's title to the worst. */
  enum Role {
    /** A Hub without a language. */
    HUB,
    /** A bf:Work that stands for the Work as a whole. */
    WORK_ITSELF,
    /** An Expression that has translations and is not one. */
    ORIGINAL,
    /** A Hub with a language, which gathers the translations into it. */
    TRANSLATION_HUB,
    /** A Hub with a language and no members: an Expression that the data only names. */
    NAMED_TRANSLATION,
    EXPRESSION,
    TRANSLATION;

    boolean isExpression() {
      return this != HUB && this != WORK_ITSELF && this != TRANSLATION_HUB;
    }
  }

  private static final IRI ORIGINAL_TEXT = iri(LcVocabularies.BASE + "resourceComponents/otx");

  private final Source source;
  private final CoreResources core;
  private final Set<Resource> translations = new HashSet<>();
  private final Set<Resource> originals = new HashSet<>();
  private final Set<Resource> versions = new HashSet<>();

  WorkRoles(Source source, CoreResources core) {
    this.source = source;
    this.core = core;
    for (CoreResources.Link link : core.links) {
      IRI direct = link.meaning().direct();
      if (link.meaning().joinsWorks()) {
        Collections.addAll(versions, link.from(), link.to());
      }
      if (direct.equals(BF.TRANSLATION) || direct.equals(BF.TRANSLATION_OF)) {
        translations.add(direct.equals(BF.TRANSLATION) ? link.to() : link.from());
        originals.add(direct.equals(BF.TRANSLATION) ? link.from() : link.to());
      }
    }
  }

  Role of(Resource node) {
    if (isHub(node)) {
      return !hasLanguage(node) || source.isMarkedAs(node, RDAC.WORK)
          ? Role.HUB
          : core.expressionsOf.containsKey(node) ? Role.TRANSLATION_HUB : Role.NAMED_TRANSLATION;
    }
    if (source.isMarkedAs(node, RDAC.WORK)
        || (!showsExpression(node) && (core.expressionsOf.containsKey(node) || isStub(node)))) {
      return Role.WORK_ITSELF;
    }
    return isTranslation(node)
        ? Role.TRANSLATION
        : originals.contains(node) ? Role.ORIGINAL : Role.EXPRESSION;
  }

  /** Whether a description is no more than another record's mention of a title. */
  boolean isStub(Resource node) {
    return core.cited.contains(node)
        && source.describes(node)
        && !core.expressionsOf.containsKey(node)
        && source.values(node, BF.ADMIN_METADATA_PROP).isEmpty()
        && (isHub(node)
            || (!tellsContent(node)
                && core.expressedBy.get(node).isEmpty()
                && core.instancesOfWork.get(node).stream().allMatch(this::isBare)));
  }

  private boolean isBare(Resource instance) {
    return !source.values(instance, BF.TITLE_PROP).isEmpty()
        && Stream.of(
                BF.CARRIER_PROP,
                BF.MEDIA_PROP,
                BF.ISSUANCE_PROP,
                BF.PROVISION_ACTIVITY_PROP,
                BF.ADMIN_METADATA_PROP,
                BF.HAS_ITEM)
            .allMatch(property -> source.values(instance, property).isEmpty());
  }

  private boolean isHub(Resource node) {
    return BF.HUB.equals(core.classes.get(node));
  }

  private boolean hasLanguage(Resource node) {
    return !source.values(node, BF.LANGUAGE_PROP).isEmpty();
  }

  private boolean showsExpression(Resource node) {
    return core.instancesOfWork.containsKey(node)
        || core.expressedBy.containsKey(node)
        || versions.contains(node)
        || hasLanguage(node)
        || tellsContent(node)
        || source.isMarkedAs(node, RDAC.EXPRESSION);
  }

  private boolean tellsContent(Resource node) {
    return !source.values(node, BF.CONTENT_PROP).isEmpty()
        || source.types(node).stream().anyMatch(Subclasses::tellsContent);
  }

  private boolean isTranslation(Resource node) {
    if (translations.contains(node)
        || core.expressedBy.get(node).stream().anyMatch(hub -> isHub(hub) && hasLanguage(hub))) {
      return true;
    }
    List<Value> languages = source.values(node, BF.LANGUAGE_PROP);
    return source.values(node, BF.NOTE_PROP).stream()
            .anyMatch(
                note ->
                    source.is(note, ORIGINAL_TEXT)
                        && !languages.containsAll(source.values(note, BF.LANGUAGE_PROP)))
        || source.values(node, BF.CONTRIBUTION_PROP).stream()
            .flatMap(contribution -> source.values(contribution, BF.ROLE_PROP).stream())
            .anyMatch(
                role ->
                    ContributionRules.relatorOf(role, source)
                        .equals(Optional.of(Relator.TRANSLATOR)));
  }
}
