package org.bibmodels.mapping.internal.bibframe;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.LcCarrier;
import org.bibmodels.bibframe.codes.LcIssuance;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.Subclasses;
import org.bibmodels.rda.codes.RdaContentType;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/**
 * The subclasses of bf:Work that a Work is stated to have, or that the rest of its record implies.
 */
public final class WorkClasses {
  private WorkClasses() {}

  public static Set<IRI> of(Resource work, RecordStructure records) {
    BibframeData data = records.data();
    Set<IRI> classes = new LinkedHashSet<>();
    data.types(work).forEach(type -> classes.addAll(data.ontology().lineage(type)));
    if (classes.stream().noneMatch(Subclasses::tellsContent)) {
      classes.addAll(byContent(work, data));
    }
    if (records.instancesOf(work).stream()
        .flatMap(each -> data.values(each, BF.ISSUANCE_PROP).stream())
        .anyMatch(issuance -> LcIssuance.find(issuance).equals(Optional.of(LcIssuance.SERIAL)))) {
      classes.add(BF.SERIAL);
    }
    return classes;
  }

  /** Those that its first content type implies; a film has sounds and text, but is a film. */
  private static List<IRI> byContent(Resource work, BibframeData data) {
    return contentTypes(work, data)
        .map(Subclasses::ofWork)
        .filter(classes -> !classes.isEmpty())
        .min(Comparator.comparing(classes -> !classes.contains(BF.MOVING_IMAGE)))
        .orElse(List.of());
  }

  /**
   * Whether an Instance's carrier is an online resource or, if it has none, its class electronic.
   */
  public static boolean isOnline(Resource instance, BibframeData data) {
    List<Value> carriers = data.values(instance, BF.CARRIER_PROP);
    return carriers.isEmpty()
        ? data.is(instance, BF.ELECTRONIC)
        : carriers.stream().anyMatch(WorkClasses::isOnline);
  }

  public static boolean isOnline(Value carrier) {
    return CodeList.named("RdaCarrierType")
        .forBibframe(carrier)
        .equals(Optional.of(LcCarrier.ONLINE_RESOURCE));
  }

  public static Stream<RdaContentType> contentTypes(Resource work, BibframeData data) {
    CodeList list = CodeList.named("RdaContentType");
    return data.values(work, BF.CONTENT_PROP).stream()
        .flatMap(
            content ->
                list.forRda(content).or(() -> data.label(content).flatMap(list::forRda)).stream())
        .filter(RdaContentType.class::isInstance)
        .map(RdaContentType.class::cast);
  }
}
