/** Implementation of the core module. Not API: anything here may change. */
@NullMarked
package org.bibmodels.core.internal;

import org.jspecify.annotations.NullMarked;
