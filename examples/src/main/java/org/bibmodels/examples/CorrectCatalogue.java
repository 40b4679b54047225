package org.bibmodels.examples;

import static org.eclipse.rdf4j.model.util.Values.iri;

import java.nio.file.Path;
import java.util.List;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.DatasetEditor;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.rda.RdaManifestation;

/**
 * Renames a publisher, merges two authors and withdraws an edition, and leaves the rest as it is.
 */
public final class CorrectCatalogue {
  /** A record from another library, which has its own IRI for Homer. */
  static final String ACQUISITION =
      """
      @prefix : <https://example.org/odyssey/> .
      :hymns <http://rdaregistry.info/Elements/w/P10436> :homerus .
      :homerus <http://rdaregistry.info/Elements/a/P50103> "Homerus" .
      """;

  private CorrectCatalogue() {}

  public static void main(String[] args) {
    Rdf.write(
        correct(Rdf.read(Path.of(args[0])).union(Rdf.parse(ACQUISITION))),
        System.out,
        RdfSyntax.TURTLE);
  }

  static Dataset correct(Dataset catalogue) {
    String base = "https://example.org/odyssey/";
    DatasetEditor editor = catalogue.edit();
    for (RdaManifestation edition : catalogue.all(RdaManifestation.TYPE)) {
      if (edition.nameOfPublisher().strings().equals(List.of("Hackett"))) {
        editor.replace(edition.toBuilder().setNameOfPublisher("Hackett Publishing").build());
      }
    }
    editor.merge(iri(base + "homer"), iri(base + "homerus"));
    editor.delete(iri(base + "hamburg-1781"));
    return editor.build();
  }
}
