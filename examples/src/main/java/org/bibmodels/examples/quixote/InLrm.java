package org.bibmodels.examples.quixote;

import static org.eclipse.rdf4j.model.util.Values.literal;

import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.frbr.lrm.LRMER;
import org.bibmodels.frbr.lrm.Lrm;
import org.bibmodels.frbr.lrm.LrmExpression;
import org.bibmodels.frbr.lrm.LrmItem;
import org.bibmodels.frbr.lrm.LrmLinkType;
import org.bibmodels.frbr.lrm.LrmManifestation;
import org.bibmodels.frbr.lrm.LrmNomen;
import org.bibmodels.frbr.lrm.LrmPerson;
import org.bibmodels.frbr.lrm.LrmWork;

/** Don Quixote in IFLA LRM, where names are Nomens and derivations need a type. */
public final class InLrm {
  private InLrm() {}

  public static Dataset build() {
    LrmPerson author =
        LrmPerson.builder(Quixote.CERVANTES).addHasAppellation(nomen(Quixote.AUTHOR)).build();
    LrmWork novel =
        LrmWork.builder(Quixote.NOVEL)
            .addHasAppellation(nomen(Quixote.TITLE))
            .addWasCreatedByWork(author)
            .addWasTransformedInto(Quixote.ADAPTATION)
            .build();
    LrmWork adaptation = LrmWork.builder(Quixote.ADAPTATION).build();
    LrmExpression spanish = LrmExpression.builder(Quixote.SPANISH_TEXT).addRealizes(novel).build();
    LrmExpression english =
        LrmExpression.builder(Quixote.ENGLISH_TEXT).addRealizes(adaptation).build();
    LrmExpression french =
        LrmExpression.builder(Quixote.FRENCH_TEXT)
            .addRealizes(adaptation)
            .addHasDerivationExpression(english)
            .build();
    Entity type =
        LrmLinkType.of(french, LRMER.HAS_DERIVATION_EXPRESSION, english, literal("translation"));
    LrmExpression essay = LrmExpression.builder(Quixote.ESSAY_TEXT).build();
    return Lrm.binder()
        .toDataset(
            author,
            novel,
            adaptation,
            spanish,
            english,
            french,
            type,
            essay,
            LrmLinkType.of(novel, LRMER.WAS_TRANSFORMED_INTO, adaptation, literal("adaptation")),
            LrmManifestation.builder(Quixote.MADRID_1605).addEmbodies(spanish).build(),
            LrmItem.builder(Quixote.COPY).addExemplifies(Quixote.MADRID_1605).build(),
            LrmManifestation.builder(Quixote.LONDON_1687)
                .addEmbodies(english)
                .addHasReproductionManifestation(Quixote.DIGITIZED)
                .build(),
            LrmManifestation.builder(Quixote.DIGITIZED).addEmbodies(english).build(),
            LrmWork.builder(Quixote.ESSAY).addIsRealizedThrough(essay).build(),
            LrmManifestation.builder(Quixote.MADRID_2004)
                .addEmbodies(spanish)
                .addEmbodies(essay)
                .build());
  }

  private static LrmNomen nomen(String text) {
    return LrmNomen.builder().addHasNomenString(text).build();
  }
}
