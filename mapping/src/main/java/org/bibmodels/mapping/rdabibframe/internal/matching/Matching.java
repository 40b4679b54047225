package org.bibmodels.mapping.rdabibframe.internal.matching;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bibmodels.bibframe.BfWork;

/**
 * How Works and agents are found.
 *
 * @param key a user's own keys, which join without being weighed
 * @param listener is told the joins and the near misses
 */
public record Matching(
    boolean weighsEvidence,
    Optional<Function<BfWork, Set<String>>> key,
    boolean joinsAgents,
    List<Decision> decisions,
    Consumer<Match> listener) {
  /** Whether Works are joined that nothing links. */
  public boolean joinsWorks() {
    return weighsEvidence || key.isPresent();
  }
}
