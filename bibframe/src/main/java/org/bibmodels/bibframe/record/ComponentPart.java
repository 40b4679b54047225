package org.bibmodels.bibframe.record;

import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.Optional;
import org.bibmodels.core.values.Texts;

/**
 * The kinds of resource that appear within another. BIBFRAME has no class for them, so a genre
 * tells.
 */
public enum ComponentPart {
  ARTICLE("article", "journalarticle", "contributiontoperiodical"),
  CHAPTER("chapter", "bookchapter", "bookpart", "booksection"),
  /** A part of another or of unknown kind, such as a map in an atlas. */
  OTHER("componentpart");

  private final ImmutableSet<String> genres;

  ComponentPart(String... genres) {
    this.genres = ImmutableSet.copyOf(genres);
  }

  /** The kind that the label of a genre names, such as {@code Book chapter}. */
  public static Optional<ComponentPart> named(String genre) {
    String name = Texts.squeeze(genre);
    return Arrays.stream(values()).filter(each -> each.genres.contains(name)).findFirst();
  }
}
