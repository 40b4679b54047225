package org.bibmodels.mapping.rdabibframe.internal.matching;

import java.util.Set;
import org.eclipse.rdf4j.model.Resource;

/**
 * The best reason to take two descriptions for the same.
 *
 * @param weight from 1 to 10; {@link #ENOUGH} joins them, unless a trait conflicts
 * @param overruled the traits that do not count against so good a reason
 */
public record Evidence(
    Resource first, Resource second, int weight, String reason, Set<Trait> overruled) {
  static final int ENOUGH = 4;
}
