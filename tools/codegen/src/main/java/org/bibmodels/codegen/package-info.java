/**
 * Turns an ontology into Java in two steps: {@code extract} boils the official files down to tables
 * that are committed, and {@code generate} writes classes from those tables in every build.
 */
@NullMarked
package org.bibmodels.codegen;

import org.jspecify.annotations.NullMarked;
