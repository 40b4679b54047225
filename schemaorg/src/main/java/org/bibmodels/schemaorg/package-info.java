/**
 * Schema.org: constants for every term, and typed classes for creative works and what describes
 * them. Start at {@link org.bibmodels.schemaorg.SchemaOrg} or {@link
 * org.bibmodels.schemaorg.SchemaBook}.
 */
@NullMarked
package org.bibmodels.schemaorg;

import org.jspecify.annotations.NullMarked;
