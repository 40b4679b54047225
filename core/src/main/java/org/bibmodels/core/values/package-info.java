/**
 * What catalogue text says: dates, extents, names, titles, numbers, languages, addresses and
 * rights. The values are immutable, know no ontology, keep the text as it was given, and answer
 * with nothing where they do not understand it. Later releases may understand more.
 */
@NullMarked
package org.bibmodels.core.values;

import org.jspecify.annotations.NullMarked;
