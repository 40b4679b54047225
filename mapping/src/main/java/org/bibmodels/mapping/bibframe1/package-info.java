/**
 * The upgrade from BIBFRAME 1.0. Start at {@link
 * org.bibmodels.mapping.bibframe1.Bibframe1ToBibframe}.
 */
@NullMarked
package org.bibmodels.mapping.bibframe1;

import org.jspecify.annotations.NullMarked;
