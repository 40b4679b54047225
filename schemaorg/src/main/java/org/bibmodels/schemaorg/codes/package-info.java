/** The members of Schema.org's enumerations. */
@NullMarked
package org.bibmodels.schemaorg.codes;

import org.jspecify.annotations.NullMarked;
