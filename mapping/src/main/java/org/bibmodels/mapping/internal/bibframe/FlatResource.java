package org.bibmodels.mapping.internal.bibframe;

import java.util.List;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.Provision;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.values.Texts;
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

  /** The parts of a provision, with those left out that only say that they are unknown. */
  public List<Provision.Part> known(List<Provision.Part> parts) {
    parts.stream()
        .filter(Provision.Part::isPlaceholder)
        .forEach(part -> out.suppress(Records.fact(part.link(), out), "placeholders"));
    return parts.stream().filter(part -> !part.isPlaceholder()).toList();
  }
}
