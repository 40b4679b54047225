package org.bibmodels.examples;

import java.io.PrintStream;
import java.nio.file.Path;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.RecordConversion;
import org.bibmodels.marc.MarcToBibframe;

/** Converts MARC of any size to BIBFRAME, a record at a time. The arguments are the two files. */
public final class StreamCatalogue {
  private StreamCatalogue() {}

  public static void main(String[] args) {
    run(Path.of(args[0]), Path.of(args[1]), System.out);
  }

  static void run(Path input, Path output, PrintStream out) {
    try (RecordConversion conversion =
        MarcToBibframe.defaults().applyToEach(Rdf.reader().records(input))) {
      Rdf.write(conversion.withoutRepeats(), output, RdfSyntax.NTRIPLES);
      out.println(conversion.report().summary());
    }
  }
}
