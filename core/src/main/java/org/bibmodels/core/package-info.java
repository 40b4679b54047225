/**
 * What every model shares: {@link org.bibmodels.core.Dataset datasets}, {@link
 * org.bibmodels.core.Ontology ontologies}, typed {@link org.bibmodels.core.Entity entities} and the
 * {@link org.bibmodels.core.Binder binders} between them and RDF.
 */
@NullMarked
package org.bibmodels.core;

import org.jspecify.annotations.NullMarked;
