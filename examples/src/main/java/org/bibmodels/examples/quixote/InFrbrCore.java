package org.bibmodels.examples.quixote;

import org.bibmodels.core.Dataset;
import org.bibmodels.frbr.core.FrbrCore;
import org.bibmodels.frbr.core.FrbrCoreExpression;
import org.bibmodels.frbr.core.FrbrCoreItem;
import org.bibmodels.frbr.core.FrbrCoreManifestation;
import org.bibmodels.frbr.core.FrbrCorePerson;
import org.bibmodels.frbr.core.FrbrCoreWork;

/** Don Quixote in FRBR Core. */
public final class InFrbrCore {
  private InFrbrCore() {}

  public static Dataset build() {
    FrbrCorePerson author =
        FrbrCorePerson.builder(Quixote.CERVANTES).addName(Quixote.AUTHOR).build();
    FrbrCoreWork novel =
        FrbrCoreWork.builder(Quixote.NOVEL).addTitle(Quixote.TITLE).addCreator(author).build();
    FrbrCoreWork adaptation = FrbrCoreWork.builder(Quixote.ADAPTATION).addAdaptionOf(novel).build();
    FrbrCoreExpression spanish =
        FrbrCoreExpression.builder(Quixote.SPANISH_TEXT).addRealizationOf(novel).build();
    FrbrCoreExpression french =
        FrbrCoreExpression.builder(Quixote.FRENCH_TEXT).addRealizationOf(adaptation).build();
    FrbrCoreExpression english =
        FrbrCoreExpression.builder(Quixote.ENGLISH_TEXT)
            .addRealizationOf(adaptation)
            .addTranslationOf(french)
            .build();
    FrbrCoreExpression essay = FrbrCoreExpression.builder(Quixote.ESSAY_TEXT).build();
    return FrbrCore.binder()
        .toDataset(
            author,
            novel,
            adaptation,
            spanish,
            french,
            english,
            essay,
            FrbrCoreManifestation.builder(Quixote.MADRID_1605).addEmbodimentOf(spanish).build(),
            FrbrCoreItem.builder(Quixote.COPY).addExemplarOf(Quixote.MADRID_1605).build(),
            FrbrCoreManifestation.builder(Quixote.LONDON_1687).addEmbodimentOf(english).build(),
            FrbrCoreManifestation.builder(Quixote.DIGITIZED)
                .addEmbodimentOf(english)
                .addReproductionOf(Quixote.LONDON_1687)
                .build(),
            FrbrCoreWork.builder(Quixote.ESSAY).addRealization(essay).build(),
            FrbrCoreManifestation.builder(Quixote.MADRID_2004)
                .addEmbodimentOf(spanish)
                .addEmbodimentOf(essay)
                .build());
  }
}
