package org.bibmodels.marc.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.bibmodels.bibframe.BF;
import org.bibmodels.mapping.RuleTable;

/** The part of a record on which a row's path starts. */
public enum Level {
  WORK,
  INSTANCE,
  ITEM,
  METADATA;

  static Level of(RuleTable.Line line) {
    Level level =
        Map.of(BF.WORK, WORK, BF.INSTANCE, INSTANCE, BF.ITEM, ITEM, BF.ADMIN_METADATA, METADATA)
            .get(line.termOf("on").orElse(BF.INSTANCE));
    line.require(level != null, "on= takes bf:Work, bf:Instance, bf:Item or bf:AdminMetadata");
    return requireNonNull(level);
  }
}
