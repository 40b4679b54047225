/**
 * Reading and writing BIBFRAME, for all the mappings that attach to it. Not API: anything here may
 * change.
 */
@NullMarked
package org.bibmodels.mapping.internal.bibframe;

import org.jspecify.annotations.NullMarked;
