package org.bibmodels.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertMarcTest {
  @Test
  void theSampleReturns(@TempDir Path folder) {
    Path output = folder.resolve("back.mrk");

    ConvertMarc.run(Path.of("odyssey.mrk"), output);

    assertThat(output)
        .content(UTF_8)
        .contains("=001  odyssey-1725", "=245  14$aThe Odyssey of Homer.");
  }
}
