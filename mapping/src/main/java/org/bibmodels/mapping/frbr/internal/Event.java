package org.bibmodels.mapping.frbr.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bibmodels.core.Ontology;
import org.bibmodels.frbr.lrmoo.CRM;
import org.bibmodels.rda.RDAA;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAI;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.jspecify.annotations.Nullable;

/**
 * An event in the life of an entity, and the elements that its agents, date and place stand for.
 *
 * @param link the property from the entity to the event
 */
record Event(
    IRI link, IRI type, IRI kind, @Nullable IRI agent, @Nullable IRI date, @Nullable IRI place) {
  /** Where an entity has two events for an element, the first takes it. */
  static List<Event> of(Ontology model) {
    boolean isFrbroo = model.id().equals("frbroo");
    String own = isFrbroo ? "frbroo:" : "lrmoo:";
    Function<String, IRI> term =
        name -> model.expand(name.matches("[EP].*") ? "crm:" + name : own + name);
    return List.of(
        new Event(
            term.apply("R16i"),
            term.apply("F27"),
            RDAC.WORK,
            RDAW.CREATOR_AGENT_OF_WORK,
            RDAW.DATE_OF_WORK,
            RDAW.PLACE_OF_ORIGIN_OF_WORK),
        new Event(
            term.apply("R24i"),
            term.apply("F30"),
            RDAC.MANIFESTATION,
            isFrbroo ? RDAM.PUBLISHER_AGENT : RDAM.CREATOR_AGENT_OF_MANIFESTATION,
            RDAM.DATE_OF_PUBLICATION,
            RDAM.PLACE_OF_PUBLICATION),
        new Event(
            term.apply("R17i"),
            term.apply("F28"),
            RDAC.EXPRESSION,
            RDAE.CREATOR_AGENT_OF_EXPRESSION,
            RDAE.DATE_OF_EXPRESSION,
            RDAE.RELATED_PLACE_OF_EXPRESSION),
        new Event(
            term.apply(isFrbroo ? "R26i" : "R27i"),
            term.apply("F32"),
            RDAC.MANIFESTATION,
            RDAM.MANUFACTURER_AGENT,
            RDAM.DATE_OF_MANUFACTURE,
            RDAM.PLACE_OF_MANUFACTURE),
        new Event(
            term.apply("P31i"), term.apply("E11"), RDAC.ITEM, RDAI.MODIFIER_AGENT, null, null),
        new Event(
            term.apply("P98i"),
            term.apply("E67"),
            RDAC.PERSON,
            null,
            RDAA.DATE_OF_BIRTH,
            RDAA.PLACE_OF_BIRTH),
        new Event(
            term.apply("P100i"),
            term.apply("E69"),
            RDAC.PERSON,
            null,
            RDAA.DATE_OF_DEATH,
            RDAA.PLACE_OF_DEATH),
        new Event(
            term.apply("P95i"),
            term.apply("E66"),
            RDAC.CORPORATE_BODY,
            null,
            RDAA.DATE_OF_ESTABLISHMENT,
            null),
        new Event(
            term.apply("P99i"),
            term.apply("E68"),
            RDAC.CORPORATE_BODY,
            null,
            RDAA.DATE_OF_TERMINATION,
            null));
  }

  /** The property from this event to the value of an element, if the element belongs here. */
  Optional<IRI> propertyFor(IRI element) {
    IRI general =
        element.equals(RDAM.NAME_OF_PUBLISHER)
            ? RDAM.PUBLISHER_AGENT
            : element.equals(RDAM.NAME_OF_MANUFACTURER) ? RDAM.MANUFACTURER_AGENT : element;
    if (agent != null && Kinds.isA(general, agent)) {
      return Optional.of(CRM.P14_CARRIED_OUT_BY);
    }
    return element.equals(date)
        ? Optional.of(CRM.P4_HAS_TIME_SPAN)
        : element.equals(place) ? Optional.of(CRM.P7_TOOK_PLACE_AT) : Optional.empty();
  }
}
