package org.bibmodels.core;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.core.values.LanguageCode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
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
  private final IRI property;
  private final List<Value> unfiltered;
  private final List<Value> all;
  private final List<T> expected;
  private final boolean isList;

  private PropertyValues(
      Description subject,
      Ontology ontology,
      IRI property,
      List<Value> unfiltered,
      List<Value> all,
      List<T> expected,
      boolean isList) {
    this.isList = isList;
    this.subject = subject;
    this.ontology = ontology;
    this.property = property;
    this.unfiltered = unfiltered;
    this.all = all;
    this.expected = expected;
  }

  /** The values of any kind. */
  public static PropertyValues<Value> of(Description subject, Ontology ontology, IRI property) {
    List<Value> all = ontology.reader(property).read(subject);
    return new PropertyValues<>(subject, ontology, property, all, all, all, false);
  }

  /**
   * For generated code: the same list, with the values that were filtered out back in {@link
   * #all()}.
   */
  public PropertyValues<T> keepingOthers() {
    return new PropertyValues<>(
        subject, ontology, property, unfiltered, unfiltered, expected, isList);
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
    Collection<String> texts = isList ? new ArrayList<>() : new LinkedHashSet<>();
    for (Value value : all) {
      ontology.label(value, subject.dataset()).ifPresent(label -> texts.add(label.getLabel()));
    }
    return List.copyOf(texts);
  }

  /**
   * As {@link #strings}, but as literals with their language tags, and with a node's label in each
   * of its languages.
   */
  public PropertyValues<Literal> texts() {
    Stream<Literal> labels =
        all.stream().flatMap(value -> ontology.labels(value, subject.dataset()).stream());
    List<Literal> texts = (isList ? labels : labels.distinct()).toList();
    List<Value> values = List.copyOf(texts);
    return new PropertyValues<>(subject, ontology, property, values, values, texts, isList);
  }

  /**
   * The value of the expected kind, or none. For its text, or where data may have a literal in
   * place of a node, use {@code texts().one()}.
   *
   * @throws BibmodelsException as {@code several-values}, naming them, if there is more than one
   */
  public Optional<T> one() {
    if (size() > 1) {
      String some =
          stream()
              .limit(3)
              .map(each -> each instanceof Entity node ? node.id() : each)
              .map(String::valueOf)
              .collect(joining(", "));
      throw new BibmodelsException(
          Problem.error(
                  "several-values",
                  "one value of "
                      + ontology.abbreviate(property)
                      + " was expected, but there are "
                      + size()
                      + ", such as "
                      + some)
              .about(subject.id()));
    }
    return stream().findFirst();
  }

  /**
   * The best of the {@link #texts} for a reader of some languages, the most wanted first. In each,
   * the very tag beats another of that language: {@code en-GB}, then {@code en} or {@code eng}.
   * Failing all, it is a text without a tag, and then any; it is empty only if there is no text.
   */
  public Optional<Literal> best(String... languages) {
    return texts().stream()
        .min(Comparator.comparingInt(text -> rank(text.getLanguage().orElse(""), languages)));
  }

  private static int rank(String tag, String... languages) {
    for (int i = 0; i < languages.length && !tag.isEmpty(); i++) {
      if (languageOf(tag).equals(languageOf(languages[i]))) {
        boolean isSameScript = scriptOf(tag).equals(scriptOf(languages[i]));
        return 4 * i
            + (Ascii.equalsIgnoreCase(tag, languages[i])
                ? 0
                : !LanguageCode.of(tag).hasSubtags() ? 1 : isSameScript ? 2 : 3);
      }
    }
    return 4 * languages.length + (tag.isEmpty() ? 0 : 1);
  }

  private static String languageOf(String tag) {
    String language = LanguageCode.of(tag).tag();
    return language.equals("nb") || language.equals("nn") ? "no" : language;
  }

  /** Chinese is tagged by its region as often as by its script. */
  private static String scriptOf(String tag) {
    Locale locale = Locale.forLanguageTag(tag);
    return !locale.getScript().isEmpty() || !locale.getLanguage().equals("zh")
        ? locale.getScript()
        : Set.of("TW", "HK", "MO").contains(locale.getCountry()) ? "Hant" : "Hans";
  }

  /**
   * The members of the values that are RDF lists, in their order; any other value stands for
   * itself. Filters and {@link #strings} keep that order, and any repeats.
   */
  public PropertyValues<Value> members() {
    List<Value> members = new ArrayList<>();
    Dataset data = subject.dataset();
    for (Value value : all) {
      Set<Resource> cells = new HashSet<>();
      Value next = value;
      while (next instanceof Resource cell
          && !data.values(cell, RDF.FIRST).isEmpty()
          && cells.add(cell)) {
        members.addAll(data.values(cell, RDF.FIRST));
        next = data.values(cell, RDF.REST).stream().findFirst().orElse(RDF.NIL);
      }
      if (cells.isEmpty() && !value.equals(RDF.NIL)) {
        members.add(value);
      }
    }
    List<Value> found = List.copyOf(members);
    return new PropertyValues<>(subject, ontology, property, found, found, found, true);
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
        subject,
        ontology,
        property,
        unfiltered,
        Collections.unmodifiableList(passed),
        kept,
        isList);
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
