package org.bibmodels.core.values;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.regex.Pattern;

/**
 * A list of phrases to look for in {@linkplain Texts#fold folded} text. In its file a list starts
 * with its name in square brackets, commas part the phrases, and a star ends one whose last word
 * may go on.
 */
final class PhraseList {
  private final Pattern pattern;

  private PhraseList(Collection<String> phrases) {
    pattern =
        Pattern.compile(
            phrases.stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .map(phrase -> Texts.fold(phrase) + (phrase.endsWith("*") ? "\\S*" : ""))
                .collect(joining("|", "(?<!\\S)(?:", ")(?!\\S)")));
  }

  /** The lists of a file beside this class, by name and in the file's order. */
  static ImmutableMap<String, PhraseList> read(String file) {
    ListMultimap<String, String> lists = MultimapBuilder.linkedHashKeys().arrayListValues().build();
    String name = "";
    try {
      for (String line :
          Resources.readLines(requireNonNull(PhraseList.class.getResource(file), file), UTF_8)) {
        if (line.startsWith("[")) {
          name = line.substring(1, line.indexOf(']'));
        } else if (!line.startsWith("#")) {
          lists.putAll(name, Splitter.on(',').trimResults().omitEmptyStrings().split(line));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ImmutableMap.Builder<String, PhraseList> all = ImmutableMap.builder();
    lists.asMap().forEach((key, phrases) -> all.put(key, new PhraseList(phrases)));
    return all.buildOrThrow();
  }

  boolean occurIn(String folded) {
    return pattern.matcher(folded).find();
  }

  boolean include(String folded) {
    return pattern.matcher(folded).matches();
  }

  /** The text with a word, or nothing, in the place of each phrase. */
  String replaceIn(String folded, String word) {
    return Texts.fold(pattern.matcher(folded).replaceAll(word));
  }
}
