/**
 * Browses a {@link org.bibmodels.mapping.wemi.Catalogue} in any model: its bibliographic families,
 * its editions with all that they inherit, search and lists, and a page that has them all.
 */
@NullMarked
package org.bibmodels.mapping.browse;

import org.jspecify.annotations.NullMarked;
