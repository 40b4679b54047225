package org.bibmodels.core.io;

import com.google.common.base.Ascii;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the name of an input says of it, compressed or not. */
final class InputFileNames {
  private static final Pattern COMPRESSION = Pattern.compile("\\.(gz|bz2|xz|zstd?)$");
  private static final Pattern ARCHIVE = Pattern.compile("\\.(zip|tar|tgz|tbz2?|txz|tzst)$");
  private static final Pattern JSON_LINES = Pattern.compile("\\.(jsonl|ndjson|ndjsonld)$");
  private static final Pattern HOUSEKEEPING =
      Pattern.compile("(?s)(.*[/\\\\])?(\\.[^./].*|__MACOSX.*|_SUCCESS|_report)");

  private InputFileNames() {}

  static Optional<RdfSyntax> syntaxOf(String name) {
    return isJsonLines(name) ? Optional.of(RdfSyntax.JSONLD) : RdfSyntax.forFileName(plain(name));
  }

  static boolean isJsonLines(String name) {
    return JSON_LINES.matcher(plain(name)).find();
  }

  static boolean isNotation3(String name) {
    return plain(name).endsWith(".n3");
  }

  /** Whether a member of a folder or an archive is read. */
  static boolean holdsRdf(String name) {
    return !isHousekeeping(name)
        && (syntaxOf(name).isPresent() || ARCHIVE.matcher(plain(name)).find());
  }

  /** Hidden files, and what macOS and Spark leave beside the data. */
  static boolean isHousekeeping(String name) {
    return HOUSEKEEPING.matcher(name).matches();
  }

  /** In lower case, without that of the compression. */
  static String extensionOf(String name) {
    return plain(name).substring(plain(name).lastIndexOf('.') + 1);
  }

  private static String plain(String name) {
    return COMPRESSION.matcher(Ascii.toLowerCase(name)).replaceFirst("");
  }
}
