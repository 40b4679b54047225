/** The commands behind the figures in the documentation. Not API. */
@NullMarked
package org.bibmodels.benchmarks;

import org.jspecify.annotations.NullMarked;
