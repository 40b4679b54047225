/**
 * FRBRoo 2.4 on CIDOC CRM 6.2.1, whose classes start with {@code Crm6}. Start at {@link
 * org.bibmodels.frbr.frbroo.Frbroo} or {@link org.bibmodels.frbr.frbroo.FrbrooWork}.
 */
@NullMarked
package org.bibmodels.frbr.frbroo;

import org.jspecify.annotations.NullMarked;
