/** What several mappings share. Not API: anything here may change. */
@NullMarked
package org.bibmodels.mapping.internal;

import org.jspecify.annotations.NullMarked;
