/**
 * The table language, in which the built-in tables and the users' rule files are written. {@link
 * org.bibmodels.mapping.internal.table.TableParser} gives the syntax, and {@link
 * org.bibmodels.mapping.internal.table.Table} shows how a mapping gets its rows. Not API: anything
 * here may change.
 */
@NullMarked
package org.bibmodels.mapping.internal.table;

import org.jspecify.annotations.NullMarked;
