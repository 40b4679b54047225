/** Not API. */
@NullMarked
package org.bibmodels.spark.internal;

import org.jspecify.annotations.NullMarked;
