package org.bibmodels.mapping.schemaorg.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.Provision;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.values.CatalogueDate;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.internal.bibframe.FlatResource;
import org.bibmodels.mapping.internal.bibframe.FlatRules;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.schemaorg.SCHEMA;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** Writes who made a resource available, where and when. */
final class WebPublication {
  private WebPublication() {}

  static void addTo(FlatRules rules, WebNodes nodes) {
    rules.add(BF.PROVISION_ACTIVITY_PROP, List::of, (provision, to) -> write(provision, nodes, to));
    for (IRI statement : List.of(BF.PROVISION_ACTIVITY_STATEMENT, BF.PUBLICATION_STATEMENT)) {
      rules.add(
          statement,
          (text, to) -> event(BF.PUBLICATION, to).sayText(text, SCHEMA.DESCRIPTION, true));
    }
    rules.add(BF.COPYRIGHT_DATE, WebPublication::copyright);
  }

  private static void write(Fact fact, WebNodes nodes, FlatResource to) {
    Provision provision = Provision.of(fact);
    IRI kind = provision.kind();
    boolean isPublication = kind.equals(BF.PUBLICATION);
    for (Provision.Part agent : to.agentsIn(fact)) {
      FlatResource holder = isPublication ? to : event(kind, to);
      WebNodes.thing(agent, to, nodes.agentClass(agent, SCHEMA.THING))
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
    to.dateIn(fact).ifPresent(date -> dateEvent(date, kind, to));
  }

  private static void dateEvent(Provision.Part date, IRI kind, FlatResource to) {
    if (kind.equals(BF.PUBLICATION)) {
      date(date, SCHEMA.DATE_PUBLISHED, to, date.asDate());
    } else if (kind.equals(BF.PRODUCTION)) {
      date(date, SCHEMA.DATE_CREATED, to, date.asDate());
    } else {
      date(date, SCHEMA.START_DATE, event(kind, to), date.asDate());
    }
    date.asDate()
        .endYear()
        .ifPresent(year -> event(kind, to).say(date, SCHEMA.END_DATE, literal(year), false));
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

  /** A span gives its start. A decade, or a date before or after another, is in ISO 8601-2. */
  static void date(RecordValue date, IRI property, FlatResource to, CatalogueDate meaning) {
    meaning
        .beginning()
        .ifPresentOrElse(
            iso -> to.say(date, property, literal(iso), iso.equals(date.toString())),
            () -> Records.notUnderstood("date", date, "it was left out", to.out()));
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
