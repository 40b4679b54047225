package org.bibmodels.benchmarks;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.codes.LcNoteType;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.Identifier;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * How many values of BIBFRAME's named Works, Hubs, Instances and Items return from RDA. A value has
 * returned if that resource, or the Work, Hub or Instance next to it, has one with all its traits.
 */
record ReturnTrip(Map<Kind, Share> shares, List<String> missed) {
  /** A kind of value, and the traits that must return with it. */
  @SuppressWarnings("ImmutableEnumChecker") // An IRI is immutable.
  enum Kind {
    TITLES(BF.TITLE_PROP),
    CONTRIBUTIONS(BF.CONTRIBUTION_PROP),
    SUBJECTS(BF.SUBJECT),
    IDENTIFIERS(BF.IDENTIFIED_BY),
    CLASSIFICATIONS(BF.CLASSIFICATION_PROP),
    NOTES(BF.NOTE_PROP);

    private final IRI property;

    Kind(IRI property) {
      this.property = property;
    }
  }

  private static final ImmutableSet<IRI> KINDS_OF_SUBJECT =
      ImmutableSet.of(
          BF.PERSON,
          BF.FAMILY,
          BF.ORGANIZATION,
          BF.JURISDICTION,
          BF.MEETING,
          BF.PLACE,
          BF.TEMPORAL,
          BF.EVENT,
          BF.WORK,
          BF.HUB,
          BF.TOPIC,
          BF.GENRE_FORM);
  private static final ImmutableList<IRI> TO_NEIGHBOURS =
      ImmutableList.of(BF.INSTANCE_OF, BF.HAS_INSTANCE, BF.EXPRESSION_OF, BF.ITEM_OF);

  static ReturnTrip of(List<Path> inputs) {
    ReturnTrip trip = new ReturnTrip(new EnumMap<>(Kind.class), new ArrayList<>());
    for (Path file : Benchmarks.filesIn(inputs)) {
      Dataset original = Rdf.read(file);
      Dataset rda =
          Rdf.parse(
              Rdf.toString(BibframeToRda.defaults().apply(original).dataset(), RdfSyntax.NTRIPLES));
      trip.compare(
          BibframeData.of(original),
          BibframeData.of(RdaToBibframe.defaults().apply(rda).dataset()));
    }
    return trip;
  }

  void compare(BibframeData before, BibframeData after) {
    RecordStructure structure = RecordStructure.of(before);
    for (Resource resource : Iterables.filter(structure.classes().keySet(), Value::isIRI)) {
      Set<Resource> places = placesOf(resource, structure, after);
      for (Kind kind : Kind.values()) {
        // In place of a title, a secondary Instance has the text of a link or a word for its
        // carrier.
        boolean isLabel = kind == Kind.TITLES && before.is(resource, BFLC.SECONDARY_INSTANCE);
        List<Set<String>> found =
            places.stream().flatMap(each -> valuesOf(each, kind, after)).toList();
        for (Set<String> traits :
            isLabel ? List.<Set<String>>of() : valuesOf(resource, kind, before).toList()) {
          boolean returned = found.stream().anyMatch(each -> each.containsAll(traits));
          shares.put(kind, shares.getOrDefault(kind, Share.NONE).plus(returned));
          if (!returned) {
            missed.add(kind + " of " + resource + ": " + traits);
          }
        }
      }
    }
  }

  private static Set<Resource> placesOf(
      Resource resource, RecordStructure before, BibframeData after) {
    Set<Resource> same = new HashSet<>(before.addressedBy(resource));
    same.add(resource);
    after
        .dataset()
        .pointingTo(resource, OWL.SAMEAS::equals)
        .forEach(link -> same.add(link.getSubject()));
    Set<Resource> places = new HashSet<>(same);
    same.forEach(each -> TO_NEIGHBOURS.forEach(link -> places.addAll(after.linked(each, link))));
    return places;
  }

  private static Stream<Set<String>> valuesOf(Resource resource, Kind kind, BibframeData data) {
    return data.statements(resource, kind.property).stream()
        .flatMap(
            link ->
                switch (kind) {
                  case TITLES -> Title.allOf(link).stream().map(ReturnTrip::ofTitle);
                  case CONTRIBUTIONS ->
                      Contributor.allOf(link).stream().flatMap(ReturnTrip::ofContributor);
                  case SUBJECTS -> Stream.of(ofSubject(link, data));
                  case IDENTIFIERS ->
                      Identifier.allOf(link).stream().flatMap(ReturnTrip::ofIdentifier);
                  case CLASSIFICATIONS ->
                      link.follow(BF.CLASSIFICATION_PORTION).stream()
                          .map(number -> ofClassNumber(number, link, data));
                  case NOTES -> ofNote(link);
                });
  }

  private static Set<String> ofTitle(Title title) {
    Set<String> traits =
        new TreeSet<>(
            Set.of(Texts.squeeze(title.proper().getLabel()), "variant: " + title.isVariant()));
    title.parts(BF.SUBTITLE).forEach(each -> traits.add("subtitle: " + Texts.squeeze(each)));
    return traits;
  }

  /** Converters write "contributor" where MARC names no role. */
  private static Stream<Set<String>> ofContributor(Contributor agent) {
    List<String> roles =
        agent.relators().isEmpty()
            ? Lists.transform(agent.roles(), ReturnTrip::nameOf)
            : agent.relators().stream()
                .filter(each -> each != Relator.CONTRIBUTOR)
                .map(Relator::code)
                .toList();
    return roles.isEmpty()
        ? Stream.of(Set.of(nameOf(agent)))
        : roles.stream().map(role -> Set.of(nameOf(agent), "role: " + role));
  }

  private static Set<String> ofSubject(StatementPath link, BibframeData data) {
    Set<String> traits = new TreeSet<>(Set.of(nameOf(RecordValue.of(link))));
    data.types(link.value()).stream()
        .filter(KINDS_OF_SUBJECT::contains)
        .forEach(type -> traits.add(type.getLocalName()));
    link.follow(BF.SOURCE_PROP)
        .forEach(
            scheme ->
                traits.add(
                    "in "
                        + (scheme.value().isIRI()
                            ? scheme.value()
                            : nameOf(RecordValue.of(scheme)))));
    return traits;
  }

  private static Stream<Set<String>> ofIdentifier(Identifier identifier) {
    return identifier.scheme().filter(type -> !type.equals(BF.IDENTIFIER)).stream()
        .map(
            type ->
                Set.of(
                    type.toString(),
                    Texts.squeeze(identifier.plainText().map(Literal::getLabel).orElse("")),
                    "valid: " + identifier.isValid()));
  }

  private static Set<String> ofClassNumber(
      StatementPath number, StatementPath link, BibframeData data) {
    Set<String> traits = new TreeSet<>(Set.of(Texts.squeeze(number.value().stringValue())));
    data.types(link.value()).forEach(type -> traits.add(type.getLocalName()));
    link.follow(BF.ITEM_PORTION)
        .forEach(each -> traits.add("item: " + Texts.squeeze(each.value().stringValue())));
    return traits;
  }

  /** A note may come back with more words, such as the part that it applies to. */
  private static Stream<Set<String>> ofNote(StatementPath link) {
    Set<String> traits = new TreeSet<>();
    link.follow(RDF.TYPE)
        .forEach(
            type ->
                LcNoteType.find(type.value())
                    .ifPresent(known -> traits.add("type: " + known.code())));
    if (traits.isEmpty()) {
      return Stream.empty();
    }
    RecordValue.labelsOf(link)
        .forEach(
            text ->
                Splitter.on(' ')
                    .split(Texts.fold(text.value().stringValue()))
                    .forEach(traits::add));
    return Stream.of(traits);
  }

  private static String nameOf(RecordValue value) {
    return value.text().isEmpty() ? value.value().stringValue() : Texts.squeeze(value.toString());
  }

  @Override
  public String toString() {
    return Stream.concat(
            shares.entrySet().stream()
                .map(each -> Ascii.toLowerCase(each.getKey().name()) + ": " + each.getValue()),
            missed.stream().sorted().distinct().map(each -> "missed: " + each))
        .collect(joining("\n"));
  }
}
