package org.bibmodels.mapping.rdabibframe;

import java.util.Set;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.mapping.rdabibframe.internal.torda.CreatorTitleKey;

/**
 * Recognizes one Work in descriptions that do not link to each other. Must be a pure function.
 *
 * <pre>{@code
 * WorkKey sameAuthority = work -> work.sameAs().stream().map(Value::stringValue).collect(toSet());
 * BibframeToRda.builder().grouping(Grouping.keys(sameAuthority));
 * }</pre>
 */
@FunctionalInterface
public interface WorkKey {
  /**
   * The keys of a description. Those that share a key become one RDA Work, and the report quotes
   * the key as its evidence. No key means no join. If a group's Hubs have keys, the keys of its
   * other members never join it to another group with such Hubs.
   *
   * @param work a {@code bf:Work}, or a {@code bf:Hub} viewed as one
   */
  Set<String> keysOf(BfWork work);

  /**
   * The primary contributor and the title, without regard to Unicode form, case, diacritics, ISBD
   * punctuation and leading articles. A description with no primary contributor, or with a
   * collective title such as "Poems", has no key.
   */
  static WorkKey creatorAndTitle() {
    return CreatorTitleKey::keysOf;
  }
}
