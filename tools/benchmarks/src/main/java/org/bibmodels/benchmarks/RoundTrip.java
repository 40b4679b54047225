package org.bibmodels.benchmarks;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;

/**
 * How many RDA statements about named resources return from BIBFRAME under the default profile. A
 * statement returns exactly if the same subject has the same element and value, or the value has
 * the inverse; closely if the element is within two steps in the hierarchy. Any blank node is taken
 * for any other.
 */
record RoundTrip(Share exact, Share close, long rdaPredicatesBetween, Multiset<String> missed) {
  private static final Ontology RDA = Rda.ontology();

  static RoundTrip of(List<Path> inputs) {
    Share exact = Share.NONE;
    Share close = Share.NONE;
    long between = 0;
    Multiset<String> missed = HashMultiset.create();
    for (Path file : Benchmarks.filesIn(inputs)) {
      Dataset original = Rdf.read(file);
      // Through a file, as a user would.
      Dataset bibframe =
          Rdf.parse(
              Rdf.toString(RdaToBibframe.defaults().apply(original).dataset(), RdfSyntax.NTRIPLES));
      between += bibframe.propertyCounts().keySet().stream().filter(RDA::ownsNamespaceOf).count();
      Dataset returned = BibframeToRda.defaults().apply(bibframe).dataset();
      for (Statement statement : original) {
        Optional<Term> element = RDA.term(statement.getPredicate());
        if (statement.getSubject().isIRI() && element.isPresent()) {
          Set<IRI> found = elementsBetween(statement.getSubject(), statement.getObject(), returned);
          exact = exact.plus(found.contains(element.get().iri()));
          close =
              close.plus(found.stream().anyMatch(each -> distance(each, element.get().iri()) <= 2));
          if (!found.contains(element.get().iri())) {
            missed.add(element.get().javaName());
          }
        }
      }
    }
    return new RoundTrip(exact, close, between, missed);
  }

  static Set<IRI> elementsBetween(Resource subject, Value value, Dataset data) {
    Set<IRI> elements = new HashSet<>();
    for (Statement each : data.about(subject)) {
      if (each.getObject().equals(value) || (each.getObject().isBNode() && value.isBNode())) {
        elements.add(each.getPredicate());
      }
    }
    for (Statement each : data.pointingTo(subject)) {
      if (each.getSubject().equals(value)) {
        RDA.inverse(each.getPredicate()).ifPresent(elements::add);
      }
    }
    return elements;
  }

  /** Steps up to a common ancestor and down again. */
  private static int distance(IRI one, IRI other) {
    Map<IRI, Integer> up = heights(one);
    return heights(other).entrySet().stream()
        .mapToInt(each -> each.getValue() + up.getOrDefault(each.getKey(), 99))
        .min()
        .orElse(99);
  }

  private static Map<IRI, Integer> heights(IRI element) {
    Map<IRI, Integer> heights = new HashMap<>(Map.of(element, 0));
    for (IRI each : RDA.lineage(element)) {
      int above = heights.getOrDefault(each, 0) + 1;
      RDA.term(each)
          .map(Term::parents)
          .orElse(List.of())
          .forEach(parent -> heights.putIfAbsent(parent, above));
    }
    return heights;
  }

  @Override
  public String toString() {
    return "exact: "
        + exact
        + "\nclose: "
        + close
        + "\nRDA predicates in between: "
        + rdaPredicatesBetween
        + "\nnot exact: "
        + Iterables.limit(Multisets.copyHighestCountFirst(missed).entrySet(), 20);
  }
}
