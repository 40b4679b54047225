/** From BIBFRAME to MARC. */
@NullMarked
package org.bibmodels.marc.internal.tomarc;

import org.jspecify.annotations.NullMarked;
