package org.bibmodels.core.internal;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/** Which named graphs hold which triples. Costs nothing for data that has none. */
public final class NamedGraphs {
  public static final NamedGraphs NONE = new NamedGraphs(ImmutableSetMultimap.of(), new BitSet());

  private final SetMultimap<Integer, Resource> namesByPosition;
  private final BitSet alsoInDefaultGraph;
  private final Supplier<Set<Resource>> names;

  private NamedGraphs(SetMultimap<Integer, Resource> namesByPosition, BitSet alsoInDefaultGraph) {
    this.namesByPosition = namesByPosition;
    this.alsoInDefaultGraph = alsoInDefaultGraph;
    this.names = Suppliers.memoize(() -> ImmutableSet.copyOf(namesByPosition.values()));
  }

  public Set<Resource> names() {
    return names.get();
  }

  public List<Statement> quads(Statement triple, int position) {
    if (namesByPosition.isEmpty()) {
      return List.of(triple);
    }
    List<Statement> quads = new ArrayList<>();
    if (alsoInDefaultGraph.get(position)) {
      quads.add(triple);
    }
    namesByPosition.get(position).stream()
        .sorted(ValueOrder::compare)
        .map(
            name ->
                SimpleValueFactory.getInstance()
                    .createStatement(
                        triple.getSubject(), triple.getPredicate(), triple.getObject(), name))
        .forEach(quads::add);
    return Collections.unmodifiableList(quads);
  }

  /** Graph names by the arrival number of a triple in its buffer. */
  public static final class Builder {
    private final List<@Nullable Resource> names = new ArrayList<>();

    public void put(int arrival, Resource name) {
      names.addAll(Collections.nCopies(arrival - names.size(), null));
      names.add(name);
    }

    public NamedGraphs build(TripleIndex index, TripleBuffer buffer) {
      if (names.isEmpty()) {
        return NONE;
      }
      ImmutableSetMultimap.Builder<Integer, Resource> named = ImmutableSetMultimap.builder();
      BitSet unnamed = new BitSet();
      Dictionary values = buffer.dictionary;
      for (int i = 0; i < buffer.size; i++) {
        int position =
            index.indexOf(
                SimpleValueFactory.getInstance()
                    .createStatement(
                        (Resource) values.get(buffer.subjects[i]),
                        (IRI) values.get(buffer.predicates[i]),
                        values.get(buffer.objects[i])));
        Resource name = i < names.size() ? names.get(i) : null;
        if (name == null) {
          unnamed.set(position);
        } else {
          named.put(position, name);
        }
      }
      return new NamedGraphs(named.build(), unnamed);
    }
  }
}
