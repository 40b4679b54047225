/** Short programs that use the library as any project would. The documentation quotes them. */
@NullMarked
package org.bibmodels.examples;

import org.jspecify.annotations.NullMarked;
