package org.bibmodels.core.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a caller has chosen for a reader. */
final class ReadSettings {
  final Map<String, Path> contexts = new HashMap<>();
  final Map<Limit, Integer> limits = new EnumMap<>(Limit.class);
  boolean isStrict;
  @Nullable Charset encoding;
  @Nullable RdfSyntax syntax;
  @Nullable String base;
  @Nullable String scope;

  int limit(Limit limit) {
    return limits.getOrDefault(limit, limit.defaultValue());
  }
}
