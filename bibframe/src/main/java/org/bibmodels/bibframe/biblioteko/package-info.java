/**
 * bibliotek-o 1.1, with the BIBFRAME 2.0 terms that it builds on. Start at {@link
 * org.bibmodels.bibframe.biblioteko.BibliotekO} or {@link
 * org.bibmodels.bibframe.biblioteko.BibWork}.
 */
@NullMarked
package org.bibmodels.bibframe.biblioteko;

import org.jspecify.annotations.NullMarked;
