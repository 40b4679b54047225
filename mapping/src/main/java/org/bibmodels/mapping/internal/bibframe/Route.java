package org.bibmodels.mapping.internal.bibframe;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.internal.table.Side;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** A path in BIBFRAME as the attribute table writes it, open to inspection. */
public record Route(List<Hop> hops, PropertyPath path) {
  private static final Ontology BIBFRAME = Bibframe.ontology();

  /** A property, with the class and the fixed values of the node that it leads to. */
  public record Hop(
      IRI property, @Nullable IRI type, List<Map.Entry<IRI, Value>> conditions, boolean shared) {}

  public static Route of(Side side) {
    return of(
        side.hops().stream()
            .map(
                hop ->
                    new Hop(
                        hop.property(),
                        hop.type(),
                        hop.conditions().stream()
                            .map(each -> Map.entry(each.property(), each.value()))
                            .toList(),
                        hop.shared()))
            .toList());
  }

  private static Route of(List<Hop> hops) {
    PropertyPath path = PropertyPath.onAny();
    for (Hop hop : hops) {
      path = hop.type() == null ? path.then(hop.property()) : path.via(hop.property(), hop.type());
      for (Map.Entry<IRI, Value> condition : hop.conditions()) {
        path = path.where(condition.getKey(), condition.getValue());
      }
      path = hop.shared() ? path.shared() : path;
    }
    return new Route(hops, path);
  }

  public Hop last() {
    return hops.get(hops.size() - 1);
  }

  /** Whether the route ends in a node, which stands for itself or for its label. */
  public boolean endsInNode() {
    return last().type() != null;
  }

  /** The route up to the node that holds the value. */
  public Route toHolder() {
    return of(hops.subList(0, hops.size() - 1));
  }

  /** Whether a literal written this way gets a blank node to itself. */
  public boolean hasOwnNode() {
    return endsInNode() ? !last().shared() : hops.size() > 1 && !hops.get(hops.size() - 2).shared();
  }

  /** Whether BIBFRAME 2.0 had every term. */
  public boolean isClassic() {
    return hops.stream()
        .flatMap(hop -> Stream.of(hop.property(), hop.type()))
        .filter(Objects::nonNull)
        .allMatch(term -> BIBFRAME.term(term).map(Term::isOriginal).orElse(true));
  }

  /** Whether reading this route finds what was written along another. */
  public boolean reads(Route written) {
    return hops.size() == written.hops.size()
        && IntStream.range(0, hops.size()).allMatch(i -> reads(hops.get(i), written.hops.get(i)));
  }

  private static boolean reads(Hop read, Hop written) {
    IRI wanted = read.type();
    IRI given = written.type();
    return read.property().equals(written.property())
        && written.conditions().containsAll(read.conditions())
        && (wanted == null
            || (given != null && BIBFRAME.isA(given, wanted))
            || BIBFRAME
                .term(read.property())
                .map(term -> term.range().contains(wanted))
                .orElse(false));
  }
}
