/** Not API: anything here may change. */
@NullMarked
package org.bibmodels.schemaorg.internal;

import org.jspecify.annotations.NullMarked;
