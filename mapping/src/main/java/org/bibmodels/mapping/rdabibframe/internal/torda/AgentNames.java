package org.bibmodels.mapping.rdabibframe.internal.torda;

import java.util.regex.Pattern;
import org.bibmodels.mapping.internal.Texts;

/** Compares the names of agents. */
final class AgentNames {
  private static final Pattern ADDITIONS =
      Pattern.compile(
          "\\([^)]*\\)|(\\b(b|d|n|m|fl|ca|born|died|active|approximately)\\.? *)?\\d.*");

  private AgentNames() {}

  /** A name without punctuation and, for a person, without dates and fuller forms. */
  static String key(String name, boolean isPerson) {
    return Texts.fold(isPerson ? ADDITIONS.matcher(name).replaceAll(" ") : name);
  }
}
