package org.bibmodels.mapping.rdabibframe.internal.torda;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.bibframe.record.RelationshipType;
import org.bibmodels.mapping.internal.bibframe.Credits;
import org.bibmodels.mapping.internal.bibframe.RdaRelationship;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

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

  private final BibframeData source;
  private final RecordStructure core;
  private final Set<Resource> translations = new HashSet<>();
  private final Set<Resource> originals = new HashSet<>();
  private final Set<Resource> versions = new HashSet<>();

  WorkRoles(RecordStructure core) {
    this.source = core.data();
    this.core = core;
    for (Relationship link : core.relationships()) {
      IRI direct = RdaRelationship.of(link.type()).direct();
      Resource other = (Resource) link.value();
      if (RelationshipType.isWithinWork(direct)) {
        Collections.addAll(versions, link.owner(), other);
      }
      if (direct.equals(BF.TRANSLATION) || direct.equals(BF.TRANSLATION_OF)) {
        translations.add(direct.equals(BF.TRANSLATION) ? other : link.owner());
        originals.add(direct.equals(BF.TRANSLATION) ? link.owner() : other);
      }
    }
  }

  Role of(Resource node) {
    if (core.isHub(node)) {
      return !hasLanguage(node) || source.isMarkedAs(node, RDAC.WORK)
          ? Role.HUB
          : !core.expressionsOf(node).isEmpty() ? Role.TRANSLATION_HUB : Role.NAMED_TRANSLATION;
    }
    if (source.isMarkedAs(node, RDAC.WORK)
        || (!showsExpression(node) && (!core.expressionsOf(node).isEmpty() || core.isStub(node)))) {
      return Role.WORK_ITSELF;
    }
    return isTranslation(node)
        ? Role.TRANSLATION
        : originals.contains(node) ? Role.ORIGINAL : Role.EXPRESSION;
  }

  private boolean hasLanguage(Resource node) {
    return !source.values(node, BF.LANGUAGE_PROP).isEmpty();
  }

  private boolean showsExpression(Resource node) {
    return !core.instancesOf(node).isEmpty()
        || !core.expressedBy(node).isEmpty()
        || versions.contains(node)
        || hasLanguage(node)
        || core.tellsContent(node)
        || source.isMarkedAs(node, RDAC.EXPRESSION);
  }

  private boolean isTranslation(Resource node) {
    return translations.contains(node)
        || core.expressedBy(node).stream().anyMatch(hub -> core.isHub(hub) && hasLanguage(hub))
        || source.hasOriginalInOtherLanguage(node)
        || source.contributors(node).stream()
            .anyMatch(agent -> Credits.relatorsOf(agent).contains(Relator.TRANSLATOR));
  }
}
