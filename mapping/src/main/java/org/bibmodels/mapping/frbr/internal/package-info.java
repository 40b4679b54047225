/**
 * Each model has a reader, which restates its statements in RDA's terms, and a writer for such
 * statements. RDA serves because it is the most exact of the family. Not API: anything here may
 * change.
 */
@NullMarked
package org.bibmodels.mapping.frbr.internal;

import org.jspecify.annotations.NullMarked;
