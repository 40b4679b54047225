package org.bibmodels.mapping.rdabibframe.internal.torda;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.codes.LcNoteType;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.rdabibframe.internal.Elements;
import org.bibmodels.mapping.rdabibframe.internal.Texts;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** What has no element of its own in RDA. */
final class NoteRules {
  // Keys for software to sort and match by, of no use to a reader.
  private static final Pattern MACHINE_KEY =
      Pattern.compile(".*([mM]arcKey|MatchKey|SortKey|-normalized|nonSortNum)");

  private NoteRules() {}

  static List<Rule> all() {
    return List.of(
        Rule.forProperties(
            "notes", property -> !property.equals(RDF.TYPE), NoteRules::keepNestedNotes),
        Rule.fallback("notes", NoteRules::note),
        Rule.fallback("rda-terms", NoteRules::copy));
  }

  /** Puts a note's type in front of its text, as RDA has nowhere else for it. */
  static NodeValues.Converted withType(Fact note, NodeValues.Converted value) {
    List<Fact> stated = note.follow(BF.NOTE_TYPE);
    Optional<String> type =
        stated.stream()
            .map(each -> each.value().stringValue())
            .findFirst()
            .or(
                () ->
                    note.follow(RDF.TYPE).stream()
                        .flatMap(each -> LcNoteType.find(each.value()).stream())
                        .map(LcNoteType::label)
                        .findFirst());
    if (type.isEmpty() || !(value.value() instanceof Literal text)) {
      return value;
    }
    boolean saysSo = Texts.fold(text.getLabel()).startsWith(Texts.fold(type.get()));
    return new NodeValues.Converted(
        saysSo ? text : Texts.like(text, Texts.capitalized(type.get()) + ": " + text.getLabel()),
        value.type(),
        Stream.concat(value.facts().stream(), stated.stream()).toList());
  }

  /**
   * A note on a title, an extent or any other blank node goes to the entity, with what it is about.
   */
  private static void keepNestedNotes(Fact fact, Output out) {
    if (fact.isUsed() && fact.value().isBNode()) {
      for (Fact note : fact.follow(BF.NOTE_PROP)) {
        if (!note.isUsed()) {
          write(fact.property(), note, out);
        }
      }
    }
  }

  private static void note(Fact fact, Output out) {
    IRI property = fact.property();
    boolean isShared =
        out.counterparts().get(0).type().equals(SKOS.CONCEPT)
            || (fact.subject().isIRI()
                && !Elements.LEVELS.contains(out.counterparts().get(0).type()));
    // What one record says about a shared concept or agent is not a fact about that concept.
    if (!isShared
        && out.ontology().term(property).isPresent()
        && !property.equals(BF.ADMIN_METADATA_PROP)
        && !MACHINE_KEY.matcher(property.getLocalName()).matches()) {
      write(property, fact, out);
      if (!fact.isUsed() && fact.value().isBNode()) {
        fact.details().stream()
            .filter(each -> !each.property().equals(RDF.TYPE))
            .forEach(each -> write(property, each, out));
      }
    }
  }

  private static void write(IRI topic, Fact link, Output out) {
    String heading =
        Texts.capitalized(
            out.ontology()
                .term(topic)
                .map(Term::label)
                .orElse(topic.getLocalName())
                .replaceFirst(" (information|resource|note)$", ""));
    List<Fact> texts =
        link.value().isLiteral()
            ? List.of(link)
            : Stream.of(RDFS.LABEL, MADSRDF.AUTHORITATIVE_LABEL, RDF.VALUE, BF.CODE)
                .map(link::follow)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(link.value().isIRI() ? List.of(link) : List.of());
    for (Fact text : texts) {
      if (!text.value().isBNode() && !text.value().stringValue().isBlank()) {
        String whole =
            (topic.equals(BF.NOTE_PROP) ? "" : heading + ": ") + text.value().stringValue();
        Levels.note(
                out,
                out.counterparts().get(0),
                text.value() instanceof Literal model ? Texts.like(model, whole) : literal(whole))
            .generalizing(text);
      }
    }
  }

  /** Some BIBFRAME data uses RDA's elements for what BIBFRAME says less exactly. */
  private static void copy(Fact fact, Output out) {
    Elements.named(fact.property())
        .ifPresent(
            element -> {
              List<Resource> subjects = Levels.own(out, Elements.domain(element));
              for (NodeValues.Converted value : NodeValues.of(fact, out)) {
                (subjects.isEmpty()
                        ? Levels.across(out, fact.subject(), Elements.domain(element))
                        : subjects)
                    .forEach(subject -> value.write(out, subject, element, Outcome.MAPPED));
              }
            });
  }
}
