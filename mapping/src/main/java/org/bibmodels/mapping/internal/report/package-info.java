/**
 * Renders a report as text, JSON and HTML. The API calls this package, so it knows none of the API.
 */
@NullMarked
package org.bibmodels.mapping.internal.report;

import org.jspecify.annotations.NullMarked;
