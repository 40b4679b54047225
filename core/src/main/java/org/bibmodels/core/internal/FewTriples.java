package org.bibmodels.core.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.base.AbstractStatement;
import org.jspecify.annotations.Nullable;

/**
 * The distinct triples of a small dataset, in the order in which they came. A record that is only
 * written needs no more, and so is spared its index.
 */
public final class FewTriples {
  private static final int MOST = 2_000;

  private Triple[] triples = new Triple[64];
  private short[] slots = new short[256];
  private int size;

  /** Returns false, and adds nothing, if there are too many for this form. */
  public boolean add(Resource subject, IRI predicate, Value object) {
    if (size == MOST) {
      return false;
    }
    checkArgument(!subject.isTriple(), Dictionary.NO_QUOTED_TRIPLES, subject);
    checkArgument(!object.isTriple(), Dictionary.NO_QUOTED_TRIPLES, object);
    boolean isText = object.isLiteral();
    // Hashing a long note costs more than comparing it with the few of its length.
    int hash =
        ((subject.hashCode() * 31 + predicate.hashCode()) * 31
                + (isText ? object.stringValue().length() : object.hashCode()))
            * 0x9E3779B9;
    int slot = slotOf(hash);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      Triple known = triples[slots[slot] - 1];
      if (known.key == hash
          && known.object.equals(object)
          && known.subject.equals(subject)
          && known.predicate.equals(predicate)) {
        return true;
      }
    }
    triples[size++] =
        new Triple(
            subject, predicate, isText ? LanguageTags.inUsualCase((Literal) object) : object, hash);
    slots[slot] = (short) size;
    if (size == triples.length) {
      grow();
    }
    return true;
  }

  private int slotOf(int hash) {
    return (hash >>> 16) & (slots.length - 1);
  }

  private void grow() {
    triples = Arrays.copyOf(triples, size * 4);
    slots = new short[slots.length * 4];
    for (int i = 0; i < size; i++) {
      int slot = slotOf(triples[i].key);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = (short) (i + 1);
    }
  }

  /** Those that are here now; later ones do not show. */
  public List<Statement> soFar() {
    return new Start(triples, size);
  }

  private static final class Start extends AbstractList<Statement> implements RandomAccess {
    private final Triple[] triples;
    private final int size;

    Start(Triple[] triples, int size) {
      this.triples = triples;
      this.size = size;
    }

    @Override
    public Statement get(int index) {
      return triples[Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
      return size;
    }
  }

  private static final class Triple extends AbstractStatement {
    private static final long serialVersionUID = 1L;

    final Resource subject;
    final IRI predicate;
    final Value object;
    final int key;

    Triple(Resource subject, IRI predicate, Value object, int key) {
      this.subject = subject;
      this.predicate = predicate;
      this.object = object;
      this.key = key;
    }

    @Override
    public Resource getSubject() {
      return subject;
    }

    @Override
    public IRI getPredicate() {
      return predicate;
    }

    @Override
    public Value getObject() {
      return object;
    }

    @Override
    public @Nullable Resource getContext() {
      return null;
    }
  }
}
