package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.Link;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.LinkPurpose;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.bibframe.WorkClasses;
import org.bibmodels.rda.RDAM;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * Web addresses. Converters make an Instance of each link in a record. It is a Manifestation only
 * if it leads to an online version of one that is not online; else its address is that of the
 * record's own Manifestation, or of something that a note names.
 */
final class AddressRules {
  private static final String NAME = "addresses";
  // What converters derive from the mere fact that there is a link.
  private static final ImmutableSet<IRI> IMPLIED =
      ImmutableSet.of(
          RDF.TYPE,
          BF.CARRIER_PROP,
          BF.MEDIA_PROP,
          BF.ISSUANCE_PROP,
          BF.INSTANCE_OF,
          BF.HAS_ITEM,
          BF.ITEM_OF);

  private static final ImmutableSet<LinkPurpose> NO_SUPPLEMENTS =
      Sets.immutableEnumSet(
          LinkPurpose.BROKEN, LinkPurpose.CATALOGUE, LinkPurpose.TERMS, LinkPurpose.RESOURCE);

  private AddressRules() {}

  /** The editions that an Instance or its Item only gives an address of. */
  static List<Resource> editionsAddressedBy(Resource node, RecordStructure records) {
    BibframeData source = records.data();
    return (BF.ITEM.equals(records.classes().get(node))
            ? source.linked(node, BF.ITEM_OF)
            : Set.of(node))
        .stream()
            .filter(
                each ->
                    !records.addressedBy(each).isEmpty()
                        && source.values(each, BF.EXTENT_PROP).isEmpty()
                        && !isOnlineVersion(each, records))
            .flatMap(each -> records.addressedBy(each).stream())
            .toList();
  }

  static boolean isOnlineVersion(Resource secondary, RecordStructure records) {
    BibframeData source = records.data();
    return !records.addressedBy(secondary).stream()
            .allMatch(edition -> WorkClasses.isOnline(edition, source))
        && records.holdersOfLinks(secondary).stream()
            .anyMatch(each -> !source.links(each, LinkPurpose.RESOURCE).isEmpty());
  }

  static List<Rule> all() {
    return List.of(
        Rule.forEntities(NAME, BF.INSTANCE, AddressRules::locate),
        Rule.forEntities(NAME, BF.ITEM, AddressRules::locate),
        Rule.forProperty(NAME, BF.SUPPLEMENTARY_CONTENT_PROP, AddressRules::noteRelated),
        Rule.forProperty(NAME, BF.TABLE_OF_CONTENTS_PROP, AddressRules::noteContents),
        Rule.forProperty(NAME, BF.COVER_ART_PROP, AddressRules::noteCover),
        Rule.forProperties(NAME, property -> true, AddressRules::leaveRest));
  }

  private static boolean isAddress(Resource node, Output out) {
    return out.plan().decision(node, BibframePlanner.ADDRESS).isPresent();
  }

  private static void locate(Resource node, Output out) {
    Optional<Value> original = out.plan().decision(node, BibframePlanner.VERSION_OF);
    original.ifPresent(edition -> nameAfter((Resource) edition, node, out));
    boolean isAddress = isAddress(node, out) || original.isPresent();
    List<Fact> locators = out.facts(BF.ELECTRONIC_LOCATOR);
    for (Link link : locators.isEmpty() ? List.<Link>of() : Records.in(out).links(node)) {
      for (Fact locator : locators) {
        boolean isResource = link.purpose() == LinkPurpose.RESOURCE;
        if (link.link().statement().equals(locator.statement())
            && (isAddress || (!isResource && !MarkReader.isFromRda(out)))) {
          out.counterparts()
              .forEach(each -> write(link, each, out).from(locator, Records.outcome(isResource)));
        }
      }
    }
  }

  /** Converters call every related address supplementary, even that of a catalogue's own page. */
  private static void noteRelated(Fact content, Output out) {
    if (content.follow(BF.ELECTRONIC_LOCATOR).isEmpty()
        || MarkReader.isFromRda(out)
        || !out.entityIs(BF.INSTANCE)) {
      return;
    }
    for (Link link : Records.in(out).links(content.subject())) {
      LinkPurpose told =
          LinkPurpose.of(link.url(), Lists.transform(link.captions(), Literal::getLabel));
      if (link.link().subject().equals(content.value()) && NO_SUPPLEMENTS.contains(told)) {
        out.counterparts().forEach(each -> write(link, each, out).generalizing(content));
      }
    }
  }

  /** A table of contents that is only an address, and the words for it. */
  private static void noteContents(Fact contents, Output out) {
    if (contents.follow(BF.ELECTRONIC_LOCATOR).isEmpty()
        || !contents.follow(RDFS.LABEL).isEmpty()
        || MarkReader.isFromRda(out)) {
      return;
    }
    for (Link link : Records.in(out).links(contents.subject())) {
      if (link.link().subject().equals(contents.value())) {
        Written note =
            Levels.note(out, out.counterparts().get(0), literal("Table of contents: " + link.url()))
                .generalizing(contents);
        Records.cite(link, note, Outcome.GENERALIZED, out);
      }
    }
  }

  private static void noteCover(Fact cover, Output out) {
    if (Levels.isLevel(out) && !MarkReader.isFromRda(out)) {
      for (Fact address : cover.follow(BF.ELECTRONIC_LOCATOR)) {
        Levels.note(
                out,
                out.counterparts().get(0),
                literal("Cover image: " + address.value().stringValue()))
            .generalizing(address);
      }
    }
  }

  /** An online version has the title of its edition; its own is only the text of the link. */
  private static void nameAfter(Resource edition, Resource version, Output out) {
    out.facts(BF.TITLE_PROP).forEach(caption -> out.suppress(caption, Records.PLACEHOLDERS));
    for (Title title : Records.in(out).titles(edition)) {
      if (!title.isVariant()) {
        Written written = out.add(version, RDAM.TITLE_OF_MANIFESTATION, Isbd.strip(title.proper()));
        Records.cite(title, written, Outcome.GENERALIZED, out);
      }
    }
  }

  private static Written write(Link link, Counterpart subject, Output out) {
    String caption =
        link.captions().stream().map(text -> Isbd.strip(text.getLabel())).collect(joining("; "));
    boolean isResource = link.purpose() == LinkPurpose.RESOURCE;
    Written written = null;
    if (!caption.isEmpty() || !isResource) {
      written =
          Levels.note(
              out,
              subject,
              literal((caption.isEmpty() ? "Electronic locator" : caption) + ": " + link.url()));
      Records.cite(link, written, Outcome.GENERALIZED, out);
    }
    if (isResource) {
      written = out.add(subject.id(), RDAM.UNIFORM_RESOURCE_LOCATOR, link.url());
      Records.cite(link, written, Outcome.MAPPED, out);
    }
    return requireNonNull(written);
  }

  /** Whatever else a link says, such as its carrier or its colour, is not true of the edition. */
  private static void leaveRest(Fact fact, Output out) {
    if (!isAddress(fact.subject(), out)) {
      return;
    }
    if (IMPLIED.contains(fact.property())) {
      out.cover(fact, Outcome.GENERALIZED);
    } else if (fact.property().equals(BF.ELECTRONIC_LOCATOR)
        || fact.property().equals(BF.USAGE_AND_ACCESS_POLICY_PROP)) {
      NoteRules.write(fact.property(), fact, out);
    } else {
      out.suppress(fact, NAME);
    }
  }
}
