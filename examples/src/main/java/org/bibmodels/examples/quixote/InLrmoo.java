package org.bibmodels.examples.quixote;

import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.frbr.lrmoo.CrmAttributeAssignment;
import org.bibmodels.frbr.lrmoo.CrmEntity;
import org.bibmodels.frbr.lrmoo.CrmPerson;
import org.bibmodels.frbr.lrmoo.CrmTitle;
import org.bibmodels.frbr.lrmoo.CrmType;
import org.bibmodels.frbr.lrmoo.Lrmoo;
import org.bibmodels.frbr.lrmoo.LrmooExpression;
import org.bibmodels.frbr.lrmoo.LrmooItem;
import org.bibmodels.frbr.lrmoo.LrmooManifestation;
import org.bibmodels.frbr.lrmoo.LrmooWork;
import org.bibmodels.frbr.lrmoo.LrmooWorkCreation;

/** Don Quixote in LRMoo, where the author is found on an event. */
public final class InLrmoo {
  private InLrmoo() {}

  public static Dataset build() {
    CrmPerson author = CrmPerson.builder(Quixote.CERVANTES).addLabel(Quixote.AUTHOR).build();
    LrmooWork novel =
        LrmooWork.builder(Quixote.NOVEL)
            .addHasTitle(CrmTitle.builder().addHasSymbolicContent(Quixote.TITLE).build())
            .addWasCreatedBy(LrmooWorkCreation.builder().addCarriedOutBy(author).build())
            .build();
    LrmooWork adaptation = LrmooWork.builder(Quixote.ADAPTATION).addIsDerivativeOf(novel).build();
    LrmooExpression spanish =
        LrmooExpression.builder(Quixote.SPANISH_TEXT).addRealises(novel).build();
    LrmooExpression french =
        LrmooExpression.builder(Quixote.FRENCH_TEXT).addRealises(adaptation).build();
    LrmooExpression english =
        LrmooExpression.builder(Quixote.ENGLISH_TEXT)
            .addRealises(adaptation)
            .addIsDerivativeOf(french)
            .build();
    LrmooExpression essay = LrmooExpression.builder(Quixote.ESSAY_TEXT).build();
    return Lrmoo.binder()
        .toDataset(
            author,
            novel,
            adaptation,
            spanish,
            french,
            english,
            essay,
            typed(adaptation, novel, "adaptation"),
            typed(english, french, "translation"),
            LrmooManifestation.builder(Quixote.MADRID_1605).addEmbodies(spanish).build(),
            LrmooItem.builder(Quixote.COPY).addExemplifies(Quixote.MADRID_1605).build(),
            LrmooManifestation.builder(Quixote.LONDON_1687).addEmbodies(english).build(),
            LrmooManifestation.builder(Quixote.DIGITIZED)
                .addEmbodies(english)
                .addShowsFeaturesOf(Quixote.LONDON_1687)
                .build(),
            LrmooWork.builder(Quixote.ESSAY).addIsRealisedIn(essay).build(),
            LrmooManifestation.builder(Quixote.MADRID_2004)
                .addEmbodies(spanish)
                .addEmbodies(essay)
                .build());
  }

  private static Entity typed(CrmEntity subject, CrmEntity value, String type) {
    return CrmAttributeAssignment.builder()
        .addAssignedAttributeTo(subject)
        .addAssigned(value)
        .addAssignedPropertyOfType(CrmType.builder().addLabel(type).build())
        .build();
  }
}
