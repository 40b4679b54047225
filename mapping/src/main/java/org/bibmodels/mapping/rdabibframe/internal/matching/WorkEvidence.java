package org.bibmodels.mapping.rdabibframe.internal.matching;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Weighs what speaks for two descriptions being of one Work. */
final class WorkEvidence {
  /** Whoever gave two editions one uniform title has seen their parts and subtitles. */
  private static final ImmutableSet<Trait> OF_EDITIONS =
      Sets.immutableEnumSet(Trait.PART, Trait.SUBTITLE, Trait.EXACT_SUBTITLE, Trait.SERIES_NUMBER);

  private static final ImmutableSet<Trait> ALL = Sets.immutableEnumSet(EnumSet.allOf(Trait.class));

  private final WorkProfile first;
  private final WorkProfile second;
  private @Nullable Evidence best;

  private WorkEvidence(WorkProfile first, WorkProfile second) {
    this.first = first;
    this.second = second;
  }

  static Optional<Evidence> between(WorkProfile first, WorkProfile second) {
    WorkEvidence evidence = new WorkEvidence(first, second);
    evidence.weighNumbers();
    if (shared(first.creators, second.creators).isPresent()) {
      evidence.weighTitles();
    } else if (first.creators.isEmpty() || second.creators.isEmpty()) {
      evidence.weighWithoutCreator();
    }
    return Optional.ofNullable(evidence.best);
  }

  private void offer(int weight, String reason, Set<Trait> overruled) {
    if (best == null || weight > best.weight()) {
      best = new Evidence(first.id, second.id, weight, reason, overruled);
    }
  }

  private void weighNumbers() {
    boolean isCitation = first.isStub || second.isStub;
    // Numbers are mistyped, and ISBNs are used again.
    boolean isConfirmed =
        first.forms().stream()
            .anyMatch(
                title ->
                    second.forms().stream()
                        .anyMatch(
                            other ->
                                Spelling.isClose(title, other)
                                    || title.startsWith(other + " ")
                                    || other.startsWith(title + " ")));
    boolean isPlausible =
        isConfirmed
            || first.forms().isEmpty()
            || second.forms().isEmpty()
            || (!(first.isStub && second.isStub)
                && shared(first.creators, second.creators).isPresent());
    for (String number : Sets.intersection(first.numbers, second.numbers)) {
      String reason = "the same " + (number.startsWith(Numbers.ISBN) ? "ISBN" : number);
      if (number.startsWith(Numbers.IRI_START)) {
        offer(10, reason, OF_EDITIONS);
      } else if (number.startsWith(Numbers.ISBN)) {
        offer(
            isConfirmed ? 8 : 3,
            reason,
            isCitation ? ALL : Set.of(Trait.UNIFORM_TITLE, Trait.COMPILATION));
      } else {
        // A serial may keep its ISSN under a new title, and the books of a set may share an LCCN.
        offer(
            (isCitation ? isPlausible : isConfirmed)
                    || (first.isStub != second.isStub && !number.startsWith(Numbers.ISSN))
                ? 10
                : 3,
            reason,
            ALL);
      }
    }
    for (String number :
        Sets.union(
            Sets.intersection(first.otherFormats, second.numbers),
            Sets.intersection(first.numbers, second.otherFormats))) {
      if (!isCitation) {
        boolean isIsbn = number.startsWith(Numbers.ISBN);
        offer(
            isPlausible ? 9 : 3,
            "one names the other as another format, by " + (isIsbn ? "its ISBN" : number),
            isIsbn ? Set.of() : Sets.difference(ALL, Set.of(Trait.PART)));
      }
    }
  }

  private void weighTitles() {
    boolean isExact =
        first.creators.stream()
            .anyMatch(
                own ->
                    second.creators.stream().anyMatch(other -> own.words().equals(other.words())));
    boolean isByPerson = first.creators.stream().anyMatch(Name::isPerson);
    String start = isExact ? "the same creator and " : "a creator of a similar name and ";
    common(first.uniformTitles, second.uniformTitles)
        .ifPresent(
            title ->
                offer(
                    8,
                    start + "the uniform title " + title,
                    isByPerson ? OF_EDITIONS : Set.of(Trait.PART)));
    // A body gives many reports one short title, and a citation has no subtitle to tell them apart.
    boolean isVague =
        !isByPerson
            && Stream.of(first, second)
                .anyMatch(
                    each ->
                        each.isStub
                            && each.titles.stream()
                                .anyMatch(title -> CharMatcher.is(' ').countIn(title) < 4));
    int most = first.needsNumber || second.needsNumber || isVague ? 3 : 7;
    Optional<String> same = common(first.titles, second.titles);
    // The title of a translation may be that of another Work's too.
    same.ifPresent(
        title ->
            offer(
                Math.min(
                    most,
                    first.uniformTitles.isEmpty()
                            && second.uniformTitles.isEmpty()
                            && first.signature().equals(second.signature())
                        ? 7
                        : first.uniformTitles.isEmpty() && second.uniformTitles.isEmpty() ? 6 : 5),
                start + "the title " + title,
                Set.of()));
    eitherWay(
            each -> each.uniformTitles,
            each -> each.uniformTitles.isEmpty() ? each.titles : Set.of())
        .ifPresent(
            title ->
                offer(
                    Math.min(most, 5),
                    start + "a title that is the other's uniform or original title, " + title,
                    Set.of()));
    int weak = Math.min(most, isExact ? 4 : 3);
    Function<WorkProfile, Set<String>> main = each -> Sets.union(each.titles, each.uniformTitles);
    for (String title : main.apply(first)) {
      main.apply(second).stream()
          .filter(other -> !other.equals(title) && Spelling.isClose(title, other))
          .findFirst()
          .ifPresent(
              other ->
                  offer(
                      weak,
                      start + "the titles \"" + title + "\" and \"" + other + "\"",
                      Set.of()));
    }
    eitherWay(each -> each.shorterTitles, main)
        .ifPresent(
            title ->
                offer(weak, start + "the title " + title + ", once with more words", Set.of()));
    // In one language, a variant title is as often that of a part.
    boolean isTranslation =
        !first.language.equals(second.language)
            && !first.language.isEmpty()
            && !second.language.isEmpty();
    eitherWay(each -> each.variantTitles, main)
        .ifPresent(
            title ->
                offer(
                    isTranslation ? weak : 3,
                    start + "the title " + title + ", once as a variant",
                    Set.of()));
    common(first.genericTitles, second.genericTitles)
        .filter(title -> !first.isStub && !second.isStub)
        .ifPresent(title -> offer(2, start + "the generic title " + title, Set.of()));
  }

  private void weighWithoutCreator() {
    if (first.creators.isEmpty() && second.creators.isEmpty()) {
      // Many series have one name, but a uniform title is made to be unique.
      common(first.uniformTitles, second.uniformTitles)
          .ifPresent(
              title ->
                  offer(
                      first.isSeries() || second.isSeries() ? 3 : 7,
                      "the uniform title " + title,
                      Set.of(Trait.EXACT_SUBTITLE)));
    }
    Optional<Name> agent =
        shared(
            first.creators.isEmpty() ? first.contributors : first.creators,
            second.creators.isEmpty() ? second.contributors : second.creators);
    if (agent.isPresent()) {
      boolean isTelling =
          Stream.of(first, second)
                  .noneMatch(each -> each.needsNumber || each.isSerial || each.isStub)
              && (agent.get().isPerson()
                  || (!first.year.isEmpty() && first.year.equals(second.year)));
      common(first.titles, second.titles)
          .ifPresent(
              title ->
                  offer(
                      isTelling ? 4 : 3, "a common contributor and the title " + title, Set.of()));
    }
  }

  private Optional<String> eitherWay(
      Function<WorkProfile, Set<String>> ofOne, Function<WorkProfile, Set<String>> ofOther) {
    return common(ofOne.apply(first), ofOther.apply(second))
        .or(() -> common(ofOther.apply(first), ofOne.apply(second)));
  }

  private static Optional<String> common(Set<String> one, Set<String> other) {
    return one.stream().filter(other::contains).findFirst().map(title -> '"' + title + '"');
  }

  private static Optional<Name> shared(List<Name> one, List<Name> other) {
    return one.stream().filter(name -> other.stream().anyMatch(name::fits)).findFirst();
  }
}
