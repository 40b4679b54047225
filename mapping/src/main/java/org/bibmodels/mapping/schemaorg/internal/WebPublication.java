package org.bibmodels.mapping.schemaorg.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.Provision;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.values.CatalogueDate;
import org.bibmodels.mapping.internal.bibframe.FlatResource;
import org.bibmodels.mapping.internal.bibframe.FlatRules;
import org.bibmodels.schemaorg.SCHEMA;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** Writes who made a resource available, where and when. */
final class WebPublication {
  private WebPublication() {}

  static void addTo(FlatRules rules, WebNodes nodes) {
    rules.add(
        BF.PROVISION_ACTIVITY_PROP,
        fact -> List.of(Provision.of(fact)),
        (provision, to) -> write(provision, nodes, to));
    for (IRI statement : List.of(BF.PROVISION_ACTIVITY_STATEMENT, BF.PUBLICATION_STATEMENT)) {
      rules.add(
          statement,
          (text, to) -> event(BF.PUBLICATION, to).sayText(text, SCHEMA.DESCRIPTION, true));
    }
    rules.add(BF.COPYRIGHT_DATE, WebPublication::copyright);
  }

  private static void write(Provision provision, WebNodes nodes, FlatResource to) {
    IRI kind = provision.kind();
    boolean isPublication = kind.equals(BF.PUBLICATION);
    for (Provision.Part agent : to.known(provision.agents())) {
      FlatResource holder = isPublication ? to : event(kind, to);
      WebNodes.thing(agent, to, nodes.agentClass(agent, SCHEMA.ORGANIZATION))
          .ifPresent(
              node ->
                  holder.say(
                      agent, isPublication ? SCHEMA.PUBLISHER : SCHEMA.ORGANIZER, node, true));
    }
    for (Provision.Part place : to.known(provision.places())) {
      FlatResource event = event(kind, to);
      WebNodes.thing(place, to, SCHEMA.PLACE)
          .ifPresent(node -> event.say(place, SCHEMA.LOCATION, node, true));
    }
    for (Provision.Part date : to.known(provision.dates())) {
      if (isPublication) {
        date(date, SCHEMA.DATE_PUBLISHED, to);
        CatalogueDate.of(date.toString())
            .endYear()
            .ifPresent(year -> to.out().add(event(kind, to).id(), SCHEMA.END_DATE, literal(year)));
      } else if (kind.equals(BF.PRODUCTION)) {
        date(date, SCHEMA.DATE_CREATED, to);
      } else {
        date(date, SCHEMA.START_DATE, event(kind, to));
      }
    }
  }

  /** Schema.org has no event but publication, so the others say what they are. */
  private static FlatResource event(IRI kind, FlatResource of) {
    Resource event =
        of.out().addNode(of.id(), SCHEMA.PUBLICATION, SCHEMA.PUBLICATION_EVENT, List.of(kind));
    if (!kind.equals(BF.PUBLICATION)) {
      of.out().add(event, SCHEMA.NAME, literal(kind.getLocalName()));
      of.out().add(event, SCHEMA.ADDITIONAL_TYPE, kind);
    }
    return of.at(event);
  }

  /** A span gives its start, and a date that ISO 8601 cannot say stays text. */
  static void date(RecordValue date, IRI property, FlatResource to) {
    date.plainText()
        .map(Literal::getLabel)
        .ifPresent(
            text -> {
              String iso = CatalogueDate.of(text).iso().orElse(text);
              to.say(date, property, literal(iso), iso.equals(text));
            });
  }

  private static void copyright(RecordValue date, FlatResource to) {
    date.text()
        .flatMap(text -> CatalogueDate.of(text.getLabel()).iso())
        .ifPresent(
            iso ->
                to.say(
                    date, SCHEMA.COPYRIGHT_YEAR, literal(iso.substring(0, 4), XSD.INTEGER), true));
  }
}
