package org.bibmodels.codegen;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Java names from labels and local names. */
final class Names {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^A-Za-z0-9]+|(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

  private Names() {}

  static String upperCamel(String text) {
    return words(text)
        .map(word -> Ascii.toUpperCase(word.charAt(0)) + Ascii.toLowerCase(word.substring(1)))
        .collect(joining());
  }

  static String lowerCamel(String text) {
    String name = upperCamel(text);
    return name.isEmpty() ? name : Ascii.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  static String capitalized(String name) {
    return Ascii.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  static String constant(String text) {
    String name = words(text).map(Ascii::toUpperCase).collect(joining("_"));
    return SourceVersion.isName(name) ? name : "N" + name;
  }

  /** A label without the verb that RDA puts in front. */
  static String withoutVerb(String label) {
    return label.replaceFirst("^(has|is) ", "");
  }

  /** A label without white space around it or a note of deprecation after it. */
  static String clean(String label) {
    return CharMatcher.whitespace().trimAndCollapseFrom(label.replace("(Deprecated)", ""), ' ');
  }

  static String forJavadoc(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "&#64;")
        .replace("*/", "*&#47;")
        .replace("\\", "&#92;");
  }

  private static Stream<String> words(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("[\\p{M}'\u02bc\u02bb]", "");
    return BETWEEN_WORDS.splitAsStream(plain).filter(word -> !word.isEmpty());
  }
}
