package org.bibmodels.core;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Finds the terms of an application profile that stand for terms of a model. */
final class LocalTerms {
  private static final Set<IRI> NARROWING = Set.of(RDFS.SUBPROPERTYOF, RDFS.SUBCLASSOF);
  private static final Set<IRI> EQUIVALENCE = Set.of(OWL.EQUIVALENTPROPERTY, OWL.EQUIVALENTCLASS);

  // Vocabularies share plain words such as "title" by chance, but not many compound names.
  private static final int MIN_COMPOUND_NAMES = 3;
  private static final double MIN_SHARE_OF_NAMES = 0.8;

  private LocalTerms() {}

  static Map<IRI, Term> of(Dataset dataset, TermTable table, Predicate<IRI> isForeign) {
    Map<IRI, Term> local = new HashMap<>();
    ListMultimap<String, IRI> foreign = ArrayListMultimap.create();
    for (IRI used :
        Iterables.concat(dataset.propertyCounts().keySet(), dataset.classCounts().keySet())) {
      if (isForeign.test(used)) {
        foreign.put(used.getNamespace(), used);
        declared(used, dataset, table).ifPresent(term -> local.put(used, term));
      }
    }
    for (Collection<IRI> namespace : foreign.asMap().values()) {
      if (namespace.size() >= MIN_COMPOUND_NAMES) {
        copiedNames(namespace, table).forEach(local::putIfAbsent);
      }
    }
    return local;
  }

  /**
   * The nearest known term that a term is declared the same as or narrower than, in any number of
   * steps.
   */
  private static Optional<Term> declared(IRI used, Dataset dataset, TermTable table) {
    List<IRI> reached = new ArrayList<>(List.of(used));
    Set<Value> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      for (Dataset axioms : List.of(dataset, dataset.declarations())) {
        IRI term = reached.get(i);
        List<Value> next = new ArrayList<>();
        axioms.about(term, EQUIVALENCE::contains).forEach(each -> next.add(each.getObject()));
        axioms.pointingTo(term, EQUIVALENCE::contains).forEach(each -> next.add(each.getSubject()));
        axioms.about(term, NARROWING::contains).forEach(each -> next.add(each.getObject()));
        for (Value each : next) {
          if (each instanceof IRI name && seen.add(name)) {
            if (table.find(name).isPresent()) {
              return table.find(name);
            }
            reached.add(name);
          }
        }
      }
    }
    return Optional.empty();
  }

  static boolean isAxiom(Statement statement) {
    return statement.getSubject().isIRI()
        && statement.getObject().isIRI()
        && (NARROWING.contains(statement.getPredicate())
            || EQUIVALENCE.contains(statement.getPredicate()));
  }

  private static Map<IRI, Term> copiedNames(Collection<IRI> namespace, TermTable table) {
    Map<IRI, Term> matches = new HashMap<>();
    for (IRI used : namespace) {
      table.manifest.list("namespaces").stream()
          .map(
              prefix ->
                  table.byName().get(table.manifest.expand(prefix + ":" + used.getLocalName())))
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(term -> matches.put(used, term));
    }
    long compound =
        matches.keySet().stream()
            .filter(used -> used.getLocalName().matches(".*[a-z][A-Z].*"))
            .count();
    boolean isCopy =
        compound >= MIN_COMPOUND_NAMES && matches.size() >= MIN_SHARE_OF_NAMES * namespace.size();
    return isCopy ? matches : Map.of();
  }
}
