package org.bibmodels.spark;

import java.io.Serializable;
import org.bibmodels.mapping.Mapping;

/**
 * Makes the same mapping on the driver and on each executor, as in {@code () ->
 * MyConverter.MAPPING}.
 */
@FunctionalInterface
public interface MappingSupplier extends Serializable {
  Mapping get();
}
