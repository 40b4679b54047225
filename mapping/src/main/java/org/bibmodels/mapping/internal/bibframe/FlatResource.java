package org.bibmodels.mapping.internal.bibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.bibframe.record.Provision;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Written;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/**
 * A resource of a flat model, such as EDM or Schema.org, on which the values of a record are
 * written.
 *
 * @param entity the BIBFRAME resource that has the values
 */
public record FlatResource(Resource id, Resource entity, Output out) {
  /** Another resource that takes some of the same values. */
  public FlatResource at(Resource other) {
    return new FlatResource(other, entity, out);
  }

  public void say(RecordValue from, IRI property, Value value, boolean isExact) {
    Written written = out.add(id, property, value);
    Records.cite(from, written, Records.outcome(isExact), out);
    if (from instanceof Contributor contributor) {
      if (contributor.isPrimary()) {
        written.first();
      }
      contributor.roles().stream()
          .filter(role -> Credits.relatorOf(role).isPresent())
          .forEach(role -> Records.cite(role, written, Records.outcome(isExact), out));
    }
  }

  /**
   * Writes what a value is called. How exactly the value itself is kept is said where it is linked.
   */
  public void name(RecordValue from, IRI property, Value name) {
    Records.cite(from, out.add(id, property, name), Outcome.GENERALIZED, out);
  }

  /** Says in words what an agent did, where no property does: "Dedicatee: Homer". */
  public void sayRole(Contributor agent, IRI property) {
    agent
        .plainText()
        .ifPresent(
            name -> {
              Written written =
                  out.add(
                      id, property, literal(Credits.roleInWords(agent) + ": " + name.getLabel()));
              Stream.of(List.of(agent), agent.roles(), agent.copyHolder().stream().toList())
                  .flatMap(List::stream)
                  .forEach(each -> Records.cite(each, written, Outcome.GENERALIZED, out));
            });
  }

  /** Writes the text without what separates it from the next field, but with its full stop. */
  public void sayProse(RecordValue from, IRI property, boolean isExact) {
    from.text()
        .map(text -> Texts.like(text, Isbd.stripSeparators(text.getLabel())))
        .filter(text -> !text.getLabel().isEmpty())
        .ifPresent(text -> say(from, property, text, isExact));
  }

  /** Writes the text without its ISBD punctuation, if any is left. */
  public void sayText(RecordValue from, IRI property, boolean isExact) {
    from.plainText().ifPresent(text -> say(from, property, text, isExact));
  }

  /**
   * An edition has its Instance's title. Its Work's is an alternative, unless it is the only one or
   * adds nothing.
   */
  public void sayTitle(Title title, Resource instance, IRI main, IRI alternative) {
    List<String> own =
        title.isVariant() || instance.equals(entity)
            ? List.of()
            : Records.in(out).titles(instance).stream()
                .filter(each -> !each.isVariant())
                .map(FlatResource::words)
                .toList();
    if (own.stream().anyMatch(each -> each.startsWith(words(title)))) {
      Records.cover(title, Outcome.MAPPED, out);
    } else {
      sayText(title, title.isVariant() || !own.isEmpty() ? alternative : main, true);
    }
  }

  private static String words(Title title) {
    return Texts.fold(title.text().orElseThrow().getLabel()) + " ";
  }

  /**
   * The one date of the event that a provision describes, if it is in this provision. The others
   * restate it, are placeholders or are reported.
   */
  public Optional<Provision.Part> dateIn(Fact provision) {
    Optional<Provision.Part> chosen = Provision.dateOf(Records.eventOf(provision));
    Optional<Provision.Part> own = Optional.empty();
    for (Provision.Part date : known(Provision.of(provision).dates())) {
      if (chosen
          .filter(each -> each.link().statement().equals(date.link().statement()))
          .isPresent()) {
        own = Optional.of(date);
      } else if (date.asDate().edtf().isPresent()) {
        Records.cover(date, Outcome.GENERALIZED, out);
      } else {
        Records.notUnderstood("date", date, "it was left out", out);
      }
    }
    return own;
  }

  /** The agents of a provision, without those that the same event has named before. */
  public List<Provision.Part> agentsIn(Fact provision) {
    List<Provision.Part> agents = new ArrayList<>(known(Provision.of(provision).agents()));
    agents.removeIf(agent -> Records.coverIfRepeated(agent, provision, out));
    return agents;
  }

  /** A language, unless it is a faulty code. */
  public boolean understands(Language language) {
    if (language.isFaultyCode()) {
      Records.notUnderstood("language", language, "it was left out", out);
    }
    return !language.isFaultyCode();
  }

  /**
   * The parts of a provision, without those that only say that they are unknown, and faulty codes.
   */
  public List<Provision.Part> known(List<Provision.Part> parts) {
    parts.stream()
        .filter(Provision.Part::isPlaceholder)
        .forEach(part -> out.suppress(Records.fact(part.link(), out), Records.PLACEHOLDERS));
    parts.stream()
        .filter(Provision.Part::isFaultyCode)
        .forEach(part -> Records.notUnderstood("country", part, "it was left out", out));
    return parts.stream().filter(part -> !part.isPlaceholder() && !part.isFaultyCode()).toList();
  }
}
