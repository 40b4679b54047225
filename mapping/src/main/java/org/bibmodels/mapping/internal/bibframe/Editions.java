package org.bibmodels.mapping.internal.bibframe;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.rdabibframe.internal.Subclasses;
import org.bibmodels.rda.codes.RdaContentType;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/**
 * Sorts the resources of BIBFRAME data into editions, their mere addresses, and titles that are
 * only mentioned.
 */
public final class Editions {
  public final CoreResources core;
  private final Source source;
  private final SetMultimap<Resource, Resource> worksOfInstance = LinkedHashMultimap.create();
  private final SetMultimap<Resource, Resource> editionsOfAddress = LinkedHashMultimap.create();
  private final SetMultimap<Resource, Resource> addressesOfEdition = LinkedHashMultimap.create();
  private final Set<Resource> stubs = new HashSet<>();

  public Editions(Source source, Plan.Builder plan) {
    this.source = source;
    this.core = new CoreResources(source, plan);
    Multimaps.invertFrom(core.instancesOfWork, worksOfInstance);
    core.instancesOfWork.asMap().values().forEach(this::findAddresses);
    Multimaps.invertFrom(editionsOfAddress, addressesOfEdition);
    core.links.stream()
        .filter(link -> isStub(link.to(), link.from()))
        .forEach(link -> stubs.add(link.to()));
    core.classes.keySet().stream()
        .filter(
            each ->
                core.cited.contains(each)
                    && core.isWork(each)
                    && core.instancesOfWork.get(each).isEmpty()
                    && core.expressionsOf.get(each).isEmpty()
                    && isBare(each))
        .forEach(stubs::add);
  }

  private void findAddresses(Collection<Resource> instances) {
    List<Resource> mains =
        instances.stream().filter(each -> !source.is(each, BFLC.SECONDARY_INSTANCE)).toList();
    ListMultimap<String, Resource> byRecord = Multimaps.index(mains, Editions::recordOf);
    for (Resource instance : instances) {
      if (source.is(instance, BFLC.SECONDARY_INSTANCE)
          && !source.values(instance, BF.ELECTRONIC_LOCATOR).isEmpty()) {
        editionsOfAddress.putAll(
            instance,
            byRecord.containsKey(recordOf(instance)) ? byRecord.get(recordOf(instance)) : mains);
      }
    }
  }

  /** Converters mint the IRIs of one record as fragments of one address. */
  private static String recordOf(Resource resource) {
    return resource.isBNode()
        ? ""
        : resource.stringValue().replaceFirst("[#-][^#/-]*(-\\d+)?$", "");
  }

  private boolean isStub(Resource cited, Resource citing) {
    return core.isWork(cited)
        && isBare(cited)
        && (cited.isBNode()
            || (cited.stringValue().contains("#") && recordOf(cited).equals(recordOf(citing))));
  }

  private boolean isBare(Resource work) {
    boolean standsAlone =
        work.isIRI()
            && !work.stringValue().contains("#")
            && !source.values(work, BF.LANGUAGE_PROP).isEmpty();
    return !standsAlone
        && Stream.of(BF.ADMIN_METADATA_PROP, BF.CONTENT_PROP)
            .allMatch(property -> source.values(work, property).isEmpty());
  }

  /**
   * Whether a Work, or the Instance of such a Work, only stands for a title that another record
   * mentions.
   */
  public boolean isStub(Resource resource) {
    return stubs.contains(resource)
        || (!worksOf(resource).isEmpty() && stubs.containsAll(worksOf(resource)));
  }

  /** Whether an Instance is catalogued in its own right. */
  public boolean isEdition(Resource resource) {
    return BF.INSTANCE.equals(core.classes.get(resource))
        && !editionsOfAddress.containsKey(resource)
        && !isStub(resource);
  }

  public Set<Resource> worksOf(Resource instance) {
    return worksOfInstance.get(instance);
  }

  /** The editions that a secondary Instance gives an address of. */
  public Set<Resource> addressedBy(Resource secondary) {
    return editionsOfAddress.get(secondary);
  }

  /** The editions that a resource is or belongs to. */
  public List<Resource> of(Resource resource) {
    IRI type = core.classes.get(resource);
    Collection<Resource> instances =
        BF.ITEM.equals(type)
            ? source.linked(resource, BF.ITEM_OF)
            : BF.INSTANCE.equals(type) ? Set.of(resource) : core.instancesOfWork.get(resource);
    return instances.stream()
        .flatMap(
            each ->
                editionsOfAddress.containsKey(each) ? addressedBy(each).stream() : Stream.of(each))
        .filter(this::isEdition)
        .distinct()
        .toList();
  }

  /** An edition, its secondary Instances and their Items, where they have an address. */
  public List<Resource> addressHolders(Resource edition) {
    return Stream.concat(Stream.of(edition), addressesOfEdition.get(edition).stream())
        .flatMap(
            instance ->
                Stream.concat(Stream.of(instance), source.linked(instance, BF.HAS_ITEM).stream()))
        .filter(each -> !Address.on(each, source).isEmpty())
        .toList();
  }

  /**
   * The subclasses of bf:Work that a Work is stated to have, or that its content types and its
   * Instances' issuance imply.
   */
  public Set<IRI> classesOf(Resource work) {
    Set<IRI> classes = new LinkedHashSet<>();
    source.types(work).forEach(type -> classes.addAll(source.ontology().lineage(type)));
    for (Value content : source.values(work, BF.CONTENT_PROP)) {
      CodeList list = CodeList.named("RdaContentType");
      if (list.forRda(content).or(() -> source.label(content).flatMap(list::forRda)).orElse(null)
              instanceof RdaContentType known
          && classes.stream().noneMatch(Subclasses::tellsContent)) {
        classes.addAll(Subclasses.ofWork(known));
      }
    }
    if (core.instancesOfWork.get(work).stream()
        .flatMap(each -> source.values(each, BF.ISSUANCE_PROP).stream())
        .anyMatch(issuance -> issuance.stringValue().endsWith("/issuance/serl"))) {
      classes.add(BF.SERIAL);
    }
    return classes;
  }
}
