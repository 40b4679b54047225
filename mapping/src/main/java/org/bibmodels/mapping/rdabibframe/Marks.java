package org.bibmodels.mapping.rdabibframe;

import org.bibmodels.mapping.Strategy;

/**
 * Whether BIBFRAME that is made from RDA says where its values came from. The marks are in a
 * namespace of their own, which other systems pass over.
 */
public enum Marks implements Strategy {
  /** With the marks by which the output converts back intact. */
  ALL,
  /** Without them. The way back then finds the nearest element for each value. */
  NONE
}
