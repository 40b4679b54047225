/** Records, fields and headings, and their form as statements. */
@NullMarked
package org.bibmodels.marc.internal;

import org.jspecify.annotations.NullMarked;
