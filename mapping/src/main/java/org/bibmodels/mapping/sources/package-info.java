/**
 * Dublin Core in both directions, and the vocabularies of national libraries and the dialects of
 * BIBFRAME, which are read by tables.
 */
@NullMarked
package org.bibmodels.mapping.sources;

import org.jspecify.annotations.NullMarked;
