/** What generated model classes extend and call. Other code has no need of it. */
@NullMarked
package org.bibmodels.core.spi;

import org.jspecify.annotations.NullMarked;
