package org.bibmodels.examples.quixote;

import org.bibmodels.core.Dataset;
import org.bibmodels.frbr.frbrer.Frbr;
import org.bibmodels.frbr.frbrer.FrbrExpression;
import org.bibmodels.frbr.frbrer.FrbrItem;
import org.bibmodels.frbr.frbrer.FrbrManifestation;
import org.bibmodels.frbr.frbrer.FrbrPerson;
import org.bibmodels.frbr.frbrer.FrbrWork;

/** Don Quixote in FRBRer. */
public final class InFrbr {
  private InFrbr() {}

  public static Dataset build() {
    FrbrPerson author =
        FrbrPerson.builder(Quixote.CERVANTES).addHasNameOfPerson(Quixote.AUTHOR).build();
    FrbrItem copy = FrbrItem.builder(Quixote.COPY).build();
    FrbrManifestation first =
        FrbrManifestation.builder(Quixote.MADRID_1605).addIsExemplifiedBy(copy).build();
    FrbrManifestation aggregate = FrbrManifestation.builder(Quixote.MADRID_2004).build();
    FrbrManifestation scan = FrbrManifestation.builder(Quixote.DIGITIZED).build();
    FrbrManifestation london =
        FrbrManifestation.builder(Quixote.LONDON_1687)
            .addHasAReproductionManifestationFromManifestation(scan)
            .build();
    FrbrExpression spanish =
        FrbrExpression.builder(Quixote.SPANISH_TEXT)
            .addIsEmbodiedIn(first)
            .addIsEmbodiedIn(aggregate)
            .build();
    FrbrExpression english =
        FrbrExpression.builder(Quixote.ENGLISH_TEXT)
            .addIsEmbodiedIn(london)
            .addIsEmbodiedIn(scan)
            .build();
    FrbrExpression french =
        FrbrExpression.builder(Quixote.FRENCH_TEXT).addHasATranslationExpression(english).build();
    FrbrExpression essay =
        FrbrExpression.builder(Quixote.ESSAY_TEXT).addIsEmbodiedIn(aggregate).build();
    FrbrWork adaptation =
        FrbrWork.builder(Quixote.ADAPTATION)
            .addIsRealizedThrough(french)
            .addIsRealizedThrough(english)
            .build();
    return Frbr.binder()
        .toDataset(
            author,
            copy,
            first,
            aggregate,
            scan,
            london,
            spanish,
            english,
            french,
            essay,
            adaptation,
            FrbrWork.builder(Quixote.ESSAY).addIsRealizedThrough(essay).build(),
            FrbrWork.builder(Quixote.NOVEL)
                .addHasTitleOfTheWork(Quixote.TITLE)
                .addIsCreatedByPerson(author)
                .addIsRealizedThrough(spanish)
                .addHasAnAdaptationWorkFromWork(adaptation)
                .build());
  }
}
