/** Not API. */
@NullMarked
package org.bibmodels.rda.internal;

import org.jspecify.annotations.NullMarked;
