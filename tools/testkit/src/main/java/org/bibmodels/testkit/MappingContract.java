package org.bibmodels.testkit;

import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Registry;
import org.bibmodels.rda.Rda;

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
    Laws.bindingIsLossless(
        Registry.installed().ids().contains(mapping().target().id())
            ? Registry.installed().binder(mapping().target().id())
            : Rda.binder(),
        mapping().apply(input).dataset());
  }
}
