/** How a model names its terms: what the generator and an ontology must agree on. */
@NullMarked
package org.bibmodels.core.spi.terms;

import org.jspecify.annotations.NullMarked;
