/** Not API: anything here may change. */
@NullMarked
package org.bibmodels.mapping.bibframe1.internal;

import org.jspecify.annotations.NullMarked;
