package org.bibmodels.mapping.schemaorg.internal;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.mapping.internal.bibframe.Credits;
import org.bibmodels.mapping.internal.bibframe.Detail;
import org.bibmodels.schemaorg.SCHEMA;
import org.bibmodels.schemaorg.SchemaOrg;
import org.eclipse.rdf4j.model.IRI;

/** Schema.org's properties for MARC's relators. */
final class WebRoles {
  /** A property, and whether it says all that the role does. */
  record Match(IRI property, boolean exact) {}

  private static final ImmutableListMultimap<Relator, IRI> PROPERTIES =
      ImmutableListMultimap.<Relator, IRI>builder()
          .put(Relator.AUTHOR, SCHEMA.AUTHOR)
          .put(Relator.CREATOR, SCHEMA.CREATOR)
          .put(Relator.TRANSLATOR, SCHEMA.TRANSLATOR)
          .put(Relator.ILLUSTRATOR, SCHEMA.ILLUSTRATOR)
          .put(Relator.EDITOR, SCHEMA.EDITOR)
          .put(Relator.PUBLISHER, SCHEMA.PUBLISHER)
          .put(Relator.PRODUCER, SCHEMA.PRODUCER)
          .put(Relator.SPONSOR, SCHEMA.SPONSOR)
          .put(Relator.FUNDER, SCHEMA.FUNDER)
          .put(Relator.COPYRIGHT_HOLDER, SCHEMA.COPYRIGHT_HOLDER)
          .put(Relator.DIRECTOR, SCHEMA.DIRECTOR)
          .put(Relator.FILM_DIRECTOR, SCHEMA.DIRECTOR)
          .put(Relator.ACTOR, SCHEMA.ACTOR)
          .put(Relator.PRODUCTION_COMPANY, SCHEMA.PRODUCTION_COMPANY)
          .put(Relator.COMPOSER, SCHEMA.MUSIC_BY)
          .put(Relator.PERFORMER, SCHEMA.BY_ARTIST)
          .put(Relator.ARTIST, SCHEMA.ARTIST)
          .build();
  private static final ImmutableMap<Relator, IRI> NEAREST =
      ImmutableMap.of(
          Relator.EDITOR_OF_COMPILATION,
          SCHEMA.EDITOR,
          Relator.DISSERTANT,
          SCHEMA.AUTHOR,
          Relator.FILM_PRODUCER,
          SCHEMA.PRODUCER,
          Relator.TELEVISION_PRODUCER,
          SCHEMA.PRODUCER,
          Relator.ISSUING_BODY,
          SCHEMA.SOURCE_ORGANIZATION);

  private WebRoles() {}

  /**
   * @param type the class of the creative work, as some properties are for books or films alone
   */
  static List<Match> of(Detail contributor, IRI type) {
    List<Relator> roles = Credits.roles(contributor);
    boolean isPrimary = contributor.is(BF.PRIMARY_CONTRIBUTION);
    if (roles.isEmpty()) {
      return List.of(
          new Match(
              !isPrimary ? SCHEMA.CONTRIBUTOR : isText(type) ? SCHEMA.AUTHOR : SCHEMA.CREATOR,
              true));
    }
    return roles.stream()
        .map(
            role ->
                PROPERTIES.get(role).stream()
                    .filter(
                        property -> property.equals(SCHEMA.ILLUSTRATOR) || isFor(property, type))
                    .findFirst()
                    .map(property -> new Match(property, true))
                    .orElseGet(
                        () ->
                            new Match(
                                NEAREST.getOrDefault(
                                    role,
                                    Credits.creates(role) ? SCHEMA.CREATOR : SCHEMA.CONTRIBUTOR),
                                false)))
        .toList();
  }

  private static boolean isText(IRI type) {
    return Set.of(SCHEMA.BOOK, SCHEMA.MANUSCRIPT, SCHEMA.CREATIVE_WORK, SCHEMA.PERIODICAL)
        .contains(type);
  }

  private static boolean isFor(IRI property, IRI type) {
    return !Collections.disjoint(
        SchemaOrg.ontology().term(property).orElseThrow().domain(),
        SchemaOrg.ontology().lineage(type));
  }
}
