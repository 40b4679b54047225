/** Not API: anything here may change. */
@NullMarked
package org.bibmodels.mapping.biblioteko.internal;

import org.jspecify.annotations.NullMarked;
