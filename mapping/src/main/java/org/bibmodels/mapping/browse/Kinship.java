package org.bibmodels.mapping.browse;

/** The kinds of bibliographic relationship, after Tillett, with Smiraglia's kinds of derivation. */
public enum Kinship {
  /** A reproduction, or the same content on another carrier. */
  EQUIVALENCE,
  TRANSLATION,
  REVISION,
  /** An abridgement, an abstract or a digest. */
  EXTRACTION,
  /** An expanded version. */
  AMPLIFICATION,
  ADAPTATION,
  /** Any other derivation, or one whose kind the data does not give. */
  DERIVATION,
  /** A study, a review or another work about the first. */
  DESCRIPTION,
  /** A supplement, an index or a complement. */
  ACCOMPANIMENT,
  /** A sequel, or a serial's later title. */
  SEQUENCE,
  /** From a whole, such as a series or a collection, to its part. */
  WHOLE_PART,
  OTHER;

  /** Whether it puts two Works in one family. A series would make one family of unrelated books. */
  public boolean joinsFamily() {
    return this != WHOLE_PART && this != OTHER;
  }
}
