package org.bibmodels.marc;

import com.google.common.base.Ascii;
import java.util.Optional;

/** The formats in which records are written, all in UTF-8. */
public enum MarcFormat {
  /** Binary MARC, {@code .mrc}. A field may have 9,999 bytes, and a record 99,999. */
  ISO_2709,
  /** {@code .xml}. */
  MARCXML,
  /** MarcEdit's text, {@code .mrk}. */
  MNEMONIC,
  /** An array of MARC-in-JSON records, {@code .json}. */
  JSON;

  /** The format that a name's extension stands for, with or without {@code .gz}. */
  public static Optional<MarcFormat> forFileName(String name) {
    String plain = Ascii.toLowerCase(name).replaceFirst("\\.gz$", "");
    return Optional.ofNullable(
        switch (plain.substring(Math.max(0, plain.lastIndexOf('.')))) {
          case ".mrc", ".marc" -> ISO_2709;
          case ".xml", ".marcxml" -> MARCXML;
          case ".mrk" -> MNEMONIC;
          case ".json" -> JSON;
          default -> null;
        });
  }
}
