/**
 * What a BIBFRAME record says, in the spelling of any generation. {@link
 * org.bibmodels.bibframe.record.BibRecord} answers the common questions. Each kind of value can
 * also be read from a single statement, as the rules of a mapping do, and knows what it was read
 * from.
 */
@NullMarked
package org.bibmodels.bibframe.record;

import org.jspecify.annotations.NullMarked;
