/** Not API. */
@NullMarked
package org.bibmodels.testkit.internal;

import org.jspecify.annotations.NullMarked;
