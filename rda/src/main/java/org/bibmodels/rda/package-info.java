/**
 * The RDA element sets under readable names: typed classes ({@code RdaWork}), IRI constants ({@code
 * RDAW.AUTHOR_PERSON}), and the ontology and binder in {@link org.bibmodels.rda.Rda}.
 */
@NullMarked
package org.bibmodels.rda;

import org.jspecify.annotations.NullMarked;
