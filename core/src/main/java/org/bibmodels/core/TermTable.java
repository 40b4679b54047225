package org.bibmodels.core;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.bibmodels.core.internal.Manifest;
import org.bibmodels.core.internal.Spellings;
import org.bibmodels.core.internal.TermNumbers;
import org.bibmodels.core.internal.TermRow;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/** The terms of a model as its table lists them, indexed. */
final class TermTable {
  final Manifest manifest;
  final Spellings spellings;
  private final Supplier<Index> index;

  private record Index(
      List<Term> terms, Map<IRI, Term> byName, ImmutableListMultimap<IRI, Term> byUnconstrained) {}

  /** The rows are read when a term is first needed, as most runs meet few of the models. */
  TermTable(Manifest manifest, Supplier<List<String>> lines) {
    this.manifest = manifest;
    this.spellings = new Spellings(manifest);
    this.index = Suppliers.memoize(() -> read(lines.get()));
  }

  List<Term> terms() {
    return index.get().terms();
  }

  Map<IRI, Term> byName() {
    return index.get().byName();
  }

  ImmutableListMultimap<IRI, Term> byUnconstrained() {
    return index.get().byUnconstrained();
  }

  private Index read(List<String> lines) {
    checkArgument(
        !lines.isEmpty() && lines.get(0).equals(TermRow.HEADER),
        "The term table of %s does not start with the expected header",
        manifest.get("id"));
    List<Term> terms = lines.stream().skip(1).map(line -> toTerm(TermRow.parse(line))).toList();
    Map<IRI, Term> byName = new HashMap<>();
    for (Term term : terms) {
      byName.put(term.iri(), term);
      term.aliases().forEach(alias -> byName.putIfAbsent(alias, term));
    }
    return new Index(
        terms,
        byName,
        Multimaps.index(
            Iterables.filter(terms, term -> term.unconstrained().isPresent()),
            term -> term.unconstrained().orElseThrow()));
  }

  private Term toTerm(TermRow row) {
    return ImmutableTerm.builder()
        .iri(manifest.expand(row.term()))
        .isClass(row.isClass())
        .javaName(row.javaName())
        .label(row.label())
        .parents(manifest.expand(row.parents()))
        .domain(manifest.expand(row.domain()))
        .range(manifest.expand(row.range()))
        .inverse(optional(row.inverse()))
        .aliases(manifest.expand(row.aliases()))
        .unconstrained(optional(row.unconstrained()))
        .replacement(optional(row.replacement()))
        .isDeprecated(row.flags().contains(TermRow.DEPRECATED))
        .isOriginal(!row.flags().contains(TermRow.ADDED))
        .build();
  }

  private Optional<IRI> optional(String name) {
    return name.isEmpty() ? Optional.empty() : Optional.of(manifest.expand(name));
  }

  Optional<Term> find(IRI spelling) {
    Term term = byName().get(spelling);
    return term != null ? Optional.of(term) : spellings.normalize(spelling).map(this::published);
  }

  private @Nullable Term published(IRI name) {
    Term term = byName().get(name);
    return term != null || !manifest.is("numbered")
        ? term
        : byName()
            .get(
                SimpleValueFactory.getInstance()
                    .createIRI(name.getNamespace(), TermNumbers.numberOf(name.getLocalName())));
  }
}
