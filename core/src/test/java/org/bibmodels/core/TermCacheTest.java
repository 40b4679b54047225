package org.bibmodels.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.model.IRI;
import org.junit.jupiter.api.Test;

class TermCacheTest {
  @Test
  void asksOnceForEqualTerms() {
    AtomicInteger questions = new AtomicInteger();
    TermCache<Integer> cache = new TermCache<>(term -> questions.incrementAndGet());

    assertThat(List.of(cache.get(iri("urn:a")), cache.get(iri("urn:b")), cache.get(iri("urn:a"))))
        .containsExactly(1, 2, 1);
  }

  @Test
  void answersRightlyForMoreTermsThanItHolds() {
    TermCache<String> cache = new TermCache<>(IRI::stringValue);
    List<IRI> terms =
        IntStream.range(0, Ontology.CACHE_LIMIT + 100).mapToObj(n -> iri("urn:" + n)).toList();

    for (int round = 0; round < 2; round++) {
      assertThat(terms.parallelStream().filter(term -> !cache.get(term).equals(term.stringValue())))
          .isEmpty();
    }
  }
}
