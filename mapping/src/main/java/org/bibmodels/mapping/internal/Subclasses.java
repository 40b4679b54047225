package org.bibmodels.mapping.internal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.ListMultimap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.LcCarrier;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.rda.codes.RdaContentType;
import org.bibmodels.rda.codes.RdaExtensionPlan;
import org.eclipse.rdf4j.model.IRI;

/** What content types, carriers and extension plans say about BIBFRAME's subclasses, and back. */
public final class Subclasses {
  private static final ListMultimap<RdaContentType, IRI> OF_WORK = ArrayListMultimap.create();
  private static final Map<IRI, RdaContentType> CONTENT = new HashMap<>();
  private static final BiMap<IRI, RdaExtensionPlan> PLANS = HashBiMap.create();

  static {
    for (Row row : Classes.TABLE.rows("content-types")) {
      RdaContentType content = RdaContentType.valueOf(row.left().word());
      OF_WORK.put(content, row.right().term());
      if (row.backward()) {
        CONTENT.put(row.right().term(), content);
      }
    }
    for (Row row : Classes.TABLE.rows("extension-plans")) {
      PLANS.put(row.right().term(), RdaExtensionPlan.valueOf(row.left().word()));
    }
  }

  private Subclasses() {}

  /** The subclasses of bf:Work for a content type, the broadest first. */
  public static List<IRI> ofWork(RdaContentType content) {
    return List.copyOf(OF_WORK.get(content));
  }

  /** The subclass of bf:Instance that a content type implies. */
  public static Optional<IRI> ofInstance(RdaContentType content) {
    return content.label().contains("tactile")
        ? Optional.of(BF.TACTILE)
        : content.label().startsWith("computer") ? Optional.of(BF.ELECTRONIC) : Optional.empty();
  }

  /** The subclass of bf:Instance for a carrier; LC's codes start with the letter of the medium. */
  public static Optional<IRI> ofInstance(LcCarrier carrier) {
    return carrier == LcCarrier.VOLUME
        ? Optional.of(BF.PRINT)
        : carrier.code().startsWith("c")
            ? Optional.of(BF.ELECTRONIC)
            : carrier.code().startsWith("h") ? Optional.of(BF.MICROFORM) : Optional.empty();
  }

  /** The content type to assume for a subclass of bf:Work, where there is a usual one. */
  public static Optional<RdaContentType> contentOf(IRI workClass) {
    return Optional.ofNullable(CONTENT.get(workClass));
  }

  /** Whether a subclass of bf:Work tells the form of content. */
  public static boolean tellsContent(IRI workClass) {
    return OF_WORK.containsValue(workClass);
  }

  public static Optional<RdaExtensionPlan> planOf(IRI workClass) {
    return Optional.ofNullable(PLANS.get(workClass));
  }

  /** The subclass of bf:Work that says just as much as a plan, if there is one. */
  public static Optional<IRI> ofWork(RdaExtensionPlan plan) {
    return Optional.ofNullable(PLANS.inverse().get(plan));
  }
}
