/**
 * BIBFRAME 2.0 to 3.0 with its bflc extension and MADS/RDF: typed classes ({@code BfWork}), IRI
 * constants ({@code BF.TITLE_PROP}), and the ontology and binder in {@link
 * org.bibmodels.bibframe.Bibframe}.
 */
@NullMarked
package org.bibmodels.bibframe;

import org.jspecify.annotations.NullMarked;
