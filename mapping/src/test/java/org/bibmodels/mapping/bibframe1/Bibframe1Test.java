package org.bibmodels.mapping.bibframe1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bibmodels.mapping.Turtle.assertHas;

import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.Terms;
import org.bibmodels.mapping.Turtle;
import org.junit.jupiter.api.Test;

class Bibframe1Test {
  @Test
  void authoritiesAndAnnotationsBecomeAgentsTopicsItemsAndSummaries() {
    Dataset current =
        Bibframe1ToBibframe.defaults()
            .apply(
                Turtle.of(
                    """
        :w a bf1:Text ; bf1:workTitle [ bf1:titleValue 'Emma' ] ; bf1:creator :austen ; bf1:subject :marriage .
        :austen a bf1:Person ; bf1:label 'Austen, Jane' .
        :marriage a bf1:Topic ; bf1:authorizedAccessPoint 'Marriage' .
        :i a bf1:Instance ; bf1:instanceOf :w ; bf1:publication [ bf1:providerDate '1816' ] .
        :copy a bf1:HeldItem ; bf1:holdingFor :i ; bf1:shelfMarkLcc 'PR4034' .
        :blurb a bf1:Summary ; bf1:summaryOf :w ; bf1:label 'A matchmaker errs.' .
        """))
            .dataset();

    assertHas(
        current,
        """
        :w a bf:Work, bf:Text ; bf:title [ bf:mainTitle 'Emma' ] ; bf:contribution [ bf:agent [ a bf:Person ; rdfs:label 'Austen, Jane' ] ] ;
          bf:subject [ a bf:Topic ] ; bf:summary [ rdfs:label 'A matchmaker errs.' ] .
        :i a bf:Instance ; bf:instanceOf :w ; bf:provisionActivity [ a bf:Publication ; bf:date '1816' ] .
        :copy a bf:Item ; bf:itemOf :i ; bf:shelfMark [ a bf:ShelfMarkLcc ] .
        """);
    assertThat(Terms.undefined(current, Bibframe.ontology())).isEmpty();
  }
}
