package org.bibmodels.testkit;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bibmodels.core.Dataset;
import org.bibmodels.rda.RDAA;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAI;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.bibmodels.rda.codes.RdaContentType;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Builds a family from a list of events, any part of which is a family too. That is what lets it
 * shrink.
 */
final class FamilyHistory {
  enum Kind {
    EDITION,
    TRANSLATION,
    ABRIDGEMENT,
    ADAPTATION,
    AGGREGATE,
    REPRODUCTION,
    COPY,
    UNLINKED_EXPRESSION,
    ORPHAN_EXPRESSION,
    EMPTY_WORK,
    NAMESAKE,
    CYCLE
  }

  enum Wording {
    ENGLISH("The voyage", "eng"),
    FRENCH("L'été de\u0301robé", "fre"),
    GREEK("Τὸ ταξίδι", "gre"),
    RUSSIAN("Путешествие", "rus"),
    ARABIC("الرحلة", "ara"),
    CHINESE("𠮷祥之旅", "chi"),
    MARKUP("<b>\"Q&A\"</b> \\ /", "ger");

    final String title;
    final String language;

    Wording(String title, String language) {
      this.title = title;
      this.language = language;
    }
  }

  /** The two numbers pick the resources that the event concerns. */
  record Event(Kind kind, int first, int second, Wording wording) {}

  private static final String BASE = "https://example.org/";

  private final Dataset.Builder data = Dataset.builder().namespace("ex", BASE);
  private final ListMultimap<IRI, IRI> made = ArrayListMultimap.create();
  private final Map<IRI, IRI> workOf = new LinkedHashMap<>();

  private FamilyHistory() {}

  static Dataset toRda(List<Event> events) {
    FamilyHistory family = new FamilyHistory();
    Rda.ontology().namespaces().forEach(family.data::namespace);
    IRI edition =
        family.edition(
            family.expression(family.work(Wording.ENGLISH, family.person()), Wording.ENGLISH),
            Wording.ENGLISH);
    family.data.add(edition, RDAM.UNIFORM_RESOURCE_LOCATOR, literal(edition + ".html"));
    events.forEach(family::apply);
    return family.data.build();
  }

  private void apply(Event event) {
    Wording wording = event.wording();
    IRI text = pick(List.copyOf(workOf.keySet()), event.first());
    IRI work = requireNonNull(workOf.get(text));
    IRI edition = pick(made.get(RDAC.MANIFESTATION), event.first());
    switch (event.kind()) {
      case EDITION -> edition(text, wording);
      case TRANSLATION -> {
        IRI translation = expression(work, wording);
        data.add(translation, RDAE.TRANSLATION_OF, text)
            .add(translation, RDAE.TRANSLATOR_PERSON, person());
        edition(translation, wording);
      }
      case ABRIDGEMENT -> data.add(text, RDAE.ABRIDGED_AS_EXPRESSION, expression(work, wording));
      case ADAPTATION -> {
        IRI adaptation = work(wording, person());
        data.add(work, RDAW.ADAPTED_AS_WORK, adaptation);
        edition(expression(adaptation, wording), wording);
      }
      case AGGREGATE ->
          data.add(
              edition(text, wording),
              RDAM.EXPRESSION_MANIFESTED,
              pick(made.get(RDAC.EXPRESSION), event.second()));
      case REPRODUCTION -> {
        IRI scan = edition(text, wording);
        data.add(edition, RDAM.REPRODUCED_AS_MANIFESTATION, scan)
            .add(scan, RDAM.UNIFORM_RESOURCE_LOCATOR, literal(scan + ".pdf"));
      }
      case COPY -> data.add(make(RDAC.ITEM, "copy"), RDAI.MANIFESTATION_EXEMPLIFIED, edition);
      case UNLINKED_EXPRESSION -> expression(work, wording);
      case ORPHAN_EXPRESSION ->
          data.add(make(RDAC.EXPRESSION, "text"), RDAE.TITLE_OF_EXPRESSION, literal(wording.title));
      case EMPTY_WORK -> work(wording, person());
      case NAMESAKE ->
          edition(
              expression(work(Wording.ENGLISH, made.get(RDAC.PERSON).get(0)), wording), wording);
      case CYCLE -> {
        IRI other = pick(made.get(RDAC.WORK), event.second());
        data.add(work, RDAW.ADAPTED_AS_WORK, other).add(other, RDAW.ADAPTED_AS_WORK, work);
      }
    }
  }

  private static IRI pick(List<IRI> candidates, int number) {
    return candidates.get(number % candidates.size());
  }

  private IRI make(IRI type, String name) {
    IRI id = iri(BASE + name + (made.get(type).size() + 1));
    made.put(type, id);
    data.add(id, RDF.TYPE, type);
    return id;
  }

  private IRI person() {
    IRI person = make(RDAC.PERSON, "person");
    data.add(
        person, RDAA.PREFERRED_NAME_OF_PERSON, literal("Person " + made.get(RDAC.PERSON).size()));
    return person;
  }

  private IRI work(Wording wording, IRI author) {
    IRI work = make(RDAC.WORK, "work");
    data.add(work, RDAW.PREFERRED_TITLE_OF_WORK, literal(wording.title))
        .add(work, RDAW.AUTHOR_PERSON, author);
    return work;
  }

  @CanIgnoreReturnValue
  private IRI expression(IRI work, Wording wording) {
    IRI text = make(RDAC.EXPRESSION, "text");
    workOf.put(text, work);
    data.add(text, RDAE.WORK_EXPRESSED, work)
        .add(text, RDAE.CONTENT_TYPE, RdaContentType.TEXT.iri())
        .add(
            text,
            RDAE.LANGUAGE_OF_EXPRESSION,
            iri("http://id.loc.gov/vocabulary/languages/" + wording.language));
    return text;
  }

  @CanIgnoreReturnValue
  private IRI edition(IRI text, Wording wording) {
    IRI edition = make(RDAC.MANIFESTATION, "edition");
    data.add(edition, RDAM.EXPRESSION_MANIFESTED, text)
        .add(edition, RDAM.TITLE_PROPER, literal(wording.title))
        .add(
            edition,
            RDAM.DATE_OF_PUBLICATION,
            literal(String.valueOf(1900 + made.get(RDAC.MANIFESTATION).size())));
    return edition;
  }
}
