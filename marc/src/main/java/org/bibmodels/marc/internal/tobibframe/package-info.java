/** From MARC to BIBFRAME. */
@NullMarked
package org.bibmodels.marc.internal.tobibframe;

import org.jspecify.annotations.NullMarked;
