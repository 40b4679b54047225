/**
 * The Europeana Data Model. Start at {@link org.bibmodels.edm.Europeana} or {@link
 * org.bibmodels.edm.EdmProvidedCho}; {@link org.bibmodels.edm.EdmRecords} writes what Europeana
 * ingests.
 */
@NullMarked
package org.bibmodels.edm;

import org.jspecify.annotations.NullMarked;
