/**
 * A model of one's own: its classes are generated from {@code yee.ttl}, and it is mapped to RDA.
 */
@NullMarked
package org.bibmodels.examples.yee;

import org.jspecify.annotations.NullMarked;
