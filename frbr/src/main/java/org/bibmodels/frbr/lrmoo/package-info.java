/**
 * LRMoo 1.1.1 on CIDOC CRM 7.1.3. Start at {@link org.bibmodels.frbr.lrmoo.Lrmoo} or {@link
 * org.bibmodels.frbr.lrmoo.LrmooWork}.
 */
@NullMarked
package org.bibmodels.frbr.lrmoo;

import org.jspecify.annotations.NullMarked;
