package org.bibmodels.mapping.rdabibframe.internal.matching;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.Note;
import org.bibmodels.bibframe.record.Provision;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.values.Texts;
import org.bibmodels.core.values.TitleText;
import org.bibmodels.mapping.internal.bibframe.Credits;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/**
 * What a bf:Work with its Hubs and Instances, or a Hub without members, says of which Work it is.
 */
final class WorkProfile extends Profile {
  private static final int MOST_CONTRIBUTORS = 6;

  final List<Name> creators = new ArrayList<>(1);
  final List<Name> contributors = new ArrayList<>(0);

  /** Its titles proper. */
  final Set<String> titles = new TreeSet<>();

  /** Its uniform titles, and those of its original. */
  final Set<String> uniformTitles = new TreeSet<>();

  final Set<String> shorterTitles = new TreeSet<>();
  final Set<String> variantTitles = new TreeSet<>();
  final Set<String> genericTitles = new TreeSet<>();

  /** Its subtitles, which may be further titles. */
  private final Set<String> subtitles = new TreeSet<>();

  final Set<String> numbers = new TreeSet<>();

  /** The numbers of what it cites as itself in another format. */
  final Set<String> otherFormats = new TreeSet<>();

  final boolean isStub;
  final boolean isSerial;
  final String language;
  final String year;

  /** Whether one creator may give many things of its kind the same title, as with photographs. */
  final boolean needsNumber;

  private final String label;
  private final List<String> persons;
  private final Supplier<String> signature = Suppliers.memoize(this::describe);

  /** The Hubs and the originals are those that it is linked to as one Work. */
  WorkProfile(Resource id, int rank, List<Resource> named, RecordStructure records) {
    super(id, rank);
    BibframeData data = records.data();
    List<Resource> editions = List.copyOf(data.mainAmong(records.instancesOf(id)));
    List<Resource> all = Stream.of(List.of(id), editions).flatMap(List::stream).toList();
    isStub = records.isStub(id) || records.isHub(id);
    isSerial = Stream.of(BF.SERIAL, BF.INTEGRATING, BF.SERIES).anyMatch(type -> data.is(id, type));
    needsNumber =
        Stream.of(BF.STILL_IMAGE, BF.OBJECT, BF.MIXED_MATERIAL).anyMatch(type -> data.is(id, type));
    language =
        data.values(id, BF.LANGUAGE_PROP).stream()
            .filter(Value::isIRI)
            .map(each -> ((IRI) each).getLocalName())
            .sorted()
            .collect(joining(" "));
    year =
        editions.stream()
            .flatMap(each -> data.statements(each, BF.PROVISION_ACTIVITY_PROP).stream())
            .flatMap(each -> Provision.of(each).year().stream())
            .sorted()
            .findFirst()
            .orElse("");

    List<Contributor> agents =
        Stream.concat(Stream.of(id), named.stream())
            .map(data::contributors)
            .filter(found -> found.stream().anyMatch(Contributor::isPrimary))
            .findFirst()
            .orElseGet(() -> data.contributors(id));
    readAgents(agents);
    agents.stream()
        .filter(each -> each.isPrimary() && each.is(BF.PERSON) && each.value().isResource())
        .forEach(
            each -> Numbers.addAuthorities(Numbers.ofAgent((Resource) each.value(), data), traits));
    persons = creators.stream().filter(Name::isPerson).map(Name::words).toList();
    readTitles(all, named, records);
    readNumbers(all, named, data);
    if (data.is(id, BF.SERIAL) || data.is(id, BF.SERIES)) {
      traits.add(Trait.KIND, "serial");
    }
    if (!records.isHub(id)) {
      readEdition(editions, data);
    }
    label =
        Stream.of(
                agents.stream().filter(Contributor::isPrimary).limit(1).map(Object::toString),
                Lists.reverse(all).stream()
                    .flatMap(each -> data.titles(each).stream())
                    .filter(title -> !title.isVariant())
                    .limit(1)
                    .map(Object::toString),
                Stream.of(year, language, isStub ? "only mentioned" : ""))
            .flatMap(part -> part)
            .filter(part -> !part.isEmpty())
            .collect(joining(" | "));
  }

  private void readAgents(List<Contributor> agents) {
    boolean hasPrimary = agents.stream().anyMatch(Contributor::isPrimary);
    for (Contributor each : agents) {
      List<Name> names = Name.allOf(each);
      if (each.isPrimary()) {
        creators.addAll(
            names.isEmpty() && each.value().isIRI()
                ? List.of(new Name("<" + each.value() + ">", "", false, LifeDates.of("//")))
                : names);
      } else if (!hasPrimary && !Credits.isOfCopy(each)) {
        contributors.addAll(names);
      }
    }
    contributors.sort(
        Comparator.comparing((Name name) -> !name.isPerson()).thenComparing(Name::words));
    contributors
        .subList(Math.min(MOST_CONTRIBUTORS, contributors.size()), contributors.size())
        .clear();
    creators.forEach(name -> name.addTo(traits));
  }

  private void readTitles(List<Resource> all, List<Resource> named, RecordStructure records) {
    BibframeData data = records.data();
    boolean isCompilation = false;
    for (Resource each : Iterables.concat(named, List.of(id))) {
      boolean isUniform = !each.equals(id) || records.isHub(id);
      for (TitleText title :
          CreatorTitleKey.titles(BfWork.TYPE.view(data.dataset().describe(each)))) {
        isCompilation |= isUniform && title.isCollective(persons);
        addTitle(title, isUniform ? uniformTitles : titles);
      }
    }
    for (Resource each : records.isHub(id) ? List.<Resource>of() : all) {
      for (Title title : data.titles(each)) {
        TitleText text = TitleText.of(title.mainTitle().getLabel());
        addTitle(
            text, title.isVariant() ? variantTitles : titles.isEmpty() ? titles : new HashSet<>());
      }
      for (Note note :
          data.statements(each, BF.NOTE_PROP).stream()
              .flatMap(statement -> Note.allOf(statement).stream())
              .toList()) {
        note.text()
            .flatMap(text -> TitleText.ofOriginalIn(text.getLabel()))
            .ifPresent(
                original -> addTitle(original, named.isEmpty() ? uniformTitles : variantTitles));
      }
    }
    uniformTitles.forEach(title -> traits.add(Trait.UNIFORM_TITLE, title));
    traits.add(Trait.COMPILATION, String.valueOf(isCompilation));
    traits.isLiterary = !uniformTitles.isEmpty();
  }

  private void addTitle(TitleText title, Set<String> to) {
    String plain = title.comparable(persons);
    if (plain.isEmpty()) {
      return;
    } else if (title.isGeneric(persons)) {
      genericTitles.add(plain);
      return;
    }
    to.add(plain);
    Stream.concat(title.shorterForms().stream(), withoutCreator(plain).stream())
        .filter(form -> !form.isGeneric(persons))
        .forEach(form -> shorterTitles.add(form.comparable(persons)));
  }

  /** Title pages put the author's name before the title, or after it. */
  private Optional<TitleText> withoutCreator(String title) {
    List<String> words = Splitter.on(' ').splitToList(title);
    Set<String> name =
        persons.stream().flatMap(each -> Splitter.on(' ').splitToStream(each)).collect(toSet());
    long start =
        words.stream()
            .takeWhile(
                word ->
                    name.contains(word)
                        || name.contains(CharMatcher.is('s').trimTrailingFrom(word)))
            .count();
    return start > 1 && start < words.size()
        ? Optional.of(TitleText.of(String.join(" ", words.subList((int) start, words.size()))))
        : Optional.empty();
  }

  private void readNumbers(List<Resource> all, List<Resource> named, BibframeData data) {
    // The ISSN of a book is that of its series.
    Predicate<String> isOwn = number -> !number.startsWith(Numbers.ISSN) || isSerial || isStub;
    all.stream().flatMap(each -> Numbers.of(each, data)).filter(isOwn).forEach(numbers::add);
    Stream.concat(Stream.of(id), named.stream())
        .flatMap(each -> Numbers.authoritiesOf(each, data))
        .filter(each -> genericTitles.isEmpty())
        .forEach(numbers::add);
    for (Relationship link :
        all.stream().flatMap(each -> data.relationships(each).stream()).toList()) {
      if (link.value() instanceof Resource other
          && List.of(BF.OTHER_PHYSICAL_FORMAT, BF.REPRODUCTION_OF, BF.HAS_REPRODUCTION)
              .contains(link.type().property())) {
        Stream.concat(Stream.of(other), data.linked(other, BF.HAS_INSTANCE).stream())
            .flatMap(each -> Numbers.of(each, data))
            .filter(isOwn)
            .forEach(otherFormats::add);
      }
    }
  }

  private void readEdition(List<Resource> editions, BibframeData data) {
    BfWork work = BfWork.TYPE.view(data.dataset().describe(id));
    KindOfWork kind = new KindOfWork(List.of(work));
    traits.add(Trait.DERIVATION, kind.signsOfDerivation());
    if (isStub) {
      return;
    }
    if (!data.is(id, BF.SERIAL) && !data.is(id, BF.SERIES)) {
      // An album is often named after one of its pieces.
      traits.add(
          Trait.KIND,
          data.is(id, BF.MUSIC_AUDIO) && uniformTitles.isEmpty() ? "album" : kind.content());
    }
    List<String> others = furtherWorks(data);
    if (!others.isEmpty()) {
      traits.set(Trait.COMPILATION, others.toString());
    }
    traits.isLiterary |= CreatorTitleKey.isLiterary(work);
    List<Title> own =
        editions.stream()
            .flatMap(each -> data.titles(each).stream())
            .filter(title -> !title.isVariant() && !Texts.hasNonLatinLetter(title.toString()))
            .toList();
    traits.add(
        Trait.PART,
        Texts.fold(
            own.stream()
                .flatMap(title -> title.parts(BF.PART_NUMBER, BF.PART_NAME).stream())
                .distinct()
                .collect(joining(" "))));
    own.stream()
        .flatMap(title -> title.parts(BF.SUBTITLE).stream())
        .flatMap(each -> Splitter.on(';').splitToStream(each))
        .map(TitleText::of)
        .filter(each -> !persons.isEmpty() && !each.isGeneric(persons))
        .forEach(each -> subtitles.add(each.comparable(persons)));
    String subtitle = kind.subtitles();
    if (uniformTitles.isEmpty()
        && !year.isEmpty()
        && data.relationships(id).stream()
            .anyMatch(link -> link.type().property().equals(BF.PART_OF))) {
      traits.add(Trait.ISSUE, year);
    }
    if (TitleText.of(subtitle).announcesSeveralWorks()
        || titles.stream()
            .anyMatch(
                title ->
                    !uniformTitles.contains(title)
                        && TitleText.of(title).announcesSeveralWorks())) {
      // A collection's uniform title may be only that of its first piece.
      if (uniformTitles.isEmpty()) {
        traits.add(Trait.COMPILATION, "several");
      } else {
        traits.set(Trait.COMPILATION, "several");
      }
    }
    if (persons.isEmpty() || !work.governmentPubType().all().isEmpty()) {
      traits.add(Trait.EXACT_SUBTITLE, subtitle);
      data.relationships(id).stream()
          .filter(link -> link.type().property().equals(BF.HAS_SERIES))
          .forEach(
              series ->
                  series
                      .numbers()
                      .forEach(
                          number ->
                              traits.add(
                                  Trait.SERIES_NUMBER,
                                  Trait.scoped(
                                      Texts.fold(series.toString()),
                                      CharMatcher.inRange('0', '9')
                                          .retainFrom(number.toString())))));
    } else if (!subtitle.isEmpty() && !TitleText.of(subtitle).describesEdition()) {
      traits.add(Trait.SUBTITLE, Trait.scoped(language, subtitle));
    }
  }

  /** The other Works by its creator that its added entries show it to hold. */
  private List<String> furtherWorks(BibframeData data) {
    Set<String> own = Sets.union(titles, uniformTitles);
    return data.relationships(id).stream()
        .filter(
            link ->
                link.type().property().equals(BF.HAS_PART)
                    || (link.type().property().equals(BF.RELATED_TO)
                        && link.type().designators().isEmpty()))
        .flatMap(
            link ->
                link.value() instanceof Resource other && data.is(other, BF.HUB)
                    ? Stream.of(other)
                    : Stream.empty())
        .filter(
            hub ->
                data.contributors(hub).stream()
                    .flatMap(agent -> Name.allOf(agent).stream())
                    .anyMatch(name -> name.isPerson() && creators.stream().anyMatch(name::fits)))
        .flatMap(
            hub -> CreatorTitleKey.titles(BfWork.TYPE.view(data.dataset().describe(hub))).stream())
        .map(title -> title.comparable(persons))
        .filter(title -> own.stream().noneMatch(title::startsWith))
        .distinct()
        .sorted()
        .toList();
  }

  boolean isSeries() {
    return isSerial && isStub;
  }

  /** Its titles, if it has nothing after them. */
  Set<String> titlesAlone() {
    return subtitles.isEmpty() ? Sets.union(titles, uniformTitles) : uniformTitles;
  }

  /**
   * A subtitle that is the title of another book by its creator shows a volume of several Works, or
   * else that the title proper is only a series.
   */
  void compareSubtitlesWith(Set<String> titlesOfCreator) {
    List<String> others =
        subtitles.stream()
            .filter(
                each ->
                    titlesOfCreator.contains(each)
                        && !uniformTitles.contains(each)
                        && !titles.contains(each))
            .toList();
    if (!others.isEmpty() && Collections.disjoint(titles, titlesOfCreator)) {
      shorterTitles.addAll(others);
    } else if (!others.isEmpty() && uniformTitles.isEmpty()) {
      traits.set(Trait.COMPILATION, others.toString());
    }
  }

  /** The forms by which it is looked up. */
  Set<String> forms() {
    return Stream.of(titles, uniformTitles, subtitles, shorterTitles, variantTitles, genericTitles)
        .flatMap(Set::stream)
        .collect(toCollection(TreeSet::new));
  }

  @Override
  String label() {
    return label;
  }

  @Override
  String signature() {
    return signature.get();
  }

  private String describe() {
    return List.of(
            uniformTitles,
            titles,
            shorterTitles,
            traits,
            creators,
            contributors,
            variantTitles,
            genericTitles,
            isStub,
            isSerial,
            needsNumber,
            creators.isEmpty() ? year : "")
        .toString();
  }
}
