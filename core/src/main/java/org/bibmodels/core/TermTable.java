package org.bibmodels.core;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bibmodels.core.spi.terms.Manifest;
import org.bibmodels.core.spi.terms.TermNumbers;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/** The terms of a model as its table lists them, indexed. */
final class TermTable {
  final Manifest manifest;
  private final Supplier<Index> index;

  private final Supplier<Map<IRI, IRI>> equivalents = Suppliers.memoize(this::readEquivalents);

  private record Index(
      List<Term> terms, Map<IRI, Term> byName, ImmutableListMultimap<IRI, Term> byUnconstrained) {}

  /** The rows are read when a term is first needed, as most runs meet few of the models. */
  TermTable(Manifest manifest, Supplier<List<String>> lines) {
    this.manifest = manifest;
    this.index = Suppliers.memoize(() -> indexOf(read(lines.get())));
  }

  TermTable(Manifest manifest, List<Term> terms) {
    this.manifest = manifest;
    this.index = Suppliers.ofInstance(indexOf(terms));
  }

  /** The same terms under the settings of a profile. */
  TermTable(Manifest manifest, TermTable base) {
    this.manifest = manifest;
    this.index = base.index;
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

  private List<Term> read(List<String> lines) {
    checkArgument(
        !lines.isEmpty() && lines.get(0).equals(Manifest.TERM_TABLE_HEADER),
        "The term table of %s does not start with the expected header",
        manifest.get("id"));
    return lines.stream().skip(1).map(this::toTerm).toList();
  }

  private static Index indexOf(List<Term> terms) {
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

  private Term toTerm(String line) {
    String[] cells = line.split("\t", -1);
    checkArgument(cells.length == 12, "A term needs 12 tab-separated columns: %s", line);
    List<String> flags = List.of(cells[11].split(" ", -1));
    return ImmutableTerm.builder()
        .iri(manifest.expand(cells[0]))
        .isClass(cells[1].equals("class"))
        .javaName(cells[2])
        .label(cells[3])
        .parents(several(cells[4]))
        .domain(several(cells[5]))
        .range(several(cells[6]))
        .inverse(optional(cells[7]))
        .aliases(several(cells[8]))
        .unconstrained(optional(cells[9]))
        .replacement(optional(cells[10]))
        .isDeprecated(flags.contains("deprecated"))
        .isOriginal(!flags.contains("added"))
        .build();
  }

  private List<IRI> several(String names) {
    return names.isEmpty()
        ? List.of()
        : Lists.transform(List.of(names.split(" ", -1)), manifest::expand);
  }

  private Optional<IRI> optional(String name) {
    return name.isEmpty() ? Optional.empty() : Optional.of(manifest.expand(name));
  }

  private Map<IRI, IRI> readEquivalents() {
    Map<IRI, IRI> known = new HashMap<>();
    manifest
        .pairs("equivalents")
        .forEach((own, other) -> known.put(manifest.expand(own), manifest.expand(other)));
    return known;
  }

  /**
   * The term of another vocabulary that a profile's own term stands for, or else the term itself.
   */
  IRI equivalent(IRI spelling) {
    return equivalents.get().isEmpty()
        ? spelling
        : equivalents.get().getOrDefault(manifest.normalize(spelling).orElse(spelling), spelling);
  }

  Optional<Term> find(IRI stated) {
    IRI spelling = equivalent(stated);
    Term term = byName().get(spelling);
    return term != null ? Optional.of(term) : manifest.normalize(spelling).map(this::published);
  }

  private @Nullable Term published(IRI name) {
    Term term =
        Stream.concat(Stream.of(name), manifest.laterNames(name))
            .map(byName()::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    return term != null || !manifest.is("numbered")
        ? term
        : byName()
            .get(
                SimpleValueFactory.getInstance()
                    .createIRI(name.getNamespace(), TermNumbers.numberOf(name.getLocalName())));
  }
}
