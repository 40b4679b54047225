package org.bibmodels.mapping.rdabibframe.internal.matching;

import org.eclipse.rdf4j.model.Resource;

/** What matching needs of one description. */
abstract class Profile {
  final Resource id;

  /** Its place in an order that depends only on content. */
  final int rank;

  final Traits traits = new Traits();

  Profile(Resource id, int rank) {
    this.id = id;
    this.rank = rank;
  }

  /** What a person would know it by. */
  abstract String label();

  /** Equal for descriptions that the evidence cannot tell apart. */
  abstract String signature();
}
