package org.bibmodels.mapping;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.collect.Table;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.bibmodels.core.Binder;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.jspecify.annotations.Nullable;

/**
 * The known models and the routes between them. Immutable and thread-safe.
 *
 * <pre>{@code
 * Result result = Registry.installed().convert(catalogue, Bibframe.ontology(), Clustering.chain());
 * }</pre>
 */
public final class Registry {
  private static final Supplier<Registry> INSTALLED =
      Suppliers.memoize(() -> load(Registry.class.getClassLoader()));

  private final Map<String, Supplier<Binder>> models;
  private final Table<String, String, Supplier<? extends MappingBuilder<?>>> mappings;

  private Registry(Builder builder) {
    models = ImmutableSortedMap.copyOf(builder.models);
    mappings = ImmutableTable.copyOf(builder.mappings);
  }

  /**
   * The built-in models, and the {@linkplain Extension extensions} that lie beside this library.
   */
  public static Registry installed() {
    return INSTALLED.get();
  }

  /** The built-in models, and the extensions that a class loader finds. */
  public static Registry load(ClassLoader loader) {
    Builder builder = new Builder();
    builtIn().register(builder);
    ServiceLoader.load(Extension.class, loader).stream()
        .sorted(Comparator.comparing(each -> each.type().getName()))
        .forEach(each -> each.get().register(builder));
    return builder.build();
  }

  /**
   * Not a service: a merged jar may keep only one list of services, ours or the user's, and the
   * loader that is asked for extensions need not see this library.
   */
  private static Extension builtIn() {
    try {
      return Class.forName("org.bibmodels.mapping.internal.builtin.BuiltIn")
          .asSubclass(Extension.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "The built-in mappings are missing: keep all of org.bibmodels.mapping when shrinking a jar",
          e);
    }
  }

  /** A builder that starts with everything in this registry. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.models.putAll(models);
    builder.mappings.putAll(mappings);
    return builder;
  }

  /** The {@linkplain Ontology#id() identifiers} of the models, in alphabetical order. */
  public Set<String> ids() {
    return models.keySet();
  }

  /** The models, without the {@linkplain Ontology#isProfile profiles} of single publishers. */
  public List<Ontology> models() {
    return ids().stream().map(this::model).filter(model -> !model.isProfile()).toList();
  }

  /**
   * The model with an identifier.
   *
   * @throws IllegalArgumentException if there is no such model
   */
  public Ontology model(String id) {
    return binder(id).ontology();
  }

  /**
   * The binder of the model with an identifier.
   *
   * @throws IllegalArgumentException if there is no such model
   */
  public Binder binder(String id) {
    Supplier<Binder> binder = models.get(id);
    if (binder == null) {
      throw new IllegalArgumentException("'" + id + "' is not one of " + String.join(", ", ids()));
    }
    return binder.get();
  }

  /** The model that a dataset is written in. See {@link Inventory#detect}. */
  public Ontology detect(Dataset dataset) {
    return Inventory.detect(dataset, ids().stream().map(this::model).toList());
  }

  /** Converts a dataset from whichever model it is in. */
  public Result convert(Dataset dataset, Ontology to, Strategy... strategies) {
    return mapping(detect(dataset), to, strategies).apply(dataset);
  }

  /**
   * The mapping along the shortest route. Each strategy goes to the last step that has its kind,
   * and {@link Unmapped} to every step. From a model to itself, data is rewritten unchanged.
   *
   * @throws IllegalArgumentException if there is no route, or the strategies do not fit it or each
   *     other
   */
  public Mapping mapping(Ontology from, Ontology to, Strategy... strategies) {
    List<MappingBuilder<?>> steps = steps(from.id(), to.id());
    for (Strategy strategy : strategies) {
      boolean taken = false;
      for (MappingBuilder<?> step : Lists.reverse(steps)) {
        taken |= (!taken || strategy instanceof Unmapped) && step.offer(strategy);
      }
      checkArgument(taken, "The strategy %s does not apply from %s to %s", strategy, from, to);
    }
    return steps.stream()
        .map(MappingBuilder::build)
        .reduce(Mapping::andThen)
        .orElseGet(() -> Mapping.identity(binder(to.id())));
  }

  /** Whether some step between two models has strategies of this one's kind. */
  public boolean applies(Strategy strategy, Ontology from, Ontology to) {
    return steps(from.id(), to.id()).stream().anyMatch(step -> step.offer(strategy));
  }

  /** Whether mappings lead from one model to another. */
  public boolean hasRoute(Ontology from, Ontology to) {
    return findRoute(from.id(), to.id()) != null;
  }

  private List<MappingBuilder<?>> steps(String from, String to) {
    List<String> route = findRoute(from, to);
    if (route == null) {
      throw new IllegalArgumentException(
          "No mapping leads from " + model(from) + " to " + model(to));
    }
    List<MappingBuilder<?>> steps = new ArrayList<>();
    for (int i = 1; i < route.size(); i++) {
      steps.add(requireNonNull(mappings.get(route.get(i - 1), route.get(i))).get());
    }
    return steps;
  }

  private @Nullable List<String> findRoute(String from, String to) {
    Set<String> reached = new HashSet<>(Set.of(from));
    Deque<List<String>> routes = new ArrayDeque<>(List.of(List.of(from)));
    while (!routes.isEmpty() && !to.equals(Iterables.getLast(routes.element()))) {
      List<String> route = routes.remove();
      for (String next : new TreeSet<>(mappings.row(route.get(route.size() - 1)).keySet())) {
        if (reached.add(next)) {
          routes.add(ImmutableList.<String>builder().addAll(route).add(next).build());
        }
      }
    }
    return routes.peek();
  }

  /**
   * Collects models and mappings. Each takes the place of an earlier one with the same identifiers.
   */
  public static final class Builder {
    private final Map<String, Supplier<Binder>> models = new HashMap<>();
    private final Table<String, String, Supplier<? extends MappingBuilder<?>>> mappings =
        HashBasedTable.create();

    private Builder() {}

    /**
     * Adds a model under its {@linkplain Ontology#id() identifier}. It is loaded when first needed.
     */
    @CanIgnoreReturnValue
    public Builder model(String id, Supplier<Binder> binder) {
      models.put(id, requireNonNull(binder));
      return this;
    }

    /** Adds a mapping, as a source of fresh builders. */
    @CanIgnoreReturnValue
    public Builder mapping(String from, String to, Supplier<? extends MappingBuilder<?>> builders) {
      mappings.put(from, to, builders);
      return this;
    }

    /**
     * The registry.
     *
     * @throws IllegalArgumentException if a mapping names a model that was not added
     */
    public Registry build() {
      Set<String> unknown =
          Sets.difference(
              Sets.union(mappings.rowKeySet(), mappings.columnKeySet()), models.keySet());
      checkArgument(unknown.isEmpty(), "Mappings name models that were not added: %s", unknown);
      return new Registry(this);
    }
  }
}
