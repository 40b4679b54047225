package org.bibmodels.mapping;

/**
 * Adds models and mappings to {@link Registry#installed()}. Name the implementation in {@code
 * META-INF/services/org.bibmodels.mapping.Extension}.
 */
@FunctionalInterface
public interface Extension {
  void register(Registry.Builder registry);
}
