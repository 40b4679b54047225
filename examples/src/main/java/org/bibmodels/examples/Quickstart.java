package org.bibmodels.examples;

import java.io.PrintStream;
import java.nio.file.Path;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.bibmodels.rda.RdaExpression;
import org.bibmodels.rda.RdaWork;

/** Lists the translations in the sample catalogue, and converts it to BIBFRAME. */
public final class Quickstart {
  private Quickstart() {}

  public static void main(String[] args) {
    run(Path.of(args[0]), Path.of(args[1]), System.out);
  }

  static void run(Path input, Path output, PrintStream out) {
    Dataset catalogue = Rdf.read(input);
    for (RdaWork work : catalogue.all(RdaWork.TYPE)) {
      for (RdaExpression text : work.expressionOfWork()) {
        out.println(work.preferredTitleOfWork().strings() + " " + text.translatorAgent().strings());
      }
    }

    Result result = RdaToBibframe.defaults().apply(catalogue);
    Rdf.write(result.dataset(), output);
    out.println(result.report().summary());
  }
}
