/** The tables that both directions share. Not API: anything here may change. */
@NullMarked
package org.bibmodels.mapping.rdabibframe.internal;

import org.jspecify.annotations.NullMarked;
