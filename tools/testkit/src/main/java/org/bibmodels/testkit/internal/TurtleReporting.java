package org.bibmodels.testkit.internal;

import net.jqwik.api.SampleReportingFormat;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;

/** Has jqwik show a dataset as Turtle. */
public final class TurtleReporting implements SampleReportingFormat {
  @Override
  public boolean appliesTo(Object value) {
    return value instanceof Dataset;
  }

  @Override
  public Object report(Object value) {
    return new StringBuilder("\n").append(Rdf.toString((Dataset) value, RdfSyntax.TURTLE));
  }

  @Override
  public int priority() {
    return 1;
  }
}
