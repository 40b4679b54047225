/**
 * The {@code bibmodels} command: a thin layer over the public API. Its Java classes are not API.
 */
@NullMarked
package org.bibmodels.cli;

import org.jspecify.annotations.NullMarked;
