package org.bibmodels.mapping.rdabibframe.internal.torda;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.bibframe.record.ResourcePart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.Resource;

/** Keeps the language of a summary, a libretto or the like apart from that of the Expression. */
final class LanguageRules {
  private LanguageRules() {}

  static List<Rule> all() {
    return List.of(
        Rule.forProperty("languages", BF.LANGUAGE_PROP, LanguageRules::mapLanguage),
        Rule.forProperties(
            "languages",
            Set.of(BF.ACCOMPANIED_BY, BF.NOTE_PROP)::contains,
            LanguageRules::mapPart));
  }

  private static void mapLanguage(Fact fact, Output out) {
    if (!Levels.isLevel(out) || fact.isUsed() || MarkReader.isFromRda(out)) {
      return;
    }
    Language language = Language.of(fact);
    Optional<ResourcePart> part = ResourcePart.of(fact);
    if (language.isFaultyCode()) {
      Records.notUnderstood("language", language, "it was left out", out);
      out.suppress(fact, Records.PLACEHOLDERS);
    } else if (part.isPresent()) {
      write(part.get(), language, fact.subject(), out);
    } else if (language.code().isEmpty() && !fact.value().isIRI() && language.text().isPresent()) {
      for (Resource expression : Levels.across(out, fact.subject(), RDAC.EXPRESSION)) {
        Records.cite(
            language,
            out.add(expression, RDAE.LANGUAGE_OF_EXPRESSION, language.text().get()),
            Outcome.MAPPED,
            out);
      }
    } else if (language.code().isPresent()) {
      for (Resource expression : Levels.across(out, fact.subject(), RDAC.EXPRESSION)) {
        NodeValues.code(language.code().get().iri(), Records.fact(language.link(), out), true)
            .write(out, expression, RDAE.LANGUAGE_OF_EXPRESSION, Outcome.MAPPED);
      }
    }
  }

  private static void mapPart(Fact fact, Output out) {
    ResourcePart part = ResourcePart.of(fact).orElse(null);
    if (part != null && !part.isOriginal() && Levels.isLevel(out)) {
      fact.follow(BF.LANGUAGE_PROP)
          .forEach(each -> write(part, Language.of(each), fact.subject(), out));
      if (fact.isUsed() && fact.property().equals(BF.ACCOMPANIED_BY)) {
        out.cover(fact, Outcome.GENERALIZED);
      }
    }
  }

  private static void write(ResourcePart part, Language language, Resource owner, Output out) {
    List<Written> written = new ArrayList<>();
    if (part.isOriginal() && language.code().isPresent()) {
      for (Resource work : Levels.across(out, owner, RDAC.WORK)) {
        written.add(
            out.add(work, RDAW.LANGUAGE_OF_REPRESENTATIVE_EXPRESSION, language.code().get().iri()));
      }
    } else if (language.plainText().isPresent()) {
      written.add(
          Levels.note(
              out,
              out.counterparts().get(0),
              literal("Language (" + part.name() + "): " + language)));
    }
    for (Written each : written) {
      Records.cite(language, each, Records.outcome(part.isOriginal()), out);
      each.from(Records.fact(part.source(), out), Records.outcome(part.isOriginal()));
    }
  }
}
