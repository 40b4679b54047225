package org.bibmodels.core;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.bnode;

import com.google.common.collect.Collections2;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;

class IsomorphismTest {
  private static Dataset graph(List<Integer> edges, int nodes, int shift) {
    Dataset.Builder graph = Dataset.builder();
    for (int edge : edges) {
      graph.add(
          bnode("n" + (edge / nodes + shift) % nodes),
          RDF.VALUE,
          bnode("n" + (edge + shift) % nodes));
    }
    return graph.build();
  }

  @Property(seed = "1", tries = 500)
  void itAgreesWithTryingEveryPairing(
      @ForAll @Size(value = 4) List<@IntRange(max = 15) Integer> left,
      @ForAll @Size(value = 4) List<@IntRange(max = 15) Integer> right) {
    assertThat(graph(left, 4, 0).isIsomorphicTo(graph(right, 4, 0)))
        .isEqualTo(
            Collections2.permutations(List.of(0, 1, 2, 3)).stream()
                .anyMatch(
                    order ->
                        left.stream()
                            .map(edge -> order.get(edge / 4) * 4 + order.get(edge % 4))
                            .collect(toSet())
                            .equals(Set.copyOf(right))));
  }

  @Property(seed = "1", tries = 200)
  void labelsDoNotMatter(
      @ForAll @Size(max = 60) List<@IntRange(max = 899) Integer> edges,
      @ForAll @IntRange(max = 29) int shift) {
    assertThat(graph(edges, 30, 0).isIsomorphicTo(graph(edges, 30, shift))).isTrue();
  }

  @Test
  void ringsThatLookAlikeFromEveryNodeAreToldApart() {
    List<Integer> one = IntStream.range(0, 60).mapToObj(i -> i * 60 + (i + 1) % 60).toList();
    List<Integer> two = IntStream.range(0, 60).mapToObj(i -> i * 60 + (i + 2) % 60).toList();
    List<Integer> oneInOtherOrder =
        IntStream.range(0, 60).mapToObj(i -> i * 60 + (i + 7) % 60).toList();

    assertThat(graph(one, 60, 0).isIsomorphicTo(graph(two, 60, 0))).isFalse();
    assertThat(graph(one, 60, 0).isIsomorphicTo(graph(oneInOtherOrder, 60, 0))).isTrue();
  }
}
