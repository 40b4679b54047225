/**
 * The mappings between RDA and BIBFRAME and their strategies. Start at {@link
 * org.bibmodels.mapping.rdabibframe.RdaToBibframe} or {@link
 * org.bibmodels.mapping.rdabibframe.BibframeToRda}.
 */
@NullMarked
package org.bibmodels.mapping.rdabibframe;

import org.jspecify.annotations.NullMarked;
