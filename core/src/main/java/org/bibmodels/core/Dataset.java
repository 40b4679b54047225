package org.bibmodels.core;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bibmodels.core.internal.FewTriples;
import org.bibmodels.core.internal.Isomorphism;
import org.bibmodels.core.internal.NamedGraphs;
import org.bibmodels.core.internal.RecordWalk;
import org.bibmodels.core.internal.TripleBuffer;
import org.bibmodels.core.internal.TripleIndex;
import org.bibmodels.core.internal.ValueOrder;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.rio.RDFHandler;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.eclipse.rdf4j.rio.helpers.StatementCollector;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, thread-safe set of RDF statements, indexed by subject and by object.
 *
 * <p>Statements come in one canonical order whatever order they were added in: by subject (IRIs
 * alphabetically, then blank nodes by content), by property ({@code rdf:type} first), by value.
 * Named graphs are read as one graph; their names are kept for {@link #toModel} and for writing.
 * Two datasets are compared with {@link #isIsomorphicTo}.
 *
 * <pre>{@code
 * Dataset catalogue = Rdf.read(Path.of("odyssey.ttl"));
 * for (RdaWork work : catalogue.all(RdaWork.TYPE)) { ... }
 * }</pre>
 */
public final class Dataset implements Iterable<Statement> {
  private static final Dataset EMPTY = builder().build();

  private final List<Statement> unordered;
  // Made when first needed. Its fields are final, so it can be read without a lock.
  private @Nullable TripleIndex index;
  private final NamedGraphs graphs;
  private final Map<String, String> namespaces;
  private final List<Problem> problems;
  private final Set<Statement> leading;
  private final @Nullable Dataset declarations;
  private final Supplier<Map<IRI, Long>> propertyCounts =
      Suppliers.memoize(() -> index().propertyCounts());
  private final Supplier<Boolean> holdsOnlyAxioms =
      Suppliers.memoize(() -> unordered().stream().allMatch(LocalTerms::isAxiom));
  private final Supplier<Map<IRI, Long>> classCounts =
      Suppliers.memoize(() -> index().classCounts());

  private Dataset(Dataset whole, List<Statement> part) {
    unordered = part;
    graphs = NamedGraphs.NONE;
    namespaces = whole.namespaces;
    problems = List.of();
    leading = whole.leading;
    declarations = whole.declarations;
  }

  private Dataset(Builder builder) {
    TripleBuffer many = builder.many;
    if (many == null) {
      unordered = builder.few.soFar();
      graphs = NamedGraphs.NONE;
    } else {
      index = many.index();
      unordered = index.all();
      graphs = builder.graphs.build(index, many);
    }
    namespaces = builder.namespaces();
    problems = List.copyOf(builder.problems);
    leading = ImmutableSet.copyOf(builder.leading);
    declarations = builder.declarations;
  }

  private TripleIndex index() {
    TripleIndex known = index;
    return known != null ? known : makeIndex();
  }

  private synchronized TripleIndex makeIndex() {
    if (index == null) {
      index = TripleBuffer.of(unordered).index();
    }
    return index;
  }

  public static Dataset empty() {
    return EMPTY;
  }

  /** A dataset of the given statements, such as an RDF4J {@link Model}. */
  public static Dataset of(Iterable<? extends Statement> statements) {
    return statements instanceof Dataset dataset ? dataset : builder().addAll(statements).build();
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The number of distinct triples. */
  public int size() {
    return unordered.size();
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  /** Every triple, without graph names. */
  public List<Statement> statements() {
    return index().all();
  }

  /** Every triple, in whichever order costs least: in a small dataset, that in which they came. */
  public List<Statement> unordered() {
    return unordered;
  }

  @Override
  public Iterator<Statement> iterator() {
    return statements().iterator();
  }

  public Stream<Statement> stream() {
    return statements().stream();
  }

  /** The position of a triple in {@link #statements()}, or -1. */
  public int indexOf(Statement statement) {
    return index().indexOf(statement);
  }

  public boolean contains(Resource subject, IRI property, Value value) {
    return indexOf(SimpleValueFactory.getInstance().createStatement(subject, property, value)) >= 0;
  }

  /** Every resource that is the subject of a statement. */
  public List<Resource> subjects() {
    return Collections.unmodifiableList(index().subjects());
  }

  public List<Statement> about(Resource subject) {
    return index().about(subject);
  }

  /** The statements about a subject whose property passes a test, at no cost for the others. */
  public List<Statement> about(Resource subject, Predicate<IRI> property) {
    return index().about(subject).select(property);
  }

  /** The statements that have a value, by property and then by subject. */
  public List<Statement> pointingTo(Value object) {
    return index().pointingTo(object);
  }

  /**
   * The statements that have a value and whose property passes a test, at no cost for the others.
   */
  public List<Statement> pointingTo(Value object, Predicate<IRI> property) {
    return index().pointingTo(object).select(property);
  }

  /** The values of exactly this property. Typed accessors also know other spellings. */
  public List<Value> values(Resource subject, IRI property) {
    return ImmutableList.copyOf(
        Lists.transform(about(subject, property::equals), Statement::getObject));
  }

  /**
   * The statements about a subject as a JSON-LD array should list them: those {@linkplain
   * Builder#addFirst added as first} come before the others with their property.
   */
  public List<Statement> inListOrder(Resource subject) {
    List<Statement> all = about(subject);
    if (leading.isEmpty()) {
      return all;
    }
    return Multimaps.index(all, Statement::getPredicate).asMap().values().stream()
        .flatMap(
            same -> same.stream().sorted(Comparator.comparing(each -> !leading.contains(each))))
        .toList();
  }

  /** The canonical order of values, which does not depend on blank node labels. */
  public Comparator<Value> order() {
    return (left, right) ->
        left instanceof BNode a && right instanceof BNode b
            ? Integer.compare(firstMention(a), firstMention(b))
            : ValueOrder.compare(left, right);
  }

  private int firstMention(BNode node) {
    List<Statement> mentions = about(node).isEmpty() ? pointingTo(node) : about(node);
    return mentions.isEmpty() ? -1 : indexOf(mentions.get(0));
  }

  /** How many statements use each property. */
  public Map<IRI, Long> propertyCounts() {
    return propertyCounts.get();
  }

  /** How many resources are stated to have each type. */
  public Map<IRI, Long> classCounts() {
    return classCounts.get();
  }

  /** What this dataset says about a resource, which may be nothing. */
  public Description describe(Resource resource) {
    return Description.in(this, resource);
  }

  /**
   * Every described resource that {@linkplain Description#is is} of a type or its subclasses, each
   * seen as that type. Ask for a subclass with {@link Entity#is} or {@link Entity#as}, not with
   * {@code instanceof}.
   */
  public <T extends Entity> List<T> all(EntityType<T> type) {
    return subjects().stream()
        .map(this::describe)
        .filter(each -> each.is(type))
        .map(type::view)
        .toList();
  }

  /** The resource with this identifier, if it is described here and is of this type. */
  public <T extends Entity> Optional<T> find(EntityType<T> type, Resource id) {
    return Optional.of(describe(id))
        .filter(found -> !found.isEmpty() && found.is(type))
        .map(type::view);
  }

  /** Namespace by prefix, as the source declared them. */
  public Map<String, String> namespaces() {
    return namespaces;
  }

  /** What was noticed while this dataset was read. */
  public List<Problem> problems() {
    return problems;
  }

  /**
   * The axioms that were {@linkplain Builder#declare declared} for its terms, and are no part of
   * it.
   */
  public Dataset declarations() {
    return declarations == null ? EMPTY : declarations;
  }

  /** The names of the graphs that statements came in. */
  public Set<Resource> graphNames() {
    return graphs.names();
  }

  /** The triple once for each graph that holds it, with the graph's name as its context. */
  public List<Statement> inGraphs(Statement triple) {
    int position = indexOf(triple);
    return position < 0 ? List.of() : graphs.quads(statements().get(position), position);
  }

  /** Sends the namespaces and statements, with their graph names, to a handler. */
  public void export(RDFHandler handler) {
    handler.startRDF();
    namespaces.forEach(handler::handleNamespace);
    forEach(triple -> inGraphs(triple).forEach(handler::handleStatement));
    handler.endRDF();
  }

  /**
   * A new, modifiable RDF4J model. It takes about ten times the memory of the dataset; {@link
   * #asModel} takes none.
   */
  public Model toModel() {
    Model model = new LinkedHashModel();
    export(new StatementCollector(model));
    return model;
  }

  /** This dataset as a read-only RDF4J model, with its graph names. Nothing is copied. */
  public Model asModel() {
    return new DatasetModel(this);
  }

  /**
   * Starts a changed copy. This dataset stays as it is.
   *
   * <pre>{@code
   * Dataset corrected = catalogue.edit().merge(homer, homerus).delete(withdrawn).build();
   * }</pre>
   */
  public DatasetEditor edit() {
    return new DatasetEditor(this);
  }

  /** The statements of both. Blank nodes that were read or built apart stay apart. */
  public Dataset union(Dataset other) {
    return builder().addAll(this).addAll(other).build();
  }

  /**
   * The statements that another dataset lacks, in whichever graph. A blank node that is a value of
   * a named resource counts as present if the other has one there that says the same.
   */
  public Dataset difference(Dataset other) {
    DatasetEditor rest = edit();
    for (Resource subject : Iterables.filter(subjects(), Value::isIRI)) {
      Supplier<Set<List<Object>>> theirs = Suppliers.memoize(() -> other.blankValuesOf(subject));
      for (Statement each : about(subject)) {
        if (each.getObject() instanceof BNode node
            && other.indexOf(each) < 0
            && theirs.get().contains(List.of(each.getPredicate(), describe(node)))) {
          rest.remove(subject, each.getPredicate(), node);
        }
      }
    }
    stream().filter(each -> other.indexOf(each) >= 0).forEach(rest::drop);
    return rest.build();
  }

  private Set<List<Object>> blankValuesOf(Resource subject) {
    return about(subject).stream()
        .filter(each -> each.getObject().isBNode())
        .map(each -> List.<Object>of(each.getPredicate(), describe((Resource) each.getObject())))
        .collect(toSet());
  }

  /**
   * One record, such as an edition with the Works above it and its copies, or a Work with all its
   * editions. The agents, subjects and codes that it uses are described; other records are only
   * linked to.
   *
   * @param model the model that the data is in
   * @return an empty dataset if nothing is said of the resource
   */
  public Dataset record(Resource id, Ontology model) {
    Builder record = emptyCopy();
    RecordWalk.from(id, this::about, this::pointingTo, model::recordLink, model::isCore)
        .forEach(each -> inGraphs(each).forEach(record::add));
    return record.build();
  }

  /** The triples that pass a test, with the prefixes but without the names of graphs. */
  public Dataset filter(Predicate<Statement> test) {
    List<Statement> part = new ArrayList<>(size());
    for (int i = 0; i < size(); i++) {
      Statement each = unordered.get(i);
      if (test.test(each)) {
        part.add(each);
      }
    }
    return new Dataset(this, Collections.unmodifiableList(part));
  }

  /** A builder with all that this dataset has besides statements. */
  Builder emptyCopy() {
    Builder copy = builder();
    copy.namespaces(namespaces);
    copy.leading.addAll(leading);
    copy.declarations = declarations;
    return copy;
  }

  /** Whether both have the same triples but for the labels of blank nodes. */
  public boolean isIsomorphicTo(Dataset other) {
    return Isomorphism.holds(statements(), other.statements());
  }

  @Override
  public String toString() {
    return "Dataset of " + size() + " statements";
  }

  /** Collects statements. Not thread-safe; it can go on collecting after {@link #build}. */
  public static final class Builder {
    private final FewTriples few = new FewTriples();
    private @Nullable TripleBuffer many;
    private @Nullable Dataset declarations;
    private final NamedGraphs.Builder graphs = new NamedGraphs.Builder();
    private final Map<String, String> namespaces = new HashMap<>();
    private Map<String, String> firstNamespaces = Map.of();
    private final List<Problem> problems = new ArrayList<>();

    private final Set<Statement> leading = new HashSet<>();

    private Builder() {}

    /**
     * Adds a statement whose value JSON-LD lists first, such as a primary author. That is no part
     * of the graph: other syntaxes and comparisons ignore it, and reading does not restore it.
     */
    @CanIgnoreReturnValue
    public Builder addFirst(Resource subject, IRI property, Value value) {
      leading.add(SimpleValueFactory.getInstance().createStatement(subject, property, value));
      return add(subject, property, value);
    }

    @CanIgnoreReturnValue
    public Builder add(Resource subject, IRI property, Value value) {
      if (many != null || !few.add(subject, property, value)) {
        many().add(subject, property, value);
      }
      return this;
    }

    private TripleBuffer many() {
      if (many == null) {
        many = TripleBuffer.of(few.soFar());
      }
      return many;
    }

    @CanIgnoreReturnValue
    public Builder add(Statement statement) {
      if (statement.getContext() == null) {
        return add(statement.getSubject(), statement.getPredicate(), statement.getObject());
      }
      graphs.put(many().size(), statement.getContext());
      many().add(statement.getSubject(), statement.getPredicate(), statement.getObject());
      return this;
    }

    /** Adds statements, with the graph names, namespaces and problems that come with them. */
    @CanIgnoreReturnValue
    public Builder addAll(Iterable<? extends Statement> statements) {
      if (statements instanceof Dataset dataset) {
        dataset.export(handler());
        problems.addAll(dataset.problems());
        leading.addAll(dataset.leading);
        return declare(dataset.declarations());
      }
      if (statements instanceof Model model) {
        model.getNamespaces().forEach(each -> namespace(each.getPrefix(), each.getName()));
      }
      statements.forEach(this::add);
      return this;
    }

    /**
     * Keeps an ontology's subclass, subproperty and equivalence axioms beside the data, so that its
     * terms count as those of the models that they lead to.
     */
    @CanIgnoreReturnValue
    @SuppressWarnings("ReferenceEquality") // The records of a stream share one object.
    public Builder declare(Dataset ontology) {
      if (!ontology.isEmpty() && ontology != declarations) {
        Dataset axioms =
            ontology.holdsOnlyAxioms.get() ? ontology : ontology.filter(LocalTerms::isAxiom);
        declarations = declarations == null ? axioms : declarations.union(axioms);
      }
      return this;
    }

    /** Declares a prefix for writers. The first declaration of a prefix stays. */
    @CanIgnoreReturnValue
    public Builder namespace(String prefix, String namespace) {
      if (!firstNamespaces.containsKey(prefix)) {
        namespaces.putIfAbsent(prefix, namespace);
      }
      return this;
    }

    /** Declares several prefixes, as {@link #namespace} would one by one. */
    @CanIgnoreReturnValue
    public Builder namespaces(Map<String, String> byPrefix) {
      // Each record of a stream has those of its model, which need not be sorted again.
      if (namespaces.isEmpty() && firstNamespaces.isEmpty()) {
        firstNamespaces = ImmutableSortedMap.copyOf(byPrefix);
      } else {
        byPrefix.forEach(this::namespace);
      }
      return this;
    }

    private Map<String, String> namespaces() {
      return namespaces.isEmpty()
          ? firstNamespaces
          : ImmutableSortedMap.<String, String>naturalOrder()
              .putAll(firstNamespaces)
              .putAll(namespaces)
              .buildOrThrow();
    }

    @CanIgnoreReturnValue
    public Builder problem(Problem problem) {
      problems.add(problem);
      return this;
    }

    /** A handler that adds whatever a Rio parser or a repository sends it. */
    public RDFHandler handler() {
      return new AbstractRDFHandler() {
        @Override
        public void handleNamespace(String prefix, String namespace) {
          namespace(prefix, namespace);
        }

        @Override
        public void handleStatement(Statement statement) {
          add(statement);
        }
      };
    }

    public Dataset build() {
      return new Dataset(this);
    }
  }
}
