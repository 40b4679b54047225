/** The planner and rules from BIBFRAME to RDA. Not API: anything here may change. */
@NullMarked
package org.bibmodels.mapping.rdabibframe.internal.torda;

import org.jspecify.annotations.NullMarked;
