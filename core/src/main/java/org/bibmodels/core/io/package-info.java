/**
 * Reading and writing RDF files, without ever using the network. Start at {@link
 * org.bibmodels.core.io.Rdf}.
 */
@NullMarked
package org.bibmodels.core.io;

import org.jspecify.annotations.NullMarked;
