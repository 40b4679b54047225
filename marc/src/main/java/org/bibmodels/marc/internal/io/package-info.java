/** The formats in which records are exchanged. */
@NullMarked
package org.bibmodels.marc.internal.io;

import org.jspecify.annotations.NullMarked;
