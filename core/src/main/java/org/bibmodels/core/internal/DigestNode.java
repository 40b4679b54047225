package org.bibmodels.core.internal;

import com.google.common.hash.Hashing;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.base.AbstractBNode;
import org.jspecify.annotations.Nullable;

/**
 * A blank node labelled by the digest of a key. A conversion makes millions, so the label is spelt
 * out only when asked for.
 */
public final class DigestNode extends AbstractBNode {
  private static final long serialVersionUID = 1L;
  private static final String DIGITS = "0123456789abcdef";

  private final long high;
  private final long low;
  private final int hash;
  final int number;

  private DigestNode(long high, long low, int hash, int number) {
    this.high = high;
    this.low = low;
    this.hash = hash;
    this.number = number;
  }

  public static BNode of(byte[] key) {
    ByteBuffer digest = ByteBuffer.wrap(Hashing.murmur3_128().hashBytes(key).asBytes());
    return of(digest.getLong(), digest.getLong());
  }

  /** The node that has the same key in a scope of its own. */
  public BNode within(long scope) {
    return of(high ^ scope, low);
  }

  private static BNode of(long high, long low) {
    return new DigestNode(high, low, hashOfText(hashOfText('n', high), low), -1);
  }

  /** Continues {@link String#hashCode} over hexadecimal digits: a node's hash is its label's. */
  private static int hashOfText(int start, long bits) {
    int hash = start;
    for (int shift = 60; shift >= 0; shift -= 4) {
      hash = 31 * hash + DIGITS.charAt((int) (bits >>> shift) & 15);
    }
    return hash;
  }

  DigestNode numbered(int place) {
    return new DigestNode(high, low, hash, place);
  }

  @Override
  public String getID() {
    return "n" + HexFormat.of().toHexDigits(high) + HexFormat.of().toHexDigits(low);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DigestNode that
        ? high == that.high && low == that.low
        : other != null
            && hash == other.hashCode()
            && other instanceof BNode node
            && getID().equals(node.getID());
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return "_:" + getID();
  }
}
