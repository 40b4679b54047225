package org.bibmodels.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.browse.ExplorerPage;
import org.bibmodels.mapping.rdabibframe.Profile;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.bibmodels.mapping.wemi.Catalogue;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAM;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** Uses the pages as a librarian would. */
@EnabledIfSystemProperty(named = "bibmodels.browser", matches = "true")
class PagesTest {
  private static final Dataset SAMPLE =
      Rdf.read(Path.of(System.getProperty("bibmodels.root"), "examples/odyssey.ttl"));
  private static final String MARKUP = "</script><img src=x onerror=alert(1)> & <b>";
  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    browser = Browser.open();
    browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(10));
  }

  @AfterAll
  static void stop() {
    browser.quit();
  }

  private void show(String html) throws IOException {
    browser.get(Files.writeString(folder.resolve("page.html"), html).toUri().toString());
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static Object texts(String selector) {
    return browser.executeScript(
        "return [...document.querySelectorAll(arguments[0])].map(each => each.textContent)",
        selector);
  }

  private static void press(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  private static Dataset hostile() {
    return Dataset.builder()
        .add(iri("urn:m"), RDF.TYPE, RDAC.MANIFESTATION)
        .add(iri("urn:m"), RDAM.TITLE_PROPER, literal(MARKUP))
        .add(iri("urn:m"), iri("urn:p"), literal(MARKUP))
        .add(iri("urn:m"), RDAM.UNIFORM_RESOURCE_LOCATOR, iri("javascript:alert(1)"))
        .add(iri("urn:m"), RDAM.UNIFORM_RESOURCE_LOCATOR, iri("https://example.org/book"))
        .build();
  }

  @Test
  void theKeyboardAloneSearchesAndOpensAFamilyAndAnEdition() throws IOException {
    show(ExplorerPage.of(Catalogue.of(SAMPLE), "Sample"));

    press(Keys.TAB, "fagles ΟΔΥΣΣΕΙΑ");
    assertThat(texts("#results a")).isEqualTo(List.of("Odyssey"));
    press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER);
    find(".current");
    assertThat(find("#family").getText())
        .contains("translation of Greek", "The adventures of Ulysses", "adaptation of Odyssey");
    press(Keys.TAB, Keys.ENTER);
    assertThat(find(".fields").getText()).contains("Homeri opera", "Homer (author)");
  }

  @Test
  void facetsFilterAndListsAreFiled() throws IOException {
    show(ExplorerPage.of(Catalogue.of(SAMPLE), "Sample"));

    find("#order option[value=creator]").click();
    assertThat(texts("#results h2, #results a"))
        .isEqualTo(
            List.of(
                "Homer",
                "Iliad",
                "Odyssey",
                "Lamb, Charles, 1775-1834",
                "The adventures of Ulysses"));
    browser.findElement(By.xpath("//select[@id='language']/option[.='German (1)']")).click();
    assertThat(texts("#results a")).isEqualTo(List.of("Odyssey"));
    find("#query").sendKeys("lamb");
    assertThat(find("#status").getText()).startsWith("Nothing found");
  }

  @Test
  void textStaysTextAndOnlyWebAddressesAreLinks() throws IOException {
    show(ExplorerPage.of(Catalogue.of(hostile()), MARKUP));
    find("#results a").click();
    find("#family summary").click();

    assertThat(find(".fields").getText()).contains(MARKUP, "javascript:alert(1)");
    assertThat(texts(".fields a, img, b")).isEqualTo(List.of("https://example.org/book"));

    show(RdaToBibframe.defaults().apply(hostile()).report().toHtml());
    find("summary").click();

    assertThat(find("main").getText()).contains(MARKUP, "--unmapped carry");
    assertThat(texts("img, b")).isEqualTo(List.of());
  }

  @ParameterizedTest
  @CsvSource({"light, 'rgba(253, 252, 250, 1)'", "dark, 'rgba(23, 25, 28, 1)'"})
  void bothPagesFitAPhoneInEitherScheme(String scheme, String background) throws IOException {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 340, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    String fits = "return document.documentElement.scrollWidth <= innerWidth";

    show(ExplorerPage.of(Catalogue.of(SAMPLE), "Sample"));
    assertThat(browser.executeScript(fits)).isEqualTo(true);
    find("#results a").click();
    find("#family summary").click();
    find(".fields");
    assertThat(browser.executeScript(fits)).isEqualTo(true);
    assertThat(find("body").getCssValue("background-color")).isEqualTo(background);

    show(RdaToBibframe.builder().profile(Profile.CLASSIC).build().apply(SAMPLE).report().toHtml());
    find("#suppressed + details summary").click();
    assertThat(find("main").getText()).contains("--work-relations hub keeps it");
    assertThat(browser.executeScript(fits)).isEqualTo(true);
  }
}
