package org.bibmodels.marc.internal.tobibframe;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.marc.internal.Heading;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.Vocabularies;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Subjects and genres, with their parts and their thesaurus. */
final class SubjectFields {
  private static final ImmutableMap<String, IRI> CLASSES =
      ImmutableMap.of("647", BF.EVENT, "648", BF.TEMPORAL, "651", BF.PLACE, "655", BF.GENRE_FORM);
  private static final ImmutableMap<String, IRI> PART_CLASSES =
      ImmutableMap.of(
          "600",
          MADSRDF.PERSONAL_NAME,
          "610",
          MADSRDF.CORPORATE_NAME,
          "611",
          MADSRDF.CONFERENCE_NAME,
          "630",
          MADSRDF.TITLE,
          "648",
          MADSRDF.TEMPORAL,
          "651",
          MADSRDF.GEOGRAPHIC,
          "655",
          MADSRDF.GENRE_FORM);

  private SubjectFields() {}

  static List<Node> read(Conversion conversion, SourceField source) {
    Heading heading = new Heading(source.field);
    Heading partner = source.isSecondScript() ? new Heading(source.partner) : heading;
    if (heading.mainText().isEmpty()) {
      return List.of();
    }
    Node subject =
        !partner.subdivisions.isEmpty()
            ? subdivided(conversion, source, heading)
            : !partner.title.isEmpty()
                ? HeadingFields.hub(conversion, source, heading)
                : heading.isOfAgent()
                    ? HeadingFields.agent(conversion, source, heading)
                    : concept(conversion, source, heading);
    boolean isGenre = source.tag().equals("655");
    Node owner =
        isGenre && source.partner.has('5') ? conversion.copyFor(source.partner) : conversion.work;
    owner.put(isGenre ? BF.GENRE_FORM_PROP : BF.SUBJECT, subject.id);
    addThesaurus(subject, source, isGenre ? "genreFormSchemes" : "subjectSchemes");
    return List.of(subject);
  }

  private static Node concept(Conversion conversion, SourceField source, Heading heading) {
    IRI type = CLASSES.getOrDefault(source.tag(), BF.TOPIC);
    Authorities authorities = new Authorities(source.partner.all("01"));
    // The authority record for a place is not the place.
    Node concept =
        authorities
            .concept()
            .filter(id -> !type.equals(BF.PLACE))
            .map(id -> new Node(conversion, id, false))
            .orElseGet(() -> own(conversion, source, type));
    concept.is(type).text(RDFS.LABEL, source, heading.mainText(), heading.main());
    authorities.describe(concept, conversion);
    return heading.name.size() > 1 ? concept.key(source, source.field.with(heading.name)) : concept;
  }

  private static Node own(Conversion conversion, SourceField source, IRI type) {
    return conversion.named("#" + type.getLocalName() + source.tag() + "-" + source.identity);
  }

  private static Node subdivided(Conversion conversion, SourceField source, Heading heading) {
    boolean isPlace = source.tag().equals("651") && source.partner.all("vxy").isEmpty();
    IRI type = isPlace ? BF.PLACE : source.tag().equals("655") ? BF.GENRE_FORM : BF.TOPIC;
    List<String> labels = new ArrayList<>(List.of(heading.mainText()));
    heading.subdivisions.forEach(each -> labels.add(Isbd.strip(each.text())));
    List<Subfield> parts = new ArrayList<>(heading.main());
    parts.addAll(heading.subdivisions);
    Node subject =
        own(conversion, source, type)
            .is(type)
            .is(MADSRDF.COMPLEX_SUBJECT)
            .text(RDFS.LABEL, source, String.join("--", labels), parts);
    if (source.isSecondScript()) {
      return subject.key(source, source.field.with(parts));
    }
    Node cell = subject.child(MADSRDF.COMPONENT_LIST, "");
    Node main =
        cell.child(RDF.FIRST, classOfMain(heading), "")
            .text(MADSRDF.AUTHORITATIVE_LABEL, source, labels.get(0), List.of());
    if (heading.isOfAgent() || heading.main().size() > 1) {
      main.key(source, source.field.with(heading.main()));
    }
    for (int i = 0; i < heading.subdivisions.size(); i++) {
      cell = cell.child(RDF.REST, "");
      cell.child(
              RDF.FIRST,
              requireNonNull(Vocabularies.SUBDIVISIONS.get(heading.subdivisions.get(i).code())),
              "")
          .text(MADSRDF.AUTHORITATIVE_LABEL, source, labels.get(i + 1), List.of());
    }
    cell.put(RDF.REST, RDF.NIL);
    // No authority for a name has subdivisions, wherever it stands in the field.
    List<Subfield> ofMain =
        new ArrayList<>(
            Authorities.before(source.field, heading.main(), heading.subdivisions.subList(0, 1)));
    List<Subfield> ofWhole = Authorities.after(source.field, heading.main(), heading.subdivisions);
    ofWhole.stream()
        .filter(each -> !isPlace && (each.text().contains("/names/") || each.code() == '1'))
        .forEach(ofMain::add);
    ofWhole.removeAll(ofMain);
    new Authorities(ofMain).describe(main, conversion);
    new Authorities(ofWhole).describe(subject, conversion);
    return subject;
  }

  private static IRI classOfMain(Heading heading) {
    return heading.isOfAgent() && !heading.title.isEmpty()
        ? MADSRDF.NAME_TITLE
        : heading.isOfAgent() && heading.agentClass().equals(BF.FAMILY)
            ? MADSRDF.FAMILY_NAME
            : PART_CLASSES.getOrDefault(heading.field.tag(), MADSRDF.TOPIC);
  }

  private static void addThesaurus(Node subject, SourceField source, String list) {
    IRI known = Vocabularies.THESAURI.get(source.partner.second());
    Optional<Subfield> named = source.field.find('2');
    String code = CharMatcher.is('.').trimTrailingFrom(source.field.text('2'));
    if (known != null) {
      subject.term(BF.SOURCE_PROP, known, BF.SOURCE);
    } else if (named.isPresent() && Vocabularies.isCode(code)) {
      subject
          .term(BF.SOURCE_PROP, Vocabularies.term(list, Ascii.toLowerCase(code)), BF.SOURCE)
          .put(BF.CODE, literal(Ascii.toLowerCase(code)), named.get());
    } else if (named.isPresent() && !code.isEmpty()) {
      subject.child(BF.SOURCE_PROP, BF.SOURCE, code).put(BF.CODE, literal(code), named.get());
    }
  }

  static List<Node> hierarchicalPlace(Conversion conversion, SourceField source) {
    List<Subfield> parts = source.field.all("abcdfgh");
    if (parts.isEmpty()) {
      return List.of();
    }
    Node place =
        conversion
            .work
            .child(
                source.tag().equals("662") ? BF.SUBJECT : BF.PLACE_PROP, BF.PLACE, source.identity)
            .is(MADSRDF.HIERARCHICAL_GEOGRAPHIC);
    place.text(
        RDFS.LABEL,
        source,
        parts.stream().map(each -> Isbd.strip(each.text())).collect(joining("--")),
        parts);
    Node cell = place;
    for (int i = 0; i < parts.size() && !source.isSecondScript(); i++) {
      cell = cell.child(i == 0 ? MADSRDF.COMPONENT_LIST : RDF.REST, "");
      cell.child(RDF.FIRST, requireNonNull(Vocabularies.PLACES.get(parts.get(i).code())), "")
          .text(RDFS.LABEL, source, parts.get(i));
    }
    if (!source.isSecondScript()) {
      cell.put(RDF.REST, RDF.NIL);
    }
    return List.of(place);
  }
}
