package org.bibmodels.examples;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Result;
import org.bibmodels.testkit.BibAssertions;
import org.bibmodels.testkit.Laws;
import org.bibmodels.testkit.MappingContract;

class LocalPracticeTest implements MappingContract {
  @Override
  public Mapping mapping() {
    return LocalPractice.TO_BIBFRAME;
  }

  @Property(seed = "1", tries = 50)
  void theGroupingSurvives(@ForAll("inputs") Dataset family) {
    Laws.roundTripKeepsTheGrouping(mapping(), LocalPractice.TO_RDA, family);
  }

  @Property(seed = "1", tries = 50)
  void nothingIsUnmapped(@ForAll("inputs") Dataset family) {
    Result result = mapping().apply(family);

    BibAssertions.assertThat(result.report()).hasCount(Outcome.UNMAPPED, 0);
    BibAssertions.assertThat(result.dataset()).usesOnlyTermsOf(Bibframe.ontology());
  }
}
