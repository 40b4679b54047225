/**
 * FRBR, FRAD and FRSAD in IFLA's entity-relationship element sets. Start at {@link
 * org.bibmodels.frbr.frbrer.Frbr} or {@link org.bibmodels.frbr.frbrer.FrbrWork}.
 */
@NullMarked
package org.bibmodels.frbr.frbrer;

import org.jspecify.annotations.NullMarked;
