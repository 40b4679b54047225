/** MARC 21 in and out. Start at {@link org.bibmodels.marc.Marc}. */
@NullMarked
package org.bibmodels.marc;

import org.jspecify.annotations.NullMarked;
