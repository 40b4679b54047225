package org.bibmodels.examples.quixote;

import static org.eclipse.rdf4j.model.util.Values.iri;

import java.util.ArrayList;
import java.util.List;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.frbr.frbroo.Crm6AttributeAssignment;
import org.bibmodels.frbr.frbroo.Crm6Title;
import org.bibmodels.frbr.frbroo.Crm6Type;
import org.bibmodels.frbr.frbroo.Frbroo;
import org.bibmodels.frbr.frbroo.FrbrooComplexWork;
import org.bibmodels.frbr.frbroo.FrbrooIndividualWork;
import org.bibmodels.frbr.frbroo.FrbrooItem;
import org.bibmodels.frbr.frbroo.FrbrooManifestationProductType;
import org.bibmodels.frbr.frbroo.FrbrooPerson;
import org.bibmodels.frbr.frbroo.FrbrooPublicationExpression;
import org.bibmodels.frbr.frbroo.FrbrooWork;
import org.bibmodels.frbr.frbroo.FrbrooWorkConception;
import org.eclipse.rdf4j.model.IRI;

/**
 * Don Quixote in FRBRoo, with a Work for each translation and a Publication Expression for each
 * edition.
 */
public final class InFrbroo {
  private InFrbroo() {}

  public static Dataset build() {
    List<Entity> all = new ArrayList<>();
    FrbrooPerson author = FrbrooPerson.builder(Quixote.CERVANTES).addLabel(Quixote.AUTHOR).build();
    FrbrooWork english =
        FrbrooIndividualWork.builder(Quixote.local("english-work"))
            .addIsRealisedInR9(Quixote.ENGLISH_TEXT)
            .build();
    FrbrooWork french =
        FrbrooIndividualWork.builder(Quixote.local("french-work"))
            .addIsRealisedInR9(Quixote.FRENCH_TEXT)
            .addHasDerivative(english)
            .build();
    FrbrooWork adaptation =
        FrbrooComplexWork.builder(Quixote.ADAPTATION)
            .addHasMember(french)
            .addHasMember(english)
            .build();
    FrbrooWork novel =
        FrbrooWork.builder(Quixote.NOVEL)
            .addHasTitle(Crm6Title.builder().addLabel(Quixote.TITLE).build())
            .addWasInitiatedBy(FrbrooWorkConception.builder().addCrmCarriedOutBy(author).build())
            .addIsRealisedIn(Quixote.SPANISH_TEXT)
            .addHasDerivative(adaptation)
            .build();
    all.addAll(
        List.of(
            author,
            english,
            french,
            adaptation,
            novel,
            typed(french, english, "Translation"),
            typed(novel, adaptation, "Adaptation")));
    all.add(FrbrooWork.builder(Quixote.ESSAY).addIsRealisedIn(Quixote.ESSAY_TEXT).build());

    all.addAll(edition(Quixote.MADRID_1605, Quixote.SPANISH_TEXT));
    all.add(FrbrooItem.builder(Quixote.COPY).addIsExampleOf(Quixote.MADRID_1605).build());
    all.addAll(edition(Quixote.LONDON_1687, Quixote.ENGLISH_TEXT));
    all.addAll(edition(Quixote.DIGITIZED, Quixote.ENGLISH_TEXT));
    all.add(
        FrbrooManifestationProductType.builder(Quixote.LONDON_1687)
            .addFeaturesAreAlsoFoundOn(Quixote.DIGITIZED)
            .build());
    all.addAll(edition(Quixote.MADRID_2004, Quixote.SPANISH_TEXT, Quixote.ESSAY_TEXT));
    return Frbroo.binder().toDataset(all);
  }

  private static List<Entity> edition(IRI id, IRI... texts) {
    FrbrooPublicationExpression.Builder<?> content =
        FrbrooPublicationExpression.builder(iri(id + "-content"));
    List.of(texts).forEach(content::addIncorporates);
    FrbrooPublicationExpression built = content.build();
    return List.of(built, FrbrooManifestationProductType.builder(id).addShouldCarry(built).build());
  }

  private static Entity typed(FrbrooWork original, FrbrooWork derivative, String type) {
    return Crm6AttributeAssignment.builder()
        .addAssignedAttributeTo(original)
        .addCrmAssigned(derivative)
        .addHasType(Crm6Type.builder().addLabel(type).build())
        .build();
  }
}
