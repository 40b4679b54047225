package org.bibmodels.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.bibmodels.core.spi.Parallel;
import org.junit.jupiter.api.Test;

class ParallelTest {
  private static final List<Integer> NUMBERS = IntStream.range(0, 10_000).boxed().toList();

  @Test
  void resultsKeepTheOrderOfTheItems() {
    assertThat(Parallel.map(NUMBERS, String::valueOf))
        .isEqualTo(NUMBERS.stream().map(String::valueOf).toList());
  }

  @Test
  void theEarliestFailureIsThrownAsItIs() {
    assertThatThrownBy(
            () ->
                Parallel.forEach(
                    NUMBERS,
                    8,
                    number -> {
                      if (number >= 5_000) {
                        throw new OutOfMemoryError("at " + number);
                      }
                    }))
        .isInstanceOf(OutOfMemoryError.class)
        .hasMessage("at 5000");
  }

  @Test
  void aWorkerPassesItsFailureToWhoeverWaits() {
    OutOfMemoryError full = new OutOfMemoryError();
    Worker worker =
        Worker.start(
            () -> {
              throw full;
            });

    assertThatThrownBy(worker::join).isSameAs(full);
  }
}
