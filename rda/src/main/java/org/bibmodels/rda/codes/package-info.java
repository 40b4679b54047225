/** RDA's value vocabularies, such as content types and carrier types. */
@NullMarked
package org.bibmodels.rda.codes;

import org.jspecify.annotations.NullMarked;
