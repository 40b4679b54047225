/**
 * The mapping API. A {@link org.bibmodels.mapping.Mapping} first has its {@link
 * org.bibmodels.mapping.Planner} decide which entities there are and what each becomes. Then its
 * {@link org.bibmodels.mapping.Rule rules} map each entity from its own neighbourhood and that
 * plan, and the {@link org.bibmodels.mapping.Report} accounts for every source statement.
 */
@NullMarked
package org.bibmodels.mapping;

import org.jspecify.annotations.NullMarked;
