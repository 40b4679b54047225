package org.bibmodels.core.values;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The form of a book that the qualifier of its ISBN names. Later releases may know more forms. */
public enum Binding {
  PAPERBACK(
      "pbk|pb|paperback|paper ?bound|soft( ?(cover|back|bound))?|^paper$|nid|nidottu|pehmeakantinen|hft|haftad"
          + "|kart|kartoniert|brosch|broschiert|br|broche|rustica|brossura|taschenbuch"),
  HARDCOVER(
      "hbk|hb|hc|hard( ?(cover|back|bound))?|cased|cloth|(lib|library) (bdg|binding|bound)|^bound$|sid|sidottu"
          + "|kovakantinen|ib|inb|inbunden|geb|gebunden|gewebe|rel|relie|cartone|rilegato"),
  ELECTRONIC("e ?book|ebk|electronic( (bk|book))?|e isbn|eisbn|pdf|epub|mobi|online");

  private final Pattern words;

  Binding(String words) {
    this.words = Pattern.compile("\\b(" + words + ")\\b");
  }

  /** The form that a qualifier such as {@code pbk. : alk. paper} names, if it names just one. */
  public static Optional<Binding> ofQualifier(String qualifier) {
    String folded = Texts.fold(qualifier);
    List<Binding> named =
        Stream.of(values()).filter(each -> each.words.matcher(folded).find()).toList();
    return named.size() == 1 && !folded.contains("bundle")
        ? Optional.of(named.get(0))
        : Optional.empty();
  }
}
