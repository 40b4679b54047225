package org.bibmodels.mapping.browse;

import java.util.List;
import java.util.Locale;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.internal.report.Html;
import org.bibmodels.mapping.wemi.Catalogue;
import org.bibmodels.mapping.wemi.Work;

/** One self-contained HTML page on which to search a catalogue and follow its families. */
public final class ExplorerPage {
  /** The number of editions past which a browser becomes slow. */
  public static final int DEFAULT_MOST_EDITIONS = 50_000;

  private ExplorerPage() {}

  /** The page for a catalogue of up to {@link #DEFAULT_MOST_EDITIONS} editions. */
  public static String of(Catalogue catalogue, String title) {
    return of(catalogue, title, DEFAULT_MOST_EDITIONS);
  }

  /**
   * One line that counts the Works and editions that the page lists, and the Works that records
   * only mention. The wording may change.
   */
  public static String summary(Catalogue catalogue) {
    List<Work> works = catalogue.works();
    long mentioned = works.stream().filter(Labels::isMentioned).count();
    long alone = ExplorerData.withoutWork(catalogue).count();
    long editions =
        works.stream()
            .flatMap(work -> work.manifestations().stream())
            .distinct()
            .filter(ExplorerData::isShown)
            .count();
    return String.format(
            Locale.ROOT,
            "Works: %,d; editions: %,d",
            works.size() - mentioned + alone,
            editions + alone)
        + (mentioned == 0
            ? ""
            : String.format(
                Locale.ROOT, "; further Works that are only mentioned: %,d", mentioned));
  }

  /**
   * The page, under a title.
   *
   * @throws BibmodelsException if the catalogue has more editions than this
   */
  public static String of(Catalogue catalogue, String title, int mostEditions) {
    int editions = catalogue.manifestations().size();
    if (editions > mostEditions) {
      throw new BibmodelsException(
          Problem.error(
              "too-large",
              String.format(
                  Locale.ROOT,
                  "%,d editions are more than one page holds (%,d): give fewer files, such as one collection or author at a time, or raise --max-editions",
                  editions,
                  mostEditions)));
    }
    return Html.page(
        title,
        Html.resource(ExplorerPage.class, "explorer.html")
            + "<script type=\"application/json\" id=\"catalogue\">"
            + Html.inScript(ExplorerData.of(catalogue))
            + "</script>",
        Html.resource(ExplorerPage.class, "search.js")
            + Html.resource(ExplorerPage.class, "family.js")
            + Html.resource(ExplorerPage.class, "explorer.js"));
  }
}
