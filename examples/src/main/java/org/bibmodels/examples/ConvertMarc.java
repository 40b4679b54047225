package org.bibmodels.examples;

import java.nio.file.Path;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.marc.BibframeToMarc;
import org.bibmodels.marc.Marc;
import org.bibmodels.marc.MarcToBibframe;
import org.eclipse.rdf4j.model.util.Values;

/** Takes MARC to BIBFRAME and back. The arguments are the two files. */
public final class ConvertMarc {
  private ConvertMarc() {}

  public static void main(String[] args) {
    run(Path.of(args[0]), Path.of(args[1]));
  }

  static void run(Path input, Path output) {
    Dataset records =
        Rdf.reader().base(Values.iri("https://library.example/")).add(input).toDataset();
    Dataset bibframe = MarcToBibframe.defaults().apply(records).dataset();
    Marc.write(BibframeToMarc.defaults().apply(bibframe).dataset(), output);
  }
}
