package org.bibmodels.mapping.rdabibframe.internal.torda;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RdaMarks;
import org.bibmodels.bibframe.record.Role;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Roles;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.rdabibframe.internal.RdaText;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAI;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Writes one agent's contribution to one resource. */
record Credit(
    Roles table, Resource owner, NodeValues.Converted agent, boolean primary, Output out) {
  /**
   * What an agent adds to a text or a film, and the kinds of Work that it would be a creator of.
   */
  private record Addition(IRI element, List<IRI> ownKinds) {}

  // The composer of a film's music has not composed the film.
  private static final ImmutableMap<Relator, Addition> ADDITIONS =
      ImmutableMap.of(
          Relator.COMPOSER,
              new Addition(RDAM.CONTRIBUTOR_AGENT_OF_MUSIC, List.of(BF.AUDIO, BF.NOTATED_MUSIC)),
          Relator.CARTOGRAPHER,
              new Addition(RDAM.CONTRIBUTOR_AGENT_OF_CARTOGRAPHY, List.of(BF.CARTOGRAPHY)),
          Relator.ARTIST,
              new Addition(
                  RDAM.CONTRIBUTOR_AGENT_OF_STILL_IMAGE, List.of(BF.STILL_IMAGE, BF.MOVING_IMAGE)),
          Relator.PHOTOGRAPHER,
              new Addition(
                  RDAM.CONTRIBUTOR_AGENT_OF_STILL_IMAGE, List.of(BF.STILL_IMAGE, BF.MOVING_IMAGE)));

  /** What was written for a role, and how well it says it. */
  record Done(List<Written> written, Outcome outcome) {
    void cite(Fact role) {
      written.forEach(each -> NodeValues.citeWhole(each, role, outcome));
    }
  }

  @CanIgnoreReturnValue
  Done inRole(Optional<Relator> relator, Optional<String> label) {
    if (relator.equals(Optional.of(Relator.BOOKSELLER)) && out.entityIs(BF.ITEM)) {
      return asElement(Elements.fitted(RDAI.SELLER_AGENT, agent.type()), true, label);
    }
    Optional<Addition> addition = relator.map(ADDITIONS::get).filter(this::isAddedToOtherContent);
    if (addition.isPresent()) {
      return asElement(Elements.fitted(addition.get().element(), agent.type()), false, label);
    }
    return relator
        .flatMap(known -> table.elementFor(known, Levels.of(out.counterparts()), agent.type()))
        .map(match -> asElement(match.element(), match.exact(), label))
        .orElseGet(() -> unspecified(label));
  }

  private boolean isAddedToOtherContent(Addition addition) {
    BibframeData source = Records.in(out);
    return !primary
        && Stream.of(BF.TEXT, BF.MOVING_IMAGE, BF.MIXED_MATERIAL)
            .anyMatch(type -> source.is(owner, type))
        && addition.ownKinds().stream().noneMatch(type -> source.is(owner, type))
        && !MarkReader.isFromRda(out);
  }

  /** An agent that has since become one of another kind gets the element for that kind. */
  Done asMarked(IRI element) {
    boolean fits =
        Elements.range(element)
            .filter(
                range ->
                    Rda.ontology().isA(range, agent.type())
                        || Rda.ontology().isA(agent.type(), range))
            .isPresent();
    return asElement(
        fits
                || !Elements.isAgent(agent.type())
                || Records.in(out).values(agent.value(), RdaMarks.STANDS_FOR).stream()
                    .anyMatch(mark -> mark.equals(agent.type()))
            ? element
            : Elements.fitted(Elements.general(element), agent.type()),
        true,
        Optional.of(Roles.plainLabel(element)));
  }

  /**
   * Whether a note gives the agent a role, which then came from the note and not from an element.
   */
  boolean isNoted(Role role) {
    BibframeData source = Records.in(out);
    String start = Texts.fold(role.toString()) + " ";
    return source.values(owner, BF.NOTE_PROP).stream()
        .flatMap(note -> source.label(note).stream())
        .map(Literal::getLabel)
        .anyMatch(
            text ->
                Texts.fold(text).startsWith(start)
                    && isNamed(literal(text.substring(text.indexOf(':') + 1))));
  }

  boolean isNamed(Value text) {
    return Records.in(out).values(agent.value(), RDFS.LABEL).stream()
        .anyMatch(label -> RdaText.isSameName(label.stringValue(), text.stringValue()));
  }

  Done asElement(IRI element, boolean exact, Optional<String> label) {
    if (!primary
        && Elements.domain(element).equals(RDAC.WORK)
        && agent.facts().stream().anyMatch(this::isOfEdition)) {
      return write(
          out.counterparts(RDAC.EXPRESSION),
          Elements.fitted(RDAE.RELATED_AGENT_OF_EXPRESSION, agent.type()),
          label);
    }
    List<Resource> subjects = Levels.across(out, owner, Elements.domain(element));
    if (!subjects.isEmpty()) {
      return write(subjects, element, exact ? Optional.empty() : label);
    }
    return Elements.domain(element).equals(RDAC.ITEM) ? ofSomeCopy(label) : unspecified(label);
  }

  /** The fact is the link to the agent, or its label. */
  private boolean isOfEdition(Fact fact) {
    return EditionValues.isOfEdition(owner, fact.value(), out)
        || EditionValues.isOfEdition(owner, fact.subject(), out);
  }

  /** What was done to a copy that the data does not describe is no fact about the content. */
  Done ofSomeCopy(Optional<String> label) {
    List<Resource> editions = Levels.across(out, owner, RDAC.MANIFESTATION);
    return editions.isEmpty()
        ? unspecified(label)
        : write(
            editions, Elements.fitted(RDAM.RELATED_AGENT_OF_MANIFESTATION, agent.type()), label);
  }

  private Done unspecified(Optional<String> label) {
    IRI element =
        Elements.fitted(Roles.unspecified(Levels.of(out.counterparts()), primary), agent.type());
    return write(out.counterparts(Elements.domain(element)), element, label);
  }

  private Done write(List<Resource> subjects, IRI element, Optional<String> lostRole) {
    List<Written> written = new ArrayList<>();
    for (Resource subject : subjects) {
      Written last = agent.write(out, subject, element, Outcome.MAPPED);
      if (lostRole.isPresent()) {
        String name =
            Records.in(out)
                .label(agent.value())
                .map(Literal::getLabel)
                .map(Isbd::strip)
                .orElse(agent.value().isIRI() ? agent.value().stringValue() : "");
        String words = lostRole.get().strip();
        String role =
            Texts.capitalized(
                CharMatcher.anyOf(words.startsWith("(") ? "(). ," : ". ,").trimFrom(words));
        Counterpart noted = Counterpart.of(subject, Elements.domain(element));
        last = Levels.note(out, noted, literal(role + ": " + name));
        agent.facts().forEach(last::generalizing);
      }
      written.add(last);
    }
    return new Done(written, Records.outcome(lostRole.isEmpty()));
  }
}
