/**
 * The mappings between BIBFRAME and bibliotek-o. Start at {@link
 * org.bibmodels.mapping.biblioteko.BibframeToBibliotekO} or {@link
 * org.bibmodels.mapping.biblioteko.BibliotekOToBibframe}.
 */
@NullMarked
package org.bibmodels.mapping.biblioteko;

import org.jspecify.annotations.NullMarked;
