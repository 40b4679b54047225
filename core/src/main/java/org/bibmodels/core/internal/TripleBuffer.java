package org.bibmodels.core.internal;

import java.util.Arrays;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** Triples in the order they arrive, duplicates and all, as numbers from a dictionary. */
public final class TripleBuffer {
  Dictionary dictionary = new Dictionary();
  int[] subjects = new int[8];
  int[] predicates = new int[8];
  int[] objects = new int[8];
  int size;

  private boolean dictionaryIsShared;
  private @Nullable Resource lastSubject;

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
}
