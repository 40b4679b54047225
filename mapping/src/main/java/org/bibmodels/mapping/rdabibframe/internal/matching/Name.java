package org.bibmodels.mapping.rdabibframe.internal.matching;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.values.AgentName;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.bibframe.Credits;

/**
 * An agent's name as it is compared.
 *
 * @param words folded and, for a person, without dates and fuller forms
 * @param surname of a person whose name is inverted; otherwise empty
 */
record Name(String words, String surname, boolean isPerson, LifeDates dates) {
  private static final Splitter WORDS = Splitter.on(' ').omitEmptyStrings();

  /** One for each script. */
  static List<Name> allOf(RecordValue agent) {
    boolean isPerson = Credits.mayBePerson(agent);
    return (agent.value().isLiteral() ? List.of(agent.link()) : RecordValue.labelsOf(agent.link()))
        .stream()
            .map(label -> label.value().stringValue())
            .map(label -> of(label, isPerson && (agent.is(BF.PERSON) || looksPersonal(label))))
            .filter(name -> !name.words.isEmpty())
            .distinct()
            .toList();
  }

  /** A citation does not say of what kind its creator is. */
  private static boolean looksPersonal(String label) {
    String start = Splitter.on(',').splitToList(label).get(0);
    return !start.contains(". ") && WORDS.splitToList(start).size() < 5;
  }

  private static Name of(String label, boolean isPerson) {
    AgentName name = AgentName.of(label);
    String plain = name.withoutLifeDates().orElse(label);
    return new Name(
        name.comparable(isPerson),
        isPerson && plain.indexOf(',') > 0
            ? Texts.fold(plain.substring(0, plain.indexOf(',')))
            : "",
        isPerson,
        LifeDates.in(isPerson ? name : AgentName.of("")));
  }

  /** Its dates, and its first forename unless that is only an initial. */
  void addTo(Traits traits) {
    if (dates.areKnown()) {
      traits.add(Trait.LIFE_DATES, dates.toString());
    }
    if (!surname.isEmpty() && words.startsWith(surname + " ")) {
      WORDS
          .splitToStream(words.substring(surname.length()))
          .findFirst()
          .filter(first -> first.length() > 1)
          .ifPresent(first -> traits.add(Trait.FORENAME, Trait.scoped(surname, first)));
    }
  }

  /** The name itself, and what the fuller and shorter forms of a person's name share. */
  List<String> keys() {
    List<String> parts = WORDS.splitToList(words);
    if (!isPerson || parts.size() < 2 || surname.equals(words)) {
      return List.of(words);
    }
    return List.of(
        words,
        surname.isEmpty() || !words.startsWith(surname + " ")
            ? parts.get(parts.size() - 1) + ", " + words.charAt(0)
            : surname + ", " + words.charAt(surname.length() + 1));
  }

  /** Whether one is the other, but for initials, further forenames or the order of its words. */
  boolean fits(Name other) {
    if (words.equals(other.words)
        || !isPerson
        || !other.isPerson
        || Collections.disjoint(keys(), other.keys())) {
      return words.equals(other.words);
    }
    List<String> own = WORDS.splitToList(words);
    List<String> others = WORDS.splitToList(other.words);
    List<String> longer = new ArrayList<>(own.size() > others.size() ? own : others);
    return (own.size() > others.size() ? others : own)
        .stream()
            .allMatch(
                word ->
                    longer.remove(word)
                        || longer.stream()
                            .filter(
                                full ->
                                    full.charAt(0) == word.charAt(0)
                                        && Math.min(full.length(), word.length()) == 1)
                            .findFirst()
                            .filter(longer::remove)
                            .isPresent());
  }
}
