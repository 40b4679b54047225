package org.bibmodels.testkit;

import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bibmodels.core.Binder;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.spi.PlainBinder;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Registry;

/**
 * The {@linkplain Laws laws} as jqwik properties, for a test class to inherit. They are seeded, so
 * a run is repeatable.
 *
 * <pre>{@code
 * class MyMappingTest implements MappingContract {
 *   public Mapping mapping() { return MY_MAPPING; }
 * }
 * }</pre>
 */
public interface MappingContract {
  /** The mapping under test. */
  Mapping mapping();

  /** The inputs; by default, families in the source model. */
  @Provide
  default Arbitrary<Dataset> inputs() {
    return Families.in(mapping().source());
  }

  @Property(seed = "1", tries = 30)
  default void orderAndLabelsChangeNothing(@ForAll("inputs") Dataset input, @ForAll Random random) {
    Laws.orderAndLabelsChangeNothing(mapping(), input, random);
  }

  @Property(seed = "2", tries = 30)
  default void threadsChangeNothing(@ForAll("inputs") Dataset input) {
    Laws.threadsChangeNothing(mapping(), input);
  }

  @Property(seed = "3", tries = 30)
  default void reportAddsUp(@ForAll("inputs") Dataset input) {
    Laws.reportAddsUp(mapping(), input);
  }

  @Property(seed = "4", tries = 30)
  default void outputIsInTheTargetModel(@ForAll("inputs") Dataset input) {
    Laws.outputIsInTheTargetModel(mapping(), input);
  }

  @Property(seed = "5", tries = 30)
  default void outputBindsWithoutLoss(@ForAll("inputs") Dataset input) {
    Laws.bindingIsLossless(targetBinder(), mapping().apply(input).dataset());
  }

  @Property(seed = "6", tries = 30)
  default void editsOfTheOutputPreserveEverythingElse(
      @ForAll("inputs") Dataset input, @ForAll Random random) {
    Laws.editsPreserveEverythingElse(targetBinder(), mapping().apply(input).dataset(), random);
  }

  /** The {@link #inputs} as real catalogues would spell them. */
  @Provide
  default Arbitrary<Dataset> untidyInputs() {
    return Families.untidy(inputs(), mapping().source());
  }

  @Property(seed = "7", tries = 30)
  default void untidyInputBreaksNoLaw(
      @ForAll("untidyInputs") Dataset input, @ForAll Random random) {
    Laws.orderAndLabelsChangeNothing(mapping(), input, random);
    Laws.reportAddsUp(mapping(), input);
    Laws.outputIsInTheTargetModel(mapping(), input);
  }

  private Binder targetBinder() {
    Ontology target = mapping().target();
    return Registry.installed().ids().contains(target.id())
        ? Registry.installed().binder(target.id())
        : PlainBinder.of(target);
  }
}
