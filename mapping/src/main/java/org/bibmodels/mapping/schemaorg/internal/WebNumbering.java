package org.bibmodels.mapping.schemaorg.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.core.values.HostCitation;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.internal.bibframe.FlatResource;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.schemaorg.SCHEMA;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Writes where a resource stands in a series or a host, so that each number stays with its whole.
 */
final class WebNumbering {
  private WebNumbering() {}

  /** The volumes or the issue of a whole that a resource is part of; without numbers, the whole. */
  static List<Resource> partsOf(Resource whole, Relationship link, FlatResource to) {
    List<Resource> parts = new ArrayList<>();
    for (RecordValue number : link.numbers()) {
      if (number.plainText().isPresent()) {
        parts.add(numbered(whole, SCHEMA.PUBLICATION_VOLUME, number.toString(), number, to));
      }
    }
    for (RecordValue citation : link.citations(Records.in(to.out()))) {
      HostCitation place = HostCitation.of(citation.toString());
      Resource volume =
          place
              .volume()
              .map(number -> numbered(whole, SCHEMA.PUBLICATION_VOLUME, number, citation, to))
              .orElse(whole);
      parts.add(
          place
              .issue()
              .map(number -> numbered(volume, SCHEMA.PUBLICATION_ISSUE, number, citation, to))
              .orElse(volume));
      if (Set.of(SCHEMA.ARTICLE, SCHEMA.CHAPTER).contains(WebPlanner.classOf(to))) {
        place
            .pagination()
            .ifPresent(pages -> to.say(citation, SCHEMA.PAGINATION, literal(pages), false));
        place
            .firstPage()
            .ifPresent(page -> to.say(citation, SCHEMA.PAGE_START, literal(page), false));
        place.lastPage().ifPresent(page -> to.say(citation, SCHEMA.PAGE_END, literal(page), false));
      }
    }
    return parts.isEmpty() ? List.of(whole) : parts;
  }

  private static Resource numbered(
      Resource whole, IRI type, String number, RecordValue source, FlatResource to) {
    Resource part = Identifiers.blankNode(List.of(to.id(), whole, type, literal(number)));
    to.out().add(part, RDF.TYPE, type);
    to.out().add(part, SCHEMA.IS_PART_OF, whole);
    IRI property =
        type.equals(SCHEMA.PUBLICATION_VOLUME) ? SCHEMA.VOLUME_NUMBER : SCHEMA.ISSUE_NUMBER;
    to.at(part).say(source, property, literal(number), number.equals(source.toString()));
    return part;
  }
}
