/**
 * Looks up the classes and properties of all models. Start at {@link
 * org.bibmodels.mapping.terms.TermSearch}.
 */
@NullMarked
package org.bibmodels.mapping.terms;

import org.jspecify.annotations.NullMarked;
