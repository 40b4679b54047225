/**
 * Checks data before it is converted or delivered. Start at {@link
 * org.bibmodels.validation.Validator}.
 */
@NullMarked
package org.bibmodels.validation;

import org.jspecify.annotations.NullMarked;
