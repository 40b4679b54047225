package org.bibmodels.core.spi.terms;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a property joins two parts of a record. */
public enum RecordLink {
  /** From a Work towards its editions. */
  DOWN(
      "^has (expression|instance)$|^(expression of work|manifestation of (expression|work))$"
          + "|^is (reali[sz]ed (through|in)|embodied in)$|^(realization|embodiment|work example)$"
          + "|^carriers provided by$"),
  UP(
      "^(expression|instance|realization|embodiment) of$|^work expressed$|^example of work$"
          + "|^(expression|work) manifested$|^(reali[sz]es|embodies)$"
          + "|^is (realization|embodiment|instance) of$|^comprises carriers of$"),
  /** From an edition to what only adds to it, such as a copy or an EDM aggregation. */
  TO_ANNEX("^has (item|example)$|^exemplar( of manifestation)?$|^is exemplified by$"),
  FROM_ANNEX(
      "^(item|exemplar) of$|^manifestation exemplified$|^exemplifies$|^holding for$"
          + "|^is (example|exemplar|exemplification) of$|^aggregated cho$|^proxy (for|in)$"),
  NONE("(?!)");

  private final Pattern names;

  RecordLink(String names) {
    this.names = Pattern.compile(names);
  }

  /** The link that a property is, by its name in lower-case words. */
  public static RecordLink named(String words) {
    return Stream.of(values())
        .filter(each -> each.names.matcher(words).find())
        .findFirst()
        .orElse(NONE);
  }
}
