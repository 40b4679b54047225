/** Not API. */
@NullMarked
package org.bibmodels.bibframe.internal;

import org.jspecify.annotations.NullMarked;
