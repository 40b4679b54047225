package org.bibmodels.core.io;

import jakarta.json.JsonValue;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.bibmodels.core.Dataset;
import org.jspecify.annotations.Nullable;

/** What a caller has chosen for a reader. */
final class ReadSettings {
  final Map<String, Path> contexts = new HashMap<>();
  final Map<Limit, Integer> limits = new EnumMap<>(Limit.class);
  final Map<Path, JsonValue> readContexts = new HashMap<>();
  Dataset declarations = Dataset.empty();
  boolean isStrict;
  @Nullable Charset encoding;
  @Nullable RdfSyntax syntax;
  @Nullable String base;
  @Nullable String scope;

  int limit(Limit limit) {
    return limits.getOrDefault(limit, limit.defaultValue());
  }
}
