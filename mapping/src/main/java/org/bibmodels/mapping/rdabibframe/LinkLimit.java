package org.bibmodels.mapping.rdabibframe;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Locale;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Problem;

/** Stops a strategy that is quadratic by definition before it fills the memory. */
record LinkLimit(int most) {
  static final int DEFAULT = 250_000;

  LinkLimit {
    checkArgument(most > 0, "The most links must be positive, not %s", most);
  }

  void check(long links, Cluster cluster, String instead) {
    if (links > most) {
      throw new BibmodelsException(
          Problem.error(
                  "too-many-links",
                  String.format(
                      Locale.ROOT,
                      "this Work would need %,d links, and the limit is %,d: choose %s, or raise --max-links",
                      links,
                      most,
                      instead))
              .about(cluster.source().id()));
    }
  }
}
