package org.bibmodels.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.browse.ExplorerPage;
import org.bibmodels.mapping.wemi.Catalogue;
import org.openqa.selenium.chrome.ChromeDriver;

/** The size of an explorer page, and the time from a keystroke to its results being laid out. */
final class PageSpeed {
  private static final String SLOWEST_SEARCH =
      """
      const box = document.getElementById('query');
      let slowest = 0;
      for (const query of ['a', 'the', 'history', 'united states', 'e t', 'zzzz', '']) {
        const start = performance.now();
        box.value = query;
        box.dispatchEvent(new Event('input', { bubbles: true }));
        document.body.getBoundingClientRect();
        slowest = Math.max(slowest, performance.now() - start);
      }
      return Math.round(slowest);""";

  private PageSpeed() {}

  static String measure(List<Path> inputs) throws IOException {
    Path page = Files.createTempFile("bibmodels-page", ".html");
    ChromeDriver browser = Browser.open();
    try {
      Files.writeString(
          page, ExplorerPage.of(Catalogue.of(Rdf.read(inputs.toArray(Path[]::new))), "Benchmark"));
      browser.get(page.toUri().toString());
      return String.format(
          Locale.ROOT,
          "%.1f MB; the slowest of seven searches took %s ms",
          Files.size(page) / 1e6,
          browser.executeScript(SLOWEST_SEARCH));
    } finally {
      browser.quit();
      Files.delete(page);
    }
  }
}
