package org.bibmodels.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.Example;
import net.jqwik.api.Shrinkable;
import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.Registry;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.testkit.internal.TurtleReporting;

class FamiliesTest {
  @Example
  void aFailingFamilyShrinksToTheOneEventThatMatters() {
    Predicate<Shrinkable<Dataset>> fails =
        family -> family.value().propertyCounts().containsKey(RDAE.TRANSLATION_OF);
    Shrinkable<Dataset> smallest =
        Families.rda().generator(100).stream(new Random(1))
            .filter(fails)
            .filter(each -> each.value().size() > 80)
            .findFirst()
            .orElseThrow();
    for (Optional<Shrinkable<Dataset>> smaller = Optional.of(smallest);
        smaller.isPresent();
        smaller = smallest.shrink().filter(fails).findFirst()) {
      smallest = smaller.get();
    }

    assertThat(smallest.value().classCounts())
        .containsEntry(RDAC.WORK, 1L)
        .containsEntry(RDAC.EXPRESSION, 2L)
        .containsEntry(RDAC.MANIFESTATION, 2L);
    assertThat(new TurtleReporting().report(smallest.value()).toString()).contains("ex:text2");
  }

  @Example
  void aProfileHasTheFamiliesOfItsBase() {
    assertThat(
            Registry.installed()
                .detect(Families.in(Registry.installed().model("tib")).sample())
                .id())
        .isEqualTo("dc");
    assertThat(
            Registry.installed()
                .detect(Families.in(Registry.installed().model("libris")).sample())
                .id())
        .isEqualTo("bibframe");
  }

  @Example
  void eachModelHasFamilies() {
    assertThat(Registry.installed().models())
        .allSatisfy(
            model ->
                assertThat(Registry.installed().detect(Families.in(model).sample()))
                    .isSameAs(model));
  }
}
