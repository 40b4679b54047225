package org.bibmodels.core.spi;

import org.bibmodels.core.Dataset;
import org.bibmodels.core.internal.ContentDigest;
import org.bibmodels.core.internal.DigestNode;
import org.eclipse.rdf4j.model.BNode;

/** Blank nodes whose labels derive from content, so that every run gives the same. */
public final class BlankNodes {
  private BlankNodes() {}

  /** The node that stands for a key. */
  public static BNode of(byte[] key) {
    return DigestNode.of(key);
  }

  /** For a node made by {@link #of}, the one with its key in a scope; any other as it is. */
  public static BNode within(long scope, BNode node) {
    return node instanceof DigestNode keyed ? keyed.within(scope) : node;
  }

  /** Bytes that tell the nodes of different datasets apart, and are the same for equal ones. */
  public static byte[] scopeOf(Dataset dataset) {
    return ContentDigest.of(
        dataset.statements(), dataset.graphNames().isEmpty() ? null : dataset::inGraphs);
  }
}
