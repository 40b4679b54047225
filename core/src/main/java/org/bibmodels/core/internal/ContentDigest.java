package org.bibmodels.core.internal;

import static org.bibmodels.core.internal.Fingerprints.fullHash;
import static org.bibmodels.core.internal.Fingerprints.mix;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Function;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.jspecify.annotations.Nullable;

/** 128 bits that tell different datasets apart, and are the same for equal ones. */
public final class ContentDigest {
  private final Dictionary values;
  private final long[] hashes;
  private long blankNodes;
  private long high;
  private long low;

  private ContentDigest(Dictionary values) {
    this.values = values;
    this.hashes = new long[values.size()];
  }

  /**
   * The digest of a dataset.
   *
   * @param triples its statements
   * @param inGraphs a triple once for each graph that holds it; absent if no graph has a name
   */
  public static byte[] of(
      List<Statement> triples, @Nullable Function<Statement, List<Statement>> inGraphs) {
    TripleIndex index = TripleIndex.behind(triples);
    ContentDigest digest = new ContentDigest(index.dictionary());
    for (int position = 0, size = triples.size(); position < size; position++) {
      digest.addValue(index.subjectAt(position));
      digest.addValue(index.predicateAt(position));
      digest.addValue(index.objectAt(position));
    }
    if (inGraphs != null) {
      for (Statement triple : triples) {
        for (Statement quad : inGraphs.apply(triple)) {
          Resource graph = quad.getContext();
          digest.add(graph == null ? 1 : graph.isBNode() ? 2 : fullHash(graph));
        }
        digest.add(0);
      }
    }
    return ByteBuffer.allocate(16).putLong(digest.high).putLong(digest.low).array();
  }

  private void addValue(int number) {
    if (hashes[number] == 0) {
      hashes[number] = values.isBlank(number) ? mix(++blankNodes) : fullHash(values.get(number));
    }
    add(hashes[number]);
  }

  private void add(long hash) {
    high = mix(high + hash);
    low = mix(low ^ Long.rotateLeft(hash, 32));
  }
}
