package org.bibmodels.core.internal;

import com.google.common.base.Ascii;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/** Tags that differ only in case are one tag, so a dataset holds each in the case of BCP 47. */
final class LanguageTags {
  private LanguageTags() {}

  static Literal inUsualCase(Literal text) {
    String stated = text.getLanguage().orElse("");
    if (stated.isEmpty()) {
      return text;
    }
    String usual = stated.indexOf('-') < 0 ? Ascii.toLowerCase(stated) : inUsualCase(stated);
    return usual.equals(stated)
        ? text
        : SimpleValueFactory.getInstance().createLiteral(text.getLabel(), usual);
  }

  // Locale would also replace old codes and drop what it does not know.
  private static String inUsualCase(String tag) {
    String[] subtags = Ascii.toLowerCase(tag).split("-", -1);
    for (int i = 1; i < subtags.length && subtags[i - 1].length() > 1; i++) {
      int capitals = subtags[i].length() == 2 ? 2 : subtags[i].length() == 4 ? 1 : 0;
      subtags[i] =
          Ascii.toUpperCase(subtags[i].substring(0, capitals)) + subtags[i].substring(capitals);
    }
    return String.join("-", subtags);
  }
}
