/**
 * Measures a result against a gold dataset. Start at {@link
 * org.bibmodels.mapping.compare.Comparison}.
 */
@NullMarked
package org.bibmodels.mapping.compare;

import org.jspecify.annotations.NullMarked;
