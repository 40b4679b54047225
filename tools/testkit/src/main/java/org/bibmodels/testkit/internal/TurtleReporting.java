package org.bibmodels.testkit.internal;

import java.nio.CharBuffer;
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
    // A string would be quoted.
    return CharBuffer.wrap("\n" + Rdf.toString((Dataset) value, RdfSyntax.TURTLE));
  }

  @Override
  public int priority() {
    return 1;
  }
}
