/** Joins MARC to the routes between the models. */
@NullMarked
package org.bibmodels.marc.internal.builtin;

import org.jspecify.annotations.NullMarked;
