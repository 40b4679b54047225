/**
 * The IFLA Library Reference Model. Start at {@link org.bibmodels.frbr.lrm.Lrm} or {@link
 * org.bibmodels.frbr.lrm.LrmWork}.
 */
@NullMarked
package org.bibmodels.frbr.lrm;

import org.jspecify.annotations.NullMarked;
