package org.bibmodels.testkit;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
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
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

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
    CYCLE,
    IDENTIFIER,
    SUBJECT,
    PUBLISHER,
    NOTE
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

  private static final ImmutableList<String> IDENTIFIERS =
      ImmutableList.of(
          "ISBN 978-0-00-000001-9",
          "0000000019 (pbk.)",
          "ISBN 0-00-000002-1 (invalid)",
          "(OCoLC)12345",
          "LCCN 85-2",
          "B-17");
  private static final ImmutableList<String> NOTES =
      ImmutableList.of("Cover title: ", "Credits: ", "With: ");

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
      case IDENTIFIER ->
          data.add(
              edition,
              RDAM.IDENTIFIER_FOR_MANIFESTATION,
              literal(pick(IDENTIFIERS, event.second())));
      case SUBJECT -> subject(work, event);
      case PUBLISHER -> publisher(edition, event);
      case NOTE ->
          data.add(
              edition,
              RDAM.NOTE_ON_MANIFESTATION,
              literal(pick(NOTES, event.second()) + wording.title));
      case CYCLE -> {
        IRI other = pick(made.get(RDAC.WORK), event.second());
        data.add(work, RDAW.ADAPTED_AS_WORK, other).add(other, RDAW.ADAPTED_AS_WORK, work);
      }
    }
  }

  private void subject(IRI work, Event event) {
    Literal heading = literal(event.wording().title + "--History");
    switch (event.second() % 4) {
      case 0 -> data.add(work, RDAW.SUBJECT, heading);
      case 1 -> data.add(work, RDAW.SUBJECT_PERSON, person());
      case 2 -> data.add(concept(work, "subjectSchemes/lcsh"), SKOS.PREF_LABEL, heading);
      default ->
          data.add(
              concept(work, "classSchemes/ddc"), SKOS.NOTATION, literal("910.4" + event.first()));
    }
  }

  private IRI concept(IRI work, String scheme) {
    IRI concept = make(SKOS.CONCEPT, "concept");
    data.add(work, RDAW.SUBJECT, concept)
        .add(concept, SKOS.IN_SCHEME, iri("http://id.loc.gov/vocabulary/" + scheme));
    return concept;
  }

  private void publisher(IRI edition, Event event) {
    Literal name = literal(event.wording().title + " Press");
    data.add(edition, RDAM.PLACE_OF_PUBLICATION, literal("Leeds"));
    if (event.second() % 2 == 0) {
      data.add(edition, RDAM.NAME_OF_PUBLISHER, name);
    } else {
      IRI body = make(RDAC.CORPORATE_BODY, "publisher");
      data.add(edition, RDAM.PUBLISHER_CORPORATE_BODY, body)
          .add(body, RDAA.PREFERRED_NAME_OF_CORPORATE_BODY, name);
    }
  }

  private static <T> T pick(List<T> candidates, int number) {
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
