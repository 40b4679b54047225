/** The Library of Congress's code lists, such as relators, languages and carriers. */
@NullMarked
package org.bibmodels.bibframe.codes;

import org.jspecify.annotations.NullMarked;
