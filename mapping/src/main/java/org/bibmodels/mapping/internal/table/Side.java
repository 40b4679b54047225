package org.bibmodels.mapping.internal.table;

import com.google.common.base.CharMatcher;
import java.util.List;
import org.eclipse.rdf4j.model.IRI;

/**
 * One side of a row, or one value of a flag: a term, a path, a word that names no one term (such as
 * the pattern {@code titleOf*}), or {@code -} for nothing.
 *
 * @param text as written, but with full IRIs for the file's own prefixes
 * @param hops one for a term, none for a word or for nothing
 */
public record Side(String text, List<Hop> hops) {
  /** The term, or the first property of the path. */
  public IRI term() {
    return hops.get(0).property();
  }

  public Hop last() {
    return hops.get(hops.size() - 1);
  }

  /** Whether this is a single term, rather than a path, a word or nothing. */
  public boolean isTerm() {
    return hops.size() == 1 && !endsInNode();
  }

  /** Whether the path ends in a node, which stands for itself or for its label. */
  public boolean endsInNode() {
    return last().type() != null;
  }

  /** The word, without the quotes that it needs if it holds a space or a colon. */
  public String word() {
    return CharMatcher.is('"').trimFrom(text);
  }

  public boolean isNothing() {
    return text.equals("-");
  }

  /** A value that is equal for sides that name the same, however they spell it. */
  Object meaning() {
    return hops.isEmpty() ? text : hops;
  }
}
