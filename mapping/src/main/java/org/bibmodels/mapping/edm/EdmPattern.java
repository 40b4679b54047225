package org.bibmodels.mapping.edm;

import org.bibmodels.mapping.Strategy;

/** Where the descriptions of Works and Instances go in EDM. */
public enum EdmPattern implements Strategy {
  /** Both go on the provided object. The default, and the only pattern that Europeana ingests. */
  EDITION,
  /** Both go on the provider's {@code ore:Proxy} for the object. */
  PROXY,
  /**
   * Each Work is an {@code edm:InformationResource} of the type "BFWork", which the object
   * incorporates.
   */
  RESOURCE,
  /** As {@link #RESOURCE}, with the Instance's description on a proxy. */
  RESOURCE_PROXY,
  /**
   * The EDM-FRBRoo profile: each Work is an "FRBRExpression" that derives from an "FRBRWork", its
   * Hub.
   */
  FRBROO
}
