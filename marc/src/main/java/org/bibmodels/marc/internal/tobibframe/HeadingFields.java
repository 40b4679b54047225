package org.bibmodels.marc.internal.tobibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.Heading;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.Vocabularies;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Names as contributions, and uniform titles and name-title entries as Hubs. */
final class HeadingFields {
  /** What the field says beside its heading, and what has a statement of its own. */
  private static final String NO_PART_OF_KEY = "0123568ivwxyz";

  private static final ImmutableMap<Character, IRI> TITLE_PARTS =
      ImmutableMap.of('n', BF.PART_NUMBER, 'p', BF.PART_NAME);

  private static final Pattern PICTURES = Pattern.compile("N[BCDE]? ?\\d|TR ?6[45]");
  private static final Pattern EDITED =
      Pattern.compile(
          "(?i)\\[?(ed\\.|edited|compiled|comp\\.|selected|collected|hrsg|herausgegeben|photograph|illustrat)");

  private HeadingFields() {}

  static List<Node> name(Conversion conversion, SourceField source) {
    Heading heading = new Heading(source.field);
    Heading partner = new Heading(source.partner);
    boolean isPrimary = source.tag().startsWith("1");
    if (!partner.title.isEmpty() && !isPrimary) {
      return relatedWork(conversion, source);
    } else if (heading.name.isEmpty()) {
      return List.of();
    }
    ListMultimap<Value, Subfield> roles = heading.roles();
    // A printer has made every copy, whichever library has added the name.
    boolean isOfCopy =
        source.partner.has('5')
            && Collections.disjoint(
                partner.roles().keySet(), List.of(Relator.PRINTER.iri(), Relator.PUBLISHER.iri()));
    Node contribution =
        (isOfCopy ? conversion.copyFor(source.partner) : conversion.work)
            .child(BF.CONTRIBUTION_PROP, BF.CONTRIBUTION, source.identity);
    if (isPrimary) {
      contribution.is(BF.PRIMARY_CONTRIBUTION);
    }
    roles.forEach(
        (role, from) -> {
          if (source.isSecondScript()) {
            conversion.cover(from, Outcome.GENERALIZED);
          } else {
            addRole(contribution, role, List.of(from));
          }
        });
    if (roles.isEmpty() && !source.isSecondScript()) {
      addRole(
          contribution,
          (isPrimary ? impliedRole(conversion, heading) : Relator.CONTRIBUTOR).iri(),
          List.of());
    }
    contribution.put(BF.AGENT_PROP, agent(conversion, source, heading).id);
    if (!partner.title.isEmpty() && !conversion.record.has("240")) {
      conversion.work.put(BF.EXPRESSION_OF, hub(conversion, source, heading).id);
    }
    return List.of(contribution);
  }

  private static Relator impliedRole(Conversion conversion, Heading main) {
    return isAuthor(conversion, main)
        ? Relator.AUTHOR
        : isPerformer(conversion, main) ? Relator.PERFORMER : Relator.CONTRIBUTOR;
  }

  /**
   * A recording of several composers' works is entered under its performer, and has no uniform
   * title.
   */
  private static boolean isPerformer(Conversion conversion, Heading main) {
    String name = Texts.fold(Splitter.on(',').split(main.field.text('a')).iterator().next());
    return conversion.type() == 'j'
        && !conversion.record.has("240")
        && conversion
            .record
            .find("511")
            .filter(note -> (" " + Texts.fold(note.text('a')) + " ").contains(" " + name + " "))
            .isPresent();
  }

  /**
   * A printed book is entered under its author, unless it is a law, is about an artist's pictures,
   * or names its main entry as editor.
   */
  private static boolean isAuthor(Conversion conversion, Heading heading) {
    String classNumber = conversion.record.find("050").map(each -> each.text('a')).orElse("");
    String statement = conversion.record.find("245").map(each -> each.text('c')).orElse("");
    return conversion.type() == 'a'
        && conversion.material.equals("book")
        && !(heading.agentClass().equals(BF.JURISDICTION) && heading.name.size() == 1)
        && !(heading.agentClass().equals(BF.PERSON)
            && (PICTURES.matcher(classNumber).lookingAt()
                || EDITED.matcher(statement).lookingAt()));
  }

  private static void addRole(Node contribution, Value role, List<Subfield> from) {
    if (role instanceof IRI term) {
      contribution.put(BF.ROLE_PROP, term, from);
      Relator.find(term).ifPresent(relator -> contribution.term(BF.ROLE_PROP, relator, BF.ROLE));
    } else {
      contribution.child(BF.ROLE_PROP, BF.ROLE, role.stringValue()).put(RDFS.LABEL, role, from);
    }
  }

  static Node agent(Conversion conversion, SourceField source, Heading heading) {
    Heading partner = source.isSecondScript() ? new Heading(source.partner) : heading;
    Authorities authorities =
        new Authorities(
            partner.title.isEmpty()
                ? partner.field.all("01")
                : Authorities.before(partner.field, partner.name, partner.title.subList(0, 1)));
    // One name is one agent in its record, but for a subject, which has its thesaurus too.
    String identity =
        source.tag().startsWith("6") ? source.identity : SourceField.digest(partner.nameText());
    Node agent =
        authorities
            .agent()
            .map(id -> new Node(conversion, id, false))
            .orElseGet(() -> conversion.named("#Agent-" + identity));
    agent
        .is(BF.AGENT)
        .is(partner.agentClass())
        .text(RDFS.LABEL, source, heading.nameText(), heading.name);
    authorities.describe(agent, conversion);
    if (source.tag().equals("720")) {
      return agent.is(BFLC.UNCONTROLLED);
    }
    boolean isWhole = agent.isOwn && heading.title.isEmpty();
    return agent.key(source, isWhole ? keyOf(source.field) : source.field.with(heading.name));
  }

  private static Field keyOf(Field field) {
    List<Subfield> kept = new ArrayList<>(field.subfields());
    kept.removeIf(each -> each.isIn(NO_PART_OF_KEY));
    return field.with(kept);
  }

  static List<Node> uniformTitle(Conversion conversion, SourceField source) {
    Heading heading = new Heading(source.field);
    if (heading.title.isEmpty()) {
      return List.of();
    }
    Node hub = hub(conversion, source, heading);
    conversion.work.put(BF.EXPRESSION_OF, hub.id);
    if (source.tag().equals("240") && !source.isSecondScript()) {
      Stream.of("100", "110", "111")
          .flatMap(tag -> conversion.record.find(tag).stream())
          .map(Heading::new)
          .filter(name -> !name.name.isEmpty())
          .findFirst()
          .ifPresent(
              name -> addCreator(hub, agent(conversion, SourceField.plain(name.field), name)));
    }
    return List.of(hub);
  }

  static List<Node> relatedWork(Conversion conversion, SourceField source) {
    Heading heading = new Heading(source.field);
    if (heading.title.isEmpty()) {
      return List.of();
    }
    Node owner = source.partner.has('5') ? conversion.copyFor(source.partner) : conversion.work;
    Node relation =
        LinkingEntries.relation(
            owner,
            source,
            Vocabularies.term(
                "relationship", source.partner.second() == '2' ? "part" : "relatedwork"));
    relation.put(BF.ASSOCIATED_RESOURCE, hub(conversion, source, heading).id);
    return List.of(relation);
  }

  static Node hub(Conversion conversion, SourceField source, Heading heading) {
    Heading partner = source.isSecondScript() ? new Heading(source.partner) : heading;
    Authorities authorities =
        new Authorities(
            partner.title.isEmpty()
                ? List.of()
                : Authorities.after(partner.field, partner.name, partner.title.subList(0, 1))
                    .stream()
                    .filter(
                        each ->
                            partner.name.isEmpty() || !identifiesAnother(each, partner, conversion))
                    .toList());
    String identity = SourceField.digest(partner.mainText());
    Node hub =
        authorities
            .concept()
            .map(id -> new Node(conversion, id, false))
            .orElseGet(() -> conversion.named("#Hub" + source.tag() + "-" + identity));
    authorities.describe(hub.is(BF.HUB), conversion);
    if (heading.title.isEmpty() && !heading.name.isEmpty()) {
      // An 880 that has only the name says nothing of the Work.
      addCreator(hub, agent(conversion, source, heading));
      return hub;
    }
    Node title =
        hub.child(BF.TITLE_PROP, BF.TITLE, identity)
            .text(
                BF.MAIN_TITLE,
                source,
                heading.titleText(),
                heading.title.stream().filter(each -> each.code() != 'f').toList());
    for (Subfield each : heading.title) {
      IRI part = TITLE_PARTS.get(each.code());
      if (part != null) {
        title.text(part, source, each);
      } else if (!source.isSecondScript()) {
        describeHub(hub, each, source);
      }
    }
    if (!heading.name.isEmpty()) {
      addCreator(hub, agent(conversion, source, heading));
    }
    if (source.tag().startsWith("6")) {
      hub.text(MADSRDF.AUTHORITATIVE_LABEL, source, heading.mainText(), List.of());
    } else {
      source
          .field
          .all("x")
          .forEach(
              issn ->
                  hub.child(BF.IDENTIFIED_BY, BF.ISSN, issn.text()).text(RDF.VALUE, source, issn));
    }
    return hub.key(source, hub.isOwn ? keyOf(source.field) : source.field.with(heading.main()));
  }

  /** Some systems put the number of the name at the end of each entry for one of its titles. */
  private static boolean identifiesAnother(Subfield number, Heading entry, Conversion conversion) {
    return conversion.record.fields().stream()
        .filter(
            other ->
                !other.tag().equals("880")
                    && other.all("01").stream().anyMatch(each -> each.text().equals(number.text())))
        .anyMatch(
            other ->
                !Texts.fold(new Heading(other).titleText()).equals(Texts.fold(entry.titleText())));
  }

  private static void describeHub(Node hub, Subfield part, SourceField source) {
    switch (part.code()) {
      case 'l' ->
          Language.find(literal(Isbd.strip(part.text())))
              .ifPresent(language -> hub.term(BF.LANGUAGE_PROP, language, BF.LANGUAGE));
      case 'm' ->
          hub.child(BF.MUSIC_MEDIUM_PROP, BF.MUSIC_MEDIUM, part.text())
              .text(RDFS.LABEL, source, part);
      case 'r' ->
          hub.child(BF.KEY_MODE_PROP, BF.KEY_MODE, part.text()).text(RDFS.LABEL, source, part);
      case 'o' -> hub.is(BF.ARRANGEMENT);
      case 's' -> hub.text(BF.VERSION, source, part);
      // The date in $f is of an edition or a version, and would pass for that of the Work.
      default -> {}
    }
  }

  private static void addCreator(Node hub, Node agent) {
    Node contribution =
        hub.child(BF.CONTRIBUTION_PROP, BF.CONTRIBUTION, agent.id.stringValue())
            .is(BF.PRIMARY_CONTRIBUTION)
            .put(BF.AGENT_PROP, agent.id);
    addRole(contribution, Relator.CONTRIBUTOR.iri(), List.of());
  }
}
