/**
 * What generated model classes and the mapping engine extend and call. Other code has no need of
 * it.
 */
@NullMarked
package org.bibmodels.core.spi;

import org.jspecify.annotations.NullMarked;
