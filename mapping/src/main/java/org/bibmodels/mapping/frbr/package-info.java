/**
 * The mappings among RDA, FRBRer, FRBR Core, LRM, FRBRoo and LRMoo. Start at {@link
 * org.bibmodels.mapping.frbr.FrbrFamily}.
 */
@NullMarked
package org.bibmodels.mapping.frbr;

import org.jspecify.annotations.NullMarked;
