package org.bibmodels.bibframe.record;

import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.Optional;
import org.bibmodels.core.values.Texts;

/**
 * The kinds of text that appear within another resource. BIBFRAME has no class for them, so a genre
 * tells.
 */
public enum ComponentPart {
  ARTICLE("article", "journalarticle", "contributiontoperiodical"),
  CHAPTER("chapter", "bookchapter", "bookpart", "booksection");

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
