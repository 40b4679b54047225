package org.bibmodels.examples.quixote;

import org.bibmodels.bibframe.BfElectronic;
import org.bibmodels.bibframe.BfHub;
import org.bibmodels.bibframe.BfItem;
import org.bibmodels.bibframe.BfPerson;
import org.bibmodels.bibframe.BfPrimaryContribution;
import org.bibmodels.bibframe.BfPrint;
import org.bibmodels.bibframe.BfRelation;
import org.bibmodels.bibframe.BfText;
import org.bibmodels.bibframe.BfTitle;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.Dataset;
import org.bibmodels.rda.RDAW;

/** Don Quixote in BIBFRAME, with Hubs for what the other models call Works. */
public final class InBibframe {
  private InBibframe() {}

  public static Dataset build() {
    BfPerson author = BfPerson.builder(Quixote.CERVANTES).addLabel(Quixote.AUTHOR).build();
    BfWork spanish =
        BfText.builder(Quixote.SPANISH_TEXT).addHasInstance(Quixote.MADRID_1605).build();
    BfWork english = BfText.builder(Quixote.ENGLISH_TEXT).build();
    BfWork french = BfText.builder(Quixote.FRENCH_TEXT).addTranslation(english).build();
    BfWork essay = BfText.builder(Quixote.ESSAY_TEXT).build();
    BfHub novel =
        BfHub.builder(Quixote.NOVEL)
            .addTitle(BfTitle.builder().addMainTitle(Quixote.TITLE).build())
            .addContribution(
                BfPrimaryContribution.builder().addAgent(author).addRole(Relator.AUTHOR).build())
            .addHasExpression(spanish)
            .addHasDerivative(Quixote.ADAPTATION)
            .addRelation(
                BfRelation.builder()
                    .addRelationship(RDAW.ADAPTED_AS_WORK)
                    .addAssociatedResource(Quixote.ADAPTATION)
                    .build())
            .build();
    return Bibframe.binder()
        .toDataset(
            author,
            novel,
            spanish,
            english,
            french,
            essay,
            BfPrint.builder(Quixote.MADRID_1605).build(),
            BfItem.builder(Quixote.COPY).addItemOf(Quixote.MADRID_1605).build(),
            BfHub.builder(Quixote.ADAPTATION)
                .addHasExpression(french)
                .addHasExpression(english)
                .build(),
            BfPrint.builder(Quixote.LONDON_1687)
                .addInstanceOf(english)
                .addHasReproduction(Quixote.DIGITIZED)
                .build(),
            BfElectronic.builder(Quixote.DIGITIZED).addInstanceOf(english).build(),
            BfHub.builder(Quixote.ESSAY).addHasExpression(essay).build(),
            BfPrint.builder(Quixote.MADRID_2004)
                .addInstanceOf(spanish)
                .addInstanceOf(essay)
                .build());
  }
}
