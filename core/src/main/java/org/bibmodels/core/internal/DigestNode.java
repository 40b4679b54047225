package org.bibmodels.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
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

  private static final byte[] DIGITS = "0123456789abcdefghijklmnopqrstuv".getBytes(UTF_8);

  /** The number of bytes that {@link #spell} writes. */
  public static final int SPELT_LENGTH = 24;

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
    // Two fingerprints cost a third of one hash of 128 bits.
    HashFunction digest = Hashing.farmHashFingerprint64();
    return of(
        digest.hashBytes(key).asLong(),
        digest.hashBytes(key, 0, Math.max(0, key.length - 1)).asLong());
  }

  /** The node that has the same key in a scope of its own. */
  public BNode within(long scope) {
    return scope == 0 ? this : of(high ^ scope, low);
  }

  private static BNode of(long high, long low) {
    return new DigestNode(high, low, hashOfText(hashOfText('n', high), low), -1);
  }

  /** Continues {@link String#hashCode} over hexadecimal digits: a node's hash is its label's. */
  private static int hashOfText(int start, long bits) {
    int hash = start;
    for (int shift = 60; shift >= 0; shift -= 4) {
      hash = 31 * hash + DIGITS[(int) (bits >>> shift) & 15];
    }
    return hash;
  }

  /** Writes a label of N-Triples that holds 100 of the bits, and a space. */
  public void spell(byte[] line, int start) {
    line[start] = '_';
    line[start + 1] = ':';
    line[start + 2] = 'b';
    for (int i = 0; i < 10; i++) {
      line[start + 3 + i] = DIGITS[(int) (high >>> (5 * i)) & 31];
      line[start + 13 + i] = DIGITS[(int) (low >>> (5 * i)) & 31];
    }
    line[start + SPELT_LENGTH - 1] = ' ';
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
