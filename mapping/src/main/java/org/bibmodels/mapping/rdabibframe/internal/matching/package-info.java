/** Finds the descriptions that are of one Work or one agent, though nothing links them. */
@NullMarked
package org.bibmodels.mapping.rdabibframe.internal.matching;

import org.jspecify.annotations.NullMarked;
