package org.bibmodels.core.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** Triples in the order they arrive, duplicates and all, as numbers from a dictionary. */
public final class TripleBuffer {
  Dictionary dictionary;
  int[] subjects;
  int[] predicates;
  int[] objects;
  int size;

  private boolean dictionaryIsShared;
  private @Nullable Resource lastSubject;

  private TripleBuffer(int expected) {
    dictionary = new Dictionary(2 * expected);
    subjects = new int[expected + 2];
    predicates = new int[subjects.length];
    objects = new int[subjects.length];
  }

  public void add(Resource subject, IRI predicate, Value object) {
    if (dictionaryIsShared) {
      dictionary = new Dictionary(dictionary);
      dictionaryIsShared = false;
    }
    if (size == subjects.length) {
      int capacity = size + size / 2;
      subjects = Arrays.copyOf(subjects, capacity);
      predicates = Arrays.copyOf(predicates, capacity);
      objects = Arrays.copyOf(objects, capacity);
    }
    subjects[size] =
        size > 0 && subject.equals(lastSubject) ? subjects[size - 1] : dictionary.intern(subject);
    lastSubject = subject;
    predicates[size] = dictionary.intern(predicate);
    objects[size] = dictionary.intern(object);
    size++;
  }

  public int size() {
    return size;
  }

  public TripleIndex index() {
    dictionaryIsShared = true;
    return new IndexLayout(this).build();
  }

  public static TripleBuffer of(List<Statement> triples) {
    TripleBuffer buffer = new TripleBuffer(triples.size());
    for (int i = 0; i < triples.size(); i++) {
      Statement each = triples.get(i);
      buffer.add(each.getSubject(), each.getPredicate(), each.getObject());
    }
    return buffer;
  }
}
