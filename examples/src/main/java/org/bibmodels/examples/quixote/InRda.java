package org.bibmodels.examples.quixote;

import org.bibmodels.core.Dataset;
import org.bibmodels.rda.Rda;
import org.bibmodels.rda.RdaExpression;
import org.bibmodels.rda.RdaItem;
import org.bibmodels.rda.RdaManifestation;
import org.bibmodels.rda.RdaPerson;
import org.bibmodels.rda.RdaWork;

/** Don Quixote in RDA. */
public final class InRda {
  private InRda() {}

  public static Dataset build() {
    RdaPerson author = RdaPerson.builder(Quixote.CERVANTES).addNameOfPerson(Quixote.AUTHOR).build();
    RdaWork novel =
        RdaWork.builder(Quixote.NOVEL)
            .addTitleOfWork(Quixote.TITLE)
            .addAuthorPerson(author)
            .addAdaptedAsWork(Quixote.ADAPTATION)
            .build();
    RdaExpression spanish =
        RdaExpression.builder(Quixote.SPANISH_TEXT).addWorkExpressed(novel).build();
    RdaExpression english = RdaExpression.builder(Quixote.ENGLISH_TEXT).build();
    RdaExpression french =
        RdaExpression.builder(Quixote.FRENCH_TEXT).addTranslatedAs(english).build();
    RdaExpression essay = RdaExpression.builder(Quixote.ESSAY_TEXT).build();
    return Rda.binder()
        .toDataset(
            author,
            novel,
            spanish,
            english,
            french,
            essay,
            RdaManifestation.builder(Quixote.MADRID_1605).addExpressionManifested(spanish).build(),
            RdaItem.builder(Quixote.COPY).addManifestationExemplified(Quixote.MADRID_1605).build(),
            RdaWork.builder(Quixote.ADAPTATION)
                .addExpressionOfWork(french)
                .addExpressionOfWork(english)
                .build(),
            RdaManifestation.builder(Quixote.LONDON_1687)
                .addExpressionManifested(english)
                .addReproducedAsManifestation(Quixote.DIGITIZED)
                .build(),
            RdaManifestation.builder(Quixote.DIGITIZED).addExpressionManifested(english).build(),
            RdaWork.builder(Quixote.ESSAY).addExpressionOfWork(essay).build(),
            RdaManifestation.builder(Quixote.MADRID_2004)
                .addExpressionManifested(spanish)
                .addExpressionManifested(essay)
                .build());
  }
}
