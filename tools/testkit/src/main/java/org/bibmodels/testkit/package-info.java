/**
 * Tests mappings. Implement {@link org.bibmodels.testkit.MappingContract} to inherit the laws, and
 * write properties of your own with {@link org.bibmodels.testkit.Families} and {@link
 * org.bibmodels.testkit.BibAssertions}.
 */
@NullMarked
package org.bibmodels.testkit;

import org.jspecify.annotations.NullMarked;
