/** The planner and rules from RDA to BIBFRAME. Not API: anything here may change. */
@NullMarked
package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import org.jspecify.annotations.NullMarked;
