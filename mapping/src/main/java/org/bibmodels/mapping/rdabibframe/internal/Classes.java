package org.bibmodels.mapping.rdabibframe.internal;

import com.google.common.collect.ImmutableMap;
import java.util.Collection;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** The classes of agents, places and timespans in both models. */
public final class Classes {
  private static final ImmutableMap<IRI, IRI> TO_BIBFRAME =
      ImmutableMap.of(
          RDAC.PERSON,
          BF.PERSON,
          RDAC.FAMILY,
          BF.FAMILY,
          RDAC.CORPORATE_BODY,
          BF.ORGANIZATION,
          RDAC.COLLECTIVE_AGENT,
          BF.AGENT,
          RDAC.AGENT,
          BF.AGENT,
          RDAC.PLACE,
          BF.PLACE,
          RDAC.TIMESPAN,
          BF.TEMPORAL);

  // In order of precedence, for nodes with several types.
  private static final ImmutableMap<IRI, IRI> TO_RDA =
      ImmutableMap.<IRI, IRI>builder()
          .put(BF.PERSON, RDAC.PERSON)
          .put(BF.FAMILY, RDAC.FAMILY)
          .put(BF.ORGANIZATION, RDAC.CORPORATE_BODY)
          .put(BF.JURISDICTION, RDAC.CORPORATE_BODY)
          .put(BF.MEETING, RDAC.CORPORATE_BODY)
          .put(MADSRDF.PERSONAL_NAME, RDAC.PERSON)
          .put(MADSRDF.FAMILY_NAME, RDAC.FAMILY)
          .put(MADSRDF.CORPORATE_NAME, RDAC.CORPORATE_BODY)
          .put(MADSRDF.CONFERENCE_NAME, RDAC.CORPORATE_BODY)
          .put(BF.AGENT, RDAC.AGENT)
          .put(BF.PLACE, RDAC.PLACE)
          .put(MADSRDF.GEOGRAPHIC, RDAC.PLACE)
          .put(MADSRDF.HIERARCHICAL_GEOGRAPHIC, RDAC.PLACE)
          .put(BF.GEOGRAPHIC_COVERAGE, RDAC.PLACE)
          .put(BF.TEMPORAL, RDAC.TIMESPAN)
          .put(MADSRDF.TEMPORAL, RDAC.TIMESPAN)
          .buildOrThrow();

  private Classes() {}

  public static Optional<IRI> toBibframe(IRI rdaClass) {
    return Optional.ofNullable(TO_BIBFRAME.get(rdaClass));
  }

  /**
   * The RDA class of a node of a BIBFRAME class; a concept if it is no agent, place or timespan.
   */
  public static IRI toRda(IRI bibframeClass) {
    return TO_RDA.getOrDefault(bibframeClass, SKOS.CONCEPT);
  }

  /** Of a node's canonical types, the one that decides its RDA class. */
  public static Optional<IRI> deciding(Collection<IRI> types) {
    for (IRI candidate : TO_RDA.keySet()) {
      if (types.contains(candidate)) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }
}
