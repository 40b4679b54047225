package org.bibmodels.mapping.wemi;

import static org.assertj.core.api.Assertions.assertThat;

import org.bibmodels.bibframe.codes.LcLanguage;
import org.bibmodels.mapping.Turtle;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  private final Catalogue catalogue =
      Catalogue.of(
          Turtle.of(
              """
              :text a bf:Text ; bf:title [ bf:mainTitle 'Odyssey' ] ; bf:hasInstance :book ; bf:language languages:eng, languages:ger ;
                bf:contribution [ a bf:PrimaryContribution ; bf:agent [ a bf:Person ; rdfs:label 'Homer' ] ; bf:role relators:aut ],
                  [ bf:agent [ a bf:Person ; rdfs:label 'Fagles, Robert' ] ; bf:role relators:trl ],
                  [ bf:agent :knox ; bf:role relators:ctb ] ;
                bf:relation [ a bf:Relation ; bf:relationship relationship:relatedwork ; bf:associatedResource :ulysses ] .
              :ulysses a bf:Hub ; bf:title [ bf:mainTitle 'Ulysses' ] ;
                bf:contribution [ bf:agent :joyce ; bf:role relators:ctb ], [ bf:agent :knox ; bf:role relators:dte ] .
              :joyce a bf:Person ; rdfs:label 'Joyce, James' .
              :knox a bf:Person ; rdfs:label 'Knox, Bernard' ."""));
  private final Expression text = catalogue.expressions().get(0);

  @Test
  void aCodedLanguageHasAName() {
    assertThat(text.languages().strings()).containsExactly("English", "German");
    assertThat(text.languages().codes(LcLanguage.class))
        .containsExactly(LcLanguage.ENGLISH, LcLanguage.GERMAN);
  }

  @Test
  void aCreatorWithoutAnIriIsInTheList() {
    assertThat(text.works().get(0).creators())
        .flatExtracting(each -> each.label().strings())
        .containsExactly("Homer");
    assertThat(text.creators())
        .flatExtracting(each -> each.label().strings())
        .containsExactly("Fagles, Robert");
  }

  @Test
  void aMentionedWorkHasTheCreatorOfItsHeading() {
    assertThat(catalogue.works())
        .filteredOn(work -> work.titles().contains("Ulysses"))
        .flatExtracting(work -> work.creators().strings())
        .containsExactly("Joyce, James");
  }
}
