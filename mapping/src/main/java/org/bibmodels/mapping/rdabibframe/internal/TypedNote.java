package org.bibmodels.mapping.rdabibframe.internal;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.codes.LcNoteType;
import org.bibmodels.core.values.Texts;
import org.eclipse.rdf4j.model.Literal;

/** A note whose text in RDA starts with its type, as in {@code Participants: Ann Lee, viola}. */
public record TypedNote(LcNoteType type, Literal text) {
  private static final ImmutableMap<String, LcNoteType> TYPES =
      ImmutableMap.<String, LcNoteType>builder()
          .putAll(Maps.uniqueIndex(List.of(LcNoteType.values()), LcNoteType::label))
          .put("source of description", LcNoteType.DESCRIPTION_SOURCE)
          .buildOrThrow();

  // Cataloguers write these words themselves, and the note would not read without them.
  private static final ImmutableSet<LcNoteType> PART_OF_TEXT =
      Sets.immutableEnumSet(
          LcNoteType.BIBLIOGRAPHY, LcNoteType.WITH, LcNoteType.INDEX, LcNoteType.SUPPLEMENT);

  // At the start of a note, these mean other things than the types of those names.
  private static final ImmutableSet<String> AMBIGUOUS = ImmutableSet.of("internal", "alternative");

  public static Optional<TypedNote> of(Literal note) {
    String whole = note.getLabel();
    int colon = whole.indexOf(": ");
    if (colon < 0 || whole.substring(colon + 1).isBlank()) {
      return Optional.empty();
    }
    String words = Texts.fold(whole.substring(0, colon));
    String name =
        words.endsWith(" note") && !TYPES.containsKey(words)
            ? words.substring(0, words.lastIndexOf(' '))
            : words;
    return Optional.ofNullable(TYPES.get(name))
        .filter(type -> !AMBIGUOUS.contains(name))
        .map(
            type ->
                new TypedNote(
                    type,
                    PART_OF_TEXT.contains(type) || Character.isLowerCase(whole.charAt(colon + 2))
                        ? note
                        : Texts.like(note, whole.substring(colon + 1).strip())));
  }
}
