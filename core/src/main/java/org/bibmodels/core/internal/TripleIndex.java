package org.bibmodels.core.internal;

import static org.bibmodels.core.internal.NumberedValues.asIri;
import static org.bibmodels.core.internal.NumberedValues.asResource;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.base.AbstractStatement;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Distinct triples in canonical order, as columns of numbers, with both ends indexed. */
public final class TripleIndex {
  private final Dictionary dictionary;
  private final int[] subjects;
  private final int[] predicates;
  private final int[] objects;
  private final int[] subjectOrder;
  private final int[] predicateOrder;
  private final int[] firstAbout;
  private final int[] countAbout;
  private final Supplier<Incoming> incoming = Suppliers.memoize(Incoming::new);

  TripleIndex(
      Dictionary dictionary,
      int[] subjects,
      int[] predicates,
      int[] objects,
      int[] subjectOrder,
      int[] predicateOrder,
      int[] firstAbout,
      int[] countAbout) {
    this.dictionary = dictionary;
    this.subjects = subjects;
    this.predicates = predicates;
    this.objects = objects;
    this.subjectOrder = subjectOrder;
    this.predicateOrder = predicateOrder;
    this.firstAbout = firstAbout;
    this.countAbout = countAbout;
  }

  /** Where each value's run would start if the column were sorted, and the column's size last. */
  static int[] startsOf(int[] column, int size, int valueCount) {
    int[] starts = new int[valueCount + 1];
    for (int i = 0; i < size; i++) {
      starts[column[i] + 1]++;
    }
    for (int value = 0; value < valueCount; value++) {
      starts[value + 1] += starts[value];
    }
    return starts;
  }

  /** The index behind {@code Dataset.statements()}, for those that need no more than numbers. */
  public static TripleIndex behind(List<Statement> statements) {
    return ((Slice) statements).index();
  }

  public Dictionary dictionary() {
    return dictionary;
  }

  public int subjectAt(int position) {
    return subjects[position];
  }

  public int predicateAt(int position) {
    return predicates[position];
  }

  public int objectAt(int position) {
    return objects[position];
  }

  public List<Statement> all() {
    return new Slice(0, subjects.length, null);
  }

  public List<Resource> subjects() {
    return Lists.transform(Ints.asList(subjectOrder), number -> asResource(dictionary.get(number)));
  }

  public Slice about(Resource subject) {
    int number = dictionary.find(subject);
    return number < 0
        ? new Slice(0, 0, null)
        : new Slice(firstAbout[number], countAbout[number], null);
  }

  public Slice pointingTo(Value object) {
    int number = dictionary.find(object);
    if (number < 0) {
      return new Slice(0, 0, null);
    }
    Incoming index = incoming.get();
    int start = index.starts[number];
    return new Slice(start, index.starts[number + 1] - start, index.positions);
  }

  public int indexOf(Statement statement) {
    if (statement instanceof Row row && row.index() == this) {
      return row.position;
    }
    int subject = dictionary.find(statement.getSubject());
    int predicate = dictionary.find(statement.getPredicate());
    int object = dictionary.find(statement.getObject());
    if (subject < 0 || predicate < 0 || object < 0) {
      return -1;
    }
    int end = firstAbout[subject] + countAbout[subject];
    for (int position = firstAbout[subject]; position < end; position++) {
      if (objects[position] == object && predicates[position] == predicate) {
        return position;
      }
    }
    return -1;
  }

  public Map<IRI, Long> propertyCounts() {
    long[] counts = new long[dictionary.size()];
    for (int predicate : predicates) {
      counts[predicate]++;
    }
    // The predicates are in order already, but for rdf:type, which they have first.
    int[] order = predicateOrder.clone();
    for (int i = 1;
        i < order.length
            && ValueOrder.compare(dictionary.get(order[i - 1]), dictionary.get(order[i])) > 0;
        i++) {
      order[i - 1] = order[i];
      order[i] = predicateOrder[0];
    }
    ImmutableMap.Builder<IRI, Long> named = ImmutableMap.builderWithExpectedSize(order.length);
    for (int predicate : order) {
      named.put(asIri(dictionary.get(predicate)), counts[predicate]);
    }
    return named.buildOrThrow();
  }

  public Map<IRI, Long> classCounts() {
    long[] counts = new long[dictionary.size()];
    int type = dictionary.find(RDF.TYPE);
    for (int position = 0; position < predicates.length; position++) {
      if (predicates[position] == type) {
        counts[objects[position]]++;
      }
    }
    return byIri(counts);
  }

  private Map<IRI, Long> byIri(long[] counts) {
    Map<IRI, Long> named = new TreeMap<>(ValueOrder::compare);
    for (int number = 0; number < counts.length; number++) {
      if (counts[number] > 0 && dictionary.get(number) instanceof IRI name) {
        named.put(name, counts[number]);
      }
    }
    return ImmutableMap.copyOf(named);
  }

  /** The positions of the triples by object and then predicate; built when first asked for. */
  private final class Incoming {
    final int[] starts = startsOf(objects, objects.length, dictionary.size());
    final int[] positions = new int[objects.length];

    Incoming() {
      int[] next = starts.clone();
      int[] predicateStarts = startsOf(predicates, predicates.length, dictionary.size());
      int[] free = predicateStarts.clone();
      int[] byPredicate = new int[predicates.length];
      for (int position = 0; position < predicates.length; position++) {
        byPredicate[free[predicates[position]]++] = position;
      }
      for (int predicate : predicateOrder) {
        for (int i = predicateStarts[predicate]; i < predicateStarts[predicate + 1]; i++) {
          positions[next[objects[byPredicate[i]]]++] = byPredicate[i];
        }
      }
    }
  }

  /** A run of triples in which those with one predicate lie together. */
  public final class Slice extends AbstractList<Statement> implements RandomAccess {
    private final int start;
    private final int size;
    private final int @Nullable [] positions;

    Slice(int start, int size, int @Nullable [] positions) {
      this.start = start;
      this.size = size;
      this.positions = positions;
    }

    @Override
    public Statement get(int offset) {
      Objects.checkIndex(offset, size);
      return new Row(position(offset));
    }

    private TripleIndex index() {
      return TripleIndex.this;
    }

    private int position(int offset) {
      return positions == null ? start + offset : positions[start + offset];
    }

    public List<Statement> select(Predicate<IRI> wanted) {
      List<Statement> selected = List.of();
      for (int from = 0, to; from < size; from = to) {
        int predicate = predicates[position(from)];
        to = endOfRun(from, predicate);
        if (wanted.test(asIri(dictionary.get(predicate)))) {
          Slice run = new Slice(start + from, to - from, positions);
          selected =
              selected.isEmpty()
                  ? run
                  : ImmutableList.<Statement>builder().addAll(selected).addAll(run).build();
        }
      }
      return selected;
    }

    private int endOfRun(int from, int predicate) {
      int last = from;
      for (int stride = 1; stride > 0; ) {
        if (stride < size - last && predicates[position(last + stride)] == predicate) {
          last += stride;
          stride *= 2;
        } else {
          stride /= 2;
        }
      }
      return last + 1;
    }

    @Override
    public int size() {
      return size;
    }
  }

  private final class Row extends AbstractStatement {
    private static final long serialVersionUID = 1L;

    final int position;

    Row(int position) {
      this.position = position;
    }

    TripleIndex index() {
      return TripleIndex.this;
    }

    @Override
    public Resource getSubject() {
      return asResource(dictionary.get(subjects[position]));
    }

    @Override
    public IRI getPredicate() {
      return asIri(dictionary.get(predicates[position]));
    }

    @Override
    public Value getObject() {
      return dictionary.get(objects[position]);
    }

    @Override
    public @Nullable Resource getContext() {
      return null;
    }

    // A serialized statement must not drag the index along.
    private Object writeReplace() {
      return SimpleValueFactory.getInstance()
          .createStatement(getSubject(), getPredicate(), getObject());
    }
  }
}
