/** The rows that serve both directions. */
@NullMarked
package org.bibmodels.marc.internal.table;

import org.jspecify.annotations.NullMarked;
