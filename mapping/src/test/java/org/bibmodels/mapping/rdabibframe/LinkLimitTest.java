package org.bibmodels.mapping.rdabibframe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.Turtle;
import org.junit.jupiter.api.Test;

class LinkLimitTest {
  private static final Dataset FOUR_AND_TWO =
      Turtle.of(
          ":w rdaw:expressionOfWork :a, :b, :c, :d ; rdaw:adaptedAsWork :film . :film rdaw:expressionOfWork :e, :f .");

  @Test
  void quadraticStrategiesRefuseJustPastTheirLimit() {
    assertThat(
            RdaToBibframe.builder()
                .clustering(Clustering.pairs(6))
                .workRelations(WorkRelations.fanOut(8))
                .build()
                .apply(FOUR_AND_TWO)
                .dataset())
        .isNotEmpty();
    assertThatThrownBy(
            () ->
                RdaToBibframe.builder().clustering(Clustering.pairs(5)).build().apply(FOUR_AND_TWO))
        .hasMessageContainingAll("<urn:x:w>", "6 links", "[too-many-links]");
    assertThatThrownBy(
            () ->
                RdaToBibframe.builder()
                    .workRelations(WorkRelations.fanOut(7))
                    .build()
                    .apply(FOUR_AND_TWO))
        .hasMessageContaining("8 links");
  }
}
