/** Registers the pairs of models, so that the API need not know them. */
@NullMarked
package org.bibmodels.mapping.internal.builtin;

import org.jspecify.annotations.NullMarked;
