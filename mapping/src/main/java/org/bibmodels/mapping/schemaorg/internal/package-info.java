/** Not API: anything here may change. */
@NullMarked
package org.bibmodels.mapping.schemaorg.internal;

import org.jspecify.annotations.NullMarked;
