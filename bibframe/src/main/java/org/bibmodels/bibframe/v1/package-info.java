/**
 * BIBFRAME 1.0, as of December 2014, with its Authorities and Annotations. Start at {@link
 * org.bibmodels.bibframe.v1.Bibframe1} or {@link org.bibmodels.bibframe.v1.Bf1Work}.
 */
@NullMarked
package org.bibmodels.bibframe.v1;

import org.jspecify.annotations.NullMarked;
