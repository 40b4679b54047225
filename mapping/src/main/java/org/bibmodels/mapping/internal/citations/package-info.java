/** Lets the measure of precision see what rules cite. Not API: anything here may change. */
@NullMarked
package org.bibmodels.mapping.internal.citations;

import org.jspecify.annotations.NullMarked;
