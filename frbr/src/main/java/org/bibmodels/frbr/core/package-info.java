/**
 * FRBR Core, with the Dublin Core and FOAF attributes that its data uses. Start at {@link
 * org.bibmodels.frbr.core.FrbrCore} or {@link org.bibmodels.frbr.core.FrbrCoreWork}.
 */
@NullMarked
package org.bibmodels.frbr.core;

import org.jspecify.annotations.NullMarked;
