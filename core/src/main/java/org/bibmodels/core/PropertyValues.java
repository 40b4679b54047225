package org.bibmodels.core;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * The values of a property, as an unmodifiable list of those that are of the expected kind. {@link
 * #all()} also has the others, such as a literal where a node was expected.
 *
 * <p>{@link #as} and {@link #literals} are filters: whatever is called on their result, {@code
 * all()} included, sees only the values that passed.
 *
 * <p>The values include those of the property's other spellings and subproperties, and the
 * resources that state its inverse. RDF values have no order: the list is sorted, so that it is the
 * same on every run, and its first value is no more important than the rest.
 *
 * @param <T> the expected kind
 */
public final class PropertyValues<T> extends AbstractList<T> implements RandomAccess {
  private final Description subject;
  private final Ontology ontology;
  private final List<Value> unfiltered;
  private final List<Value> all;
  private final List<T> expected;

  private PropertyValues(
      Description subject,
      Ontology ontology,
      List<Value> unfiltered,
      List<Value> all,
      List<T> expected) {
    this.subject = subject;
    this.ontology = ontology;
    this.unfiltered = unfiltered;
    this.all = all;
    this.expected = expected;
  }

  /** The values of any kind. */
  public static PropertyValues<Value> of(Description subject, Ontology ontology, IRI property) {
    List<Value> all = ontology.reader(property).read(subject);
    return new PropertyValues<>(subject, ontology, all, all, all);
  }

  /**
   * For generated code: the same list, with the values that were filtered out back in {@link
   * #all()}.
   */
  public PropertyValues<T> keepingOthers() {
    return new PropertyValues<>(subject, ontology, unfiltered, unfiltered, expected);
  }

  /** Every value, also those that are not of the kind that the accessor expects. */
  public List<Value> all() {
    return all;
  }

  /** The values that are literals, with their language tags and datatypes. */
  public PropertyValues<Literal> literals() {
    return narrowed(value -> value instanceof Literal text ? text : null);
  }

  /** The text of each literal and the label of each node that has one, without repeats. */
  public List<String> strings() {
    Set<String> texts = new LinkedHashSet<>();
    for (Value value : all) {
      ontology.label(value, subject.dataset()).ifPresent(label -> texts.add(label.getLabel()));
    }
    return List.copyOf(texts);
  }

  /** The nodes that are of a type, or that the data does not say to be of another. */
  public <E extends Entity> PropertyValues<E> as(EntityType<E> type) {
    return narrowed(
        value -> {
          Description node = value instanceof Resource resource ? subject.follow(resource) : null;
          return node != null && (node.is(type) || !statesAnotherClass(node, type))
              ? type.view(node)
              : null;
        });
  }

  private static boolean statesAnotherClass(Description node, EntityType<?> type) {
    Ontology model = type.ontology();
    return node.types().stream()
        .map(model::canonical)
        .anyMatch(stated -> stated.getNamespace().equals(type.iri().getNamespace()));
  }

  /** The values that are members of a code list, such as {@code Relator.class}. */
  public <C extends Enum<C> & Code> List<C> codes(Class<C> list) {
    return all.stream().flatMap(value -> Codes.find(list, value).stream()).distinct().toList();
  }

  private <E> PropertyValues<E> narrowed(Function<Value, @Nullable E> view) {
    List<Value> passed = new ArrayList<>(all.size());
    List<E> kept = new ArrayList<>(all.size());
    for (Value value : all) {
      E viewed = view.apply(value);
      if (viewed != null) {
        passed.add(value);
        kept.add(viewed);
      }
    }
    return new PropertyValues<>(
        subject, ontology, unfiltered, Collections.unmodifiableList(passed), kept);
  }

  @Override
  public T get(int index) {
    return expected.get(index);
  }

  @Override
  public int size() {
    return expected.size();
  }
}
