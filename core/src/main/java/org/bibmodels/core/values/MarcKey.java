package org.bibmodels.core.values;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A MARC field as converters keep it, such as {@code 1001 $aHomer.$tOdyssey.$lEnglish}. */
public final class MarcKey extends TextValue {
  private static final Pattern SUBFIELD = Pattern.compile("\\$(.)([^$]*)");
  // Relators, relationship phrases, volume numbers, ISSNs and control subfields are no part of a
  // heading.
  private static final Pattern NOT_HEADING = Pattern.compile("^[^$]*|\\$[eijvwx0-9][^$]*|\\$.");
  private static final Pattern LIFE =
      Pattern.compile(
          "[1678]00[^$]*\\$a[^$]*(?:\\$[bcq][^$]*)*\\$d(\\d{4})-(\\d{4})?[.,]? *(?:\\$.*)?");

  private MarcKey(String text) {
    super(text);
  }

  public static MarcKey of(String text) {
    return new MarcKey(text);
  }

  /** The field for a person's heading, unless a {@code $} in it would pass for a subfield. */
  public static Optional<MarcKey> ofPerson(AgentName heading) {
    return PersonalName.subfields(heading).map(field -> of("100" + field));
  }

  /**
   * A field whose subfields are given as a code followed by its text.
   *
   * @param start the tag and the two indicators, or a whole key to go on from
   * @return nothing if a {@code $} in a text would pass for a subfield
   */
  public static Optional<MarcKey> of(String start, List<String> subfields) {
    return subfields.stream().anyMatch(each -> each.contains("$"))
        ? Optional.empty()
        : Optional.of(of(start + "$" + String.join("$", subfields)));
  }

  /** The subfields that make the title of a Work. */
  public Optional<String> title() {
    String field = text();
    char first = field.contains("$t") ? 't' : field.matches("(?s)(.30|24[03]).*") ? 'a' : ' ';
    StringJoiner title = new StringJoiner(" ");
    for (Matcher subfield = SUBFIELD.matcher(field); subfield.find(); ) {
      char code = subfield.group(1).charAt(0);
      if (title.length() == 0 ? code == first : "dkmnpr".indexOf(code) >= 0) {
        title.add(subfield.group(2).strip());
      }
    }
    return Optional.of(TitleText.CLOSING.trimTrailingFrom(title.toString()))
        .filter(text -> !text.isEmpty());
  }

  /** Whether the heading goes on to name a language of its Work. */
  public boolean namesLanguage() {
    return text().contains("$l");
  }

  /** The words of the heading, without the tag and the subfield codes. */
  public String heading() {
    return text().contains("$") ? NOT_HEADING.matcher(text()).replaceAll(" ") : text();
  }

  public Optional<String> birthYear() {
    return Patterns.group(LIFE, text(), 1);
  }

  public Optional<String> deathYear() {
    return Patterns.group(LIFE, text(), 2);
  }
}
