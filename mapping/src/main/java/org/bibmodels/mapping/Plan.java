package org.bibmodels.mapping;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Table;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/** What a {@link Planner} decided: the source's entities and their counterparts. Immutable. */
public final class Plan {
  private final ImmutableListMultimap<Resource, IRI> classes;
  private final ImmutableListMultimap<Resource, Counterpart> counterparts;
  private final Table<String, Resource, Value> decisions;
  final List<Problem> problems;
  final Map<String, Long> figures;
  final Set<IRI> countedInOutput;
  private final Map<List<Value>, List<Resource>> longLists = new ConcurrentHashMap<>();

  private Plan(Builder builder) {
    classes = ImmutableListMultimap.copyOf(builder.classes);
    counterparts = ImmutableListMultimap.copyOf(builder.counterparts);
    decisions = HashBasedTable.create(builder.decisions);
    problems = List.copyOf(builder.problems);
    figures = ImmutableSortedMap.copyOf(builder.figures);
    countedInOutput = Set.copyOf(builder.countedInOutput);
  }

  /** The source resources that rules are run for. */
  public Set<Resource> entities() {
    return classes.keySet();
  }

  public boolean isEntity(Value value) {
    return classes.containsKey(value);
  }

  /** The source classes that an entity is read as; empty for anything else. */
  public List<IRI> classesOf(Value value) {
    return value instanceof Resource entity ? classes.get(entity) : List.of();
  }

  /** What an entity becomes, its closest counterpart first; empty for anything else. */
  public List<Counterpart> counterparts(Value value) {
    return value instanceof Resource entity ? counterparts.get(entity) : List.of();
  }

  /** The identifiers of an entity's counterparts of one target class. */
  public List<Resource> counterparts(Value value, IRI type) {
    List<Counterpart> all = counterparts(value);
    // A Work may have thousands, and be asked about for each link to it.
    return all.size() < 16
        ? idsOf(all, type)
        : longLists.computeIfAbsent(List.of(value, type), key -> List.copyOf(idsOf(all, type)));
  }

  static List<Resource> idsOf(List<Counterpart> all, IRI type) {
    List<Resource> ids = new ArrayList<>(1);
    for (Counterpart each : all) {
      if (each.type().equals(type)) {
        ids.add(each.id());
      }
    }
    return ids;
  }

  /** The answer that the planner left for the rules with {@link Builder#decide}. */
  public Optional<Value> decision(Resource about, String question) {
    return Optional.ofNullable(decisions.get(question, about));
  }

  /** Collects a planner's decisions. */
  public static final class Builder {
    private final SetMultimap<Resource, IRI> classes = LinkedHashMultimap.create(16, 1);
    private final SetMultimap<Resource, Counterpart> counterparts =
        LinkedHashMultimap.create(16, 1);
    private final Table<String, Resource, Value> decisions = HashBasedTable.create();
    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, Long> figures = new HashMap<>();
    private final List<IRI> countedInOutput = new ArrayList<>();
    final ListMultimap<Resource, String> keys = LinkedListMultimap.create();

    private final Predicate<Resource> isUsedElsewhere;

    private final Execution execution;

    Builder(Predicate<Resource> isUsedElsewhere, Execution execution) {
      this.isUsedElsewhere = isUsedElsewhere;
      this.execution = execution;
    }

    /**
     * A pure function's results in the order of the items, computed on the conversion's threads.
     */
    public <T, R> List<R> compute(List<T> items, Function<T, R> function) {
      List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
      execution.forEach(
          IntStream.range(0, items.size()).boxed().toList(),
          i -> results.set(i, function.apply(items.get(i))));
      return results;
    }

    /**
     * Whether the source is only a part of the data, and another part refers to this resource too.
     */
    public boolean isUsedElsewhere(Resource resource) {
      return isUsedElsewhere.test(resource);
    }

    /** Makes a source resource an entity, read as a member of a source class. */
    @CanIgnoreReturnValue
    public Builder entity(Resource resource, IRI sourceClass) {
      classes.put(resource, sourceClass);
      return this;
    }

    /**
     * Gives an entity a counterpart, which other entities may share. The engine states its type.
     */
    @CanIgnoreReturnValue
    public Builder counterpart(Resource entity, Resource id, IRI targetClass) {
      checkArgument(classes.containsKey(entity), "Declare %s an entity first", entity);
      counterparts.put(entity, Counterpart.of(id, targetClass));
      return this;
    }

    /** Records something that a rule could not work out from its neighbourhood. */
    @CanIgnoreReturnValue
    public Builder decide(Resource about, String question, Value answer) {
      decisions.put(question, about, answer);
      return this;
    }

    /**
     * Says that the plan for an entity may depend on any other with the same key, though no link
     * leads there. Work that is split up keeps such entities together.
     */
    @CanIgnoreReturnValue
    public Builder key(Resource entity, String key) {
      keys.put(entity, key);
      return this;
    }

    @CanIgnoreReturnValue
    public Builder problem(Problem problem) {
      problems.add(problem);
      return this;
    }

    /** Adds to one of the report's {@linkplain Report#figures() figures}. */
    @CanIgnoreReturnValue
    public Builder count(String figure, long amount) {
      figures.merge(figure, amount, Long::sum);
      return this;
    }

    /**
     * Has the report count a core class of the target in the output, as rules make members that the
     * plan does not know.
     */
    @CanIgnoreReturnValue
    public Builder countInOutput(IRI targetClass) {
      countedInOutput.add(targetClass);
      return this;
    }

    Plan build() {
      return new Plan(this);
    }
  }
}
