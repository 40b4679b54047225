/**
 * Don Quixote in each model: a monograph with a copy, an adaptation, a translation of that, a
 * reproduction and an aggregate. The cases are those that Zapounidou's thesis compares the models
 * on.
 */
@NullMarked
package org.bibmodels.examples.quixote;

import org.jspecify.annotations.NullMarked;
