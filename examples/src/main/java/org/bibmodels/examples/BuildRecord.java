package org.bibmodels.examples;

import static org.eclipse.rdf4j.model.util.Values.iri;

import org.bibmodels.bibframe.BfContribution;
import org.bibmodels.bibframe.BfInstance;
import org.bibmodels.bibframe.BfPerson;
import org.bibmodels.bibframe.BfText;
import org.bibmodels.bibframe.BfTitle;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.codes.LcCarrier;
import org.bibmodels.bibframe.codes.LcLanguage;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;

/** Describes a book with the typed builders. */
public final class BuildRecord {
  private BuildRecord() {}

  public static void main(String[] args) {
    System.out.print(Rdf.toString(build(), RdfSyntax.TURTLE));
  }

  static Dataset build() {
    BfTitle title = BfTitle.builder().addMainTitle("The Odyssey").build();
    BfText work =
        BfText.builder(iri("https://example.org/work/1"))
            .addTitle(title)
            .addLanguage(LcLanguage.ENGLISH)
            .addContribution(
                BfContribution.builder()
                    .addAgent(BfPerson.builder().addLabel("Fagles, Robert").build())
                    .addRole(Relator.TRANSLATOR)
                    .build())
            .build();
    BfInstance book =
        BfInstance.builder(iri("https://example.org/instance/1"))
            .addInstanceOf(work) // a BfItem here does not compile
            .addCarrier(LcCarrier.VOLUME)
            .build();
    return Bibframe.binder().toDataset(work, book);
  }
}
