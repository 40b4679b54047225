/** The tables of Dublin Core and of the sources, and their readers. Not API. */
@NullMarked
package org.bibmodels.mapping.sources.internal;

import org.jspecify.annotations.NullMarked;
