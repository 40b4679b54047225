package org.bibmodels.testkit;

import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.Report;

/** The entry to the assertions. Import these beside AssertJ's own. */
public final class BibAssertions {
  private BibAssertions() {}

  public static DatasetAssert assertThat(Dataset actual) {
    return new DatasetAssert(actual);
  }

  public static ReportAssert assertThat(Report actual) {
    return new ReportAssert(actual);
  }
}
