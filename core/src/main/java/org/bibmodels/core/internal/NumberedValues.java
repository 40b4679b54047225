package org.bibmodels.core.internal;

import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.base.AbstractBNode;
import org.eclipse.rdf4j.model.base.AbstractIRI;
import org.eclipse.rdf4j.model.util.URIUtil;
import org.jspecify.annotations.Nullable;

/**
 * IRIs and blank nodes that know their place in a {@link Dictionary} and their hash. In a large
 * dataset, finding or comparing a value otherwise costs several trips to memory.
 */
final class NumberedValues {
  private NumberedValues() {}

  static Value of(Value value, int hash, int number) {
    if (value instanceof DigestNode node) {
      return node.numbered(number);
    }
    return value.isIRI()
        ? new Named(value.stringValue(), hash, number)
        : value.isBNode()
            ? new Blank(value.stringValue(), hash, number)
            : LanguageTags.inUsualCase((Literal) value);
  }

  /** The number that a value has in the dictionary it came from, or -1. */
  static int numberOf(Value value) {
    return value instanceof Named name
        ? name.number
        : value instanceof Blank node
            ? node.number
            : value instanceof DigestNode node ? node.number : -1;
  }

  // Java 17 caches one interface for each class, and threads that cast to several fight over it.
  static Resource asResource(Value value) {
    return value instanceof Named name
        ? name
        : value instanceof Blank node ? node : (DigestNode) value;
  }

  static IRI asIri(Value value) {
    return (Named) value;
  }

  private static final class Named extends AbstractIRI {
    private static final long serialVersionUID = 1L;
    private final String text;
    private final int hash;
    private final int number;

    Named(String text, int hash, int number) {
      this.text = text;
      this.hash = hash;
      this.number = number;
    }

    @Override
    public String stringValue() {
      return text;
    }

    @Override
    public String getNamespace() {
      return text.substring(0, URIUtil.getLocalNameIndex(text));
    }

    @Override
    public String getLocalName() {
      return text.substring(URIUtil.getLocalNameIndex(text));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Named that
              ? hash == that.hash && text.equals(that.text)
              : other != null
                  && hash == other.hashCode()
                  && other instanceof IRI name
                  && text.equals(name.stringValue()));
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public String toString() {
      return text;
    }
  }

  private static final class Blank extends AbstractBNode {
    private static final long serialVersionUID = 1L;
    private final String label;
    private final int hash;
    private final int number;

    Blank(String label, int hash, int number) {
      this.label = label;
      this.hash = hash;
      this.number = number;
    }

    @Override
    public String getID() {
      return label;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Blank that
              ? hash == that.hash && label.equals(that.label)
              : other != null
                  && hash == other.hashCode()
                  && other instanceof BNode node
                  && label.equals(node.getID()));
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public String toString() {
      return "_:" + label;
    }
  }
}
