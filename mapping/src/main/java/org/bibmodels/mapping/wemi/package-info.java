/**
 * Works, Expressions, Manifestations and Items, whichever model the data is in. Start at {@link
 * org.bibmodels.mapping.wemi.Catalogue}.
 */
@NullMarked
package org.bibmodels.mapping.wemi;

import org.jspecify.annotations.NullMarked;
