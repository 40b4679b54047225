package org.bibmodels.mapping.browse;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.wemi.Catalogue;
import org.bibmodels.mapping.wemi.Expression;
import org.bibmodels.mapping.wemi.Level;
import org.bibmodels.mapping.wemi.Manifestation;
import org.bibmodels.mapping.wemi.Work;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.RDAX;

/**
 * Finds and lists the Works of a catalogue. A search is bounded by the Work: its words may come
 * from any name of any of its agents, any of its subjects, and the title of any of its editions.
 * Immutable and thread-safe.
 */
public final class WorkIndex {
  private final Map<Work, String> words = new LinkedHashMap<>();

  private WorkIndex(Catalogue catalogue) {
    Map<Work, String> keys = Maps.toMap(catalogue.works(), Filing::keyOfTitle);
    keys.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .forEach(each -> words.put(each.getKey(), wordsOf(each.getKey())));
  }

  public static WorkIndex of(Catalogue catalogue) {
    return new WorkIndex(catalogue);
  }

  /** The folded words that find something and all below it, each after a space. */
  static String wordsOf(Level<?> top) {
    Stream<? extends Level<?>> below =
        top instanceof Work work
            ? Stream.concat(work.expressions().stream(), work.manifestations().stream())
            : top instanceof Expression text ? text.manifestations().stream() : Stream.empty();
    return Stream.<Level<?>>concat(Stream.of(top), below)
        .flatMap(
            level ->
                Stream.concat(
                        Stream.of(level.id()),
                        Stream.of(
                                RDAX.RELATED_AGENT_OF_RDA_ENTITY,
                                RDAW.CREATOR_AGENT_OF_WORK,
                                RDAE.CREATOR_AGENT_OF_EXPRESSION,
                                RDAW.SUBJECT,
                                RDAM.OTHER_TITLE_INFORMATION,
                                RDAM.STATEMENT_OF_RESPONSIBILITY_RELATING_TO_TITLE_PROPER)
                            // The people behind an aggregate are not those of each Work in it.
                            .filter(
                                element ->
                                    !(level instanceof Manifestation edition
                                        && edition.expressions().size() > 1))
                            .flatMap(element -> Labels.values(level, element).stream()))
                    .flatMap(value -> Labels.allNames(value, level.rda().description())))
        .flatMap(text -> Splitter.on(' ').omitEmptyStrings().splitToStream(Texts.fold(text)))
        .distinct()
        .map(word -> " " + word)
        .collect(joining());
  }

  /**
   * The Works, in title order, in which each word of a query starts a word. In scripts without
   * spaces it may stand anywhere.
   */
  public List<Work> search(String query) {
    List<String> wanted =
        Splitter.on(' ')
            .omitEmptyStrings()
            .splitToStream(Texts.fold(query))
            .map(word -> word.charAt(0) >= '\u0e00' ? word : " " + word)
            .toList();
    return words.entrySet().stream()
        .filter(each -> wanted.stream().allMatch(each.getValue()::contains))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** In filing order, which passes over an initial article. */
  public List<Work> byTitle() {
    return List.copyOf(words.keySet());
  }

  /** The Works under each creator's heading, with both in filing order. */
  public Map<String, List<Work>> byAuthor() {
    return under(Labels::creatorNames);
  }

  /** The Works under each subject heading, with both in filing order. */
  public Map<String, List<Work>> bySubject() {
    return under(work -> Labels.of(work, RDAW.SUBJECT));
  }

  private Map<String, List<Work>> under(Function<Work, List<String>> headings) {
    SetMultimap<String, Work> filed = LinkedHashMultimap.create();
    Set<String> forms = new HashSet<>();
    for (Work work : words.keySet()) {
      for (String heading : headings.apply(work)) {
        filed.put(Filing.key(heading), work);
        forms.add(heading);
      }
    }
    return Filing.headings(forms.stream()).entrySet().stream()
        .collect(
            toImmutableMap(Map.Entry::getValue, each -> List.copyOf(filed.get(each.getKey()))));
  }
}
