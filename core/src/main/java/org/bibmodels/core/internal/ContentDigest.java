package org.bibmodels.core.internal;

import static org.bibmodels.core.internal.Fingerprints.fullHash;
import static org.bibmodels.core.internal.Fingerprints.mix;

import com.google.common.hash.HashCode;
import java.nio.ByteBuffer;
import org.bibmodels.core.Dataset;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;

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

  public static HashCode of(Dataset dataset) {
    TripleIndex index = TripleIndex.behind(dataset.statements());
    ContentDigest digest = new ContentDigest(index.dictionary());
    for (int position = 0, size = dataset.size(); position < size; position++) {
      digest.addValue(index.subjectAt(position));
      digest.addValue(index.predicateAt(position));
      digest.addValue(index.objectAt(position));
    }
    if (!dataset.graphNames().isEmpty()) {
      for (Statement triple : dataset) {
        for (Statement quad : dataset.inGraphs(triple)) {
          Resource graph = quad.getContext();
          digest.add(graph == null ? 1 : graph.isBNode() ? 2 : fullHash(graph));
        }
        digest.add(0);
      }
    }
    return HashCode.fromBytes(
        ByteBuffer.allocate(16).putLong(digest.high).putLong(digest.low).array());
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
