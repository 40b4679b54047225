package org.bibmodels.core.spi;

import java.util.Optional;

/**
 * Supplies well-known JSON-LD contexts, so that documents that name them can be read offline. Found
 * by {@link java.util.ServiceLoader}.
 */
public interface JsonLdContexts {
  /** The JSON text of the context at an address, if it is known. */
  Optional<String> find(String address);
}
