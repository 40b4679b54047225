/** Not API: anything here may change. */
@NullMarked
package org.bibmodels.mapping.edm.internal;

import org.jspecify.annotations.NullMarked;
