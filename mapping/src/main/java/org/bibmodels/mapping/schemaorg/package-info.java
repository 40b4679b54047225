/**
 * The mappings between BIBFRAME and Schema.org. Start at {@link
 * org.bibmodels.mapping.schemaorg.BibframeToSchemaOrg}.
 */
@NullMarked
package org.bibmodels.mapping.schemaorg;

import org.jspecify.annotations.NullMarked;
