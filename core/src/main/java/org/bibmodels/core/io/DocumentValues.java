package org.bibmodels.core.io;

import com.google.common.base.CharMatcher;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.jspecify.annotations.Nullable;

/** Makes the values of one document: its own blank nodes, and IRIs that are each checked once. */
final class DocumentValues extends SimpleValueFactory {
  private static final AtomicLong DOCUMENTS = new AtomicLong();
  private static final CharMatcher PLAIN =
      CharMatcher.inRange('a', 'z')
          .or(CharMatcher.inRange('A', 'Z'))
          .or(CharMatcher.inRange('0', '9'))
          .or(CharMatcher.anyOf("-._~/"))
          .precomputed();

  private final String scope =
      "d" + Long.toString(DOCUMENTS.incrementAndGet(), Character.MAX_RADIX);
  private final Map<String, IRI> iris = new HashMap<>();
  private long anonymous;
  private final @Nullable String base;

  DocumentValues(@Nullable String base) {
    this.base = base;
  }

  @Override
  public IRI createIRI(String text) {
    IRI known = iris.get(text);
    if (known == null) {
      known = super.createIRI(absolute(text));
      iris.put(text, known);
    }
    return known;
  }

  private String absolute(String text) {
    if (isPlain(text)) {
      return text;
    }
    try {
      if (new ParsedIRI(text).isAbsolute()) {
        return text;
      }
      // Rio takes any reference with a colon for absolute, also one such as "#a:b".
      if (base == null || text.indexOf(':') < 0) {
        throw new RDFParseException("<" + text + "> is not an absolute IRI");
      }
      return new ParsedIRI(base).resolve(text);
    } catch (URISyntaxException e) {
      throw new RDFParseException(
          "<" + text + "> is not a valid IRI: " + e.getReason() + "; percent-encode it", e);
    }
  }

  /** Most IRIs are so simple that the full grammar need not run. */
  private static boolean isPlain(String text) {
    int start = text.startsWith("http://") ? 7 : text.startsWith("https://") ? 8 : -1;
    if (start < 0 || start == text.length() || !Character.isLetter(text.charAt(start))) {
      return false;
    }
    int fragment = text.indexOf('#');
    for (int i = start; i < text.length(); i++) {
      if (i != fragment && !PLAIN.matches(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public BNode createBNode(String label) {
    return super.createBNode(scope + "_" + label);
  }

  @Override
  public BNode createBNode() {
    return super.createBNode(scope + "-" + anonymous++);
  }
}
