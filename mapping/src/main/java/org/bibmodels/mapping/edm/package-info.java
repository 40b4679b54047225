/**
 * The mappings between BIBFRAME and the Europeana Data Model. Start at {@link
 * org.bibmodels.mapping.edm.BibframeToEdm}.
 */
@NullMarked
package org.bibmodels.mapping.edm;

import org.jspecify.annotations.NullMarked;
