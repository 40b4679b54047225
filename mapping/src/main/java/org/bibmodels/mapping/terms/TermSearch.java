package org.bibmodels.mapping.terms;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Registry;
import org.bibmodels.rda.RDAU;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * A search for classes and properties by label, Java name, prefixed name or IRI. Immutable.
 *
 * <pre>{@code
 * List<TermMatch> found = TermSearch.of("translator").in(Rda.ontology()).withDomain("Expression").find();
 * }</pre>
 */
public final class TermSearch {
  private final String query;
  private final List<Ontology> models;
  private final String domain;
  private final String range;

  private TermSearch(String query, List<Ontology> models, String domain, String range) {
    this.query = query.strip();
    this.models = models;
    this.domain = domain;
    this.range = range;
  }

  /**
   * A search in all installed models. Each word of the query must be in a term's label or name; an
   * empty query finds all.
   */
  public static TermSearch of(String query) {
    return new TermSearch(query, List.of(), "", "");
  }

  public TermSearch in(Ontology model) {
    return new TermSearch(query, List.of(model), domain, range);
  }

  /**
   * Only the properties that are meant for a class or for one of its superclasses. It is named as
   * in a query, but in full.
   */
  public TermSearch withDomain(String type) {
    return new TermSearch(query, models, type, range);
  }

  /** Only the properties that take a class or one of its superclasses, or {@code Literal}. */
  public TermSearch withRange(String type) {
    return new TermSearch(query, models, domain, type);
  }

  /**
   * The matches: exact ones first, RDA's unconstrained and deprecated ones last, and otherwise by
   * the length of their label.
   */
  public List<TermMatch> find() {
    List<String> words = Splitter.on(' ').omitEmptyStrings().splitToList(Texts.fold(query));
    return (models.isEmpty() ? Registry.installed().models() : models)
        .stream()
            .flatMap(model -> matchesIn(model, words))
            .sorted(
                Comparator.<TermMatch, Boolean>comparing(each -> each.term().isDeprecated())
                    .thenComparing(each -> each.term().iri().getNamespace().equals(RDAU.NAMESPACE))
                    .thenComparing(each -> !isNamed(each.term(), query, each.model()))
                    .thenComparing(each -> !each.model().signs().isEmpty())
                    .thenComparingInt(each -> each.term().label().length()))
            .toList();
  }

  private Stream<TermMatch> matchesIn(Ontology model, List<String> words) {
    Predicate<List<IRI>> inDomain = fits(domain, model);
    Predicate<List<IRI>> inRange = fits(range, model);
    return model.terms().stream()
        .filter(term -> inDomain.test(term.domain()) && inRange.test(term.range()))
        .filter(term -> isNamed(term, query, model) || (!query.contains(":") && has(term, words)))
        .map(term -> new TermMatch(model, term));
  }

  private static boolean has(Term term, List<String> words) {
    String names = term.label() + " " + term.javaName() + " " + term.iri().getLocalName();
    return words.stream().allMatch(Texts.fold(names)::contains);
  }

  private static Predicate<List<IRI>> fits(String name, Ontology model) {
    Set<IRI> accepted =
        Ascii.equalsIgnoreCase(name, "Literal")
            ? Set.of(RDFS.LITERAL)
            : model.terms().stream()
                .filter(term -> !name.isEmpty() && term.isClass() && isNamed(term, name, model))
                .flatMap(term -> model.lineage(term.iri()).stream())
                .collect(toSet());
    return classes -> name.isEmpty() || !Collections.disjoint(classes, accepted);
  }

  private static boolean isNamed(Term term, String name, Ontology model) {
    if (name.contains("://")) {
      return model
          .term(SimpleValueFactory.getInstance().createIRI(name))
          .filter(term::equals)
          .isPresent();
    }
    String prefixed = model.abbreviate(term.iri());
    return name.contains(":")
        ? name.equals(prefixed) || name.equals(prefixed.replaceFirst(":.*", ":") + term.javaName())
        : Stream.of(
                term.label().replaceFirst("^(has|is) ", ""),
                term.javaName(),
                term.iri().getLocalName())
            .anyMatch(each -> Ascii.equalsIgnoreCase(each, name));
  }
}
