/** What composed strategies of all kinds share. */
@NullMarked
package org.bibmodels.mapping.internal.strategy;

import org.jspecify.annotations.NullMarked;
