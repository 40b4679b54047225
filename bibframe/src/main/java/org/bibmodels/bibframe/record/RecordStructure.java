package org.bibmodels.bibframe.record;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/**
 * The Hubs, Works, Instances and Items of a dataset and the links among them. It tells what is
 * catalogued from what is only mentioned, and editions from their mere addresses. Immutable.
 */
public final class RecordStructure {
  private static final ImmutableSet<IRI> FORMS_OF_CONTENT =
      ImmutableSet.of(
          BF.TEXT,
          BF.NOTATED_MUSIC,
          BF.NOTATED_MOVEMENT,
          BF.CARTOGRAPHY,
          BF.DATASET,
          BF.STILL_IMAGE,
          BF.MOVING_IMAGE,
          BF.OBJECT,
          BF.MULTIMEDIA,
          BF.AUDIO,
          BF.MUSIC_AUDIO,
          BF.NON_MUSIC_AUDIO);
  private static final Pattern FROM_LINKING_FIELD = Pattern.compile("#Instance7[678]\\d-");
  private static final Pattern PART_OF_RECORD = Pattern.compile("[#-][^#/-]*(-\\d+)?$");

  private final BibframeData data;
  private final CoreResources core;
  private final SetMultimap<Resource, Resource> worksOfInstance = LinkedHashMultimap.create();
  private final SetMultimap<Resource, Resource> editionsOfAddress = LinkedHashMultimap.create();
  private final SetMultimap<Resource, Resource> addressesOfEdition = LinkedHashMultimap.create();
  private final Set<Resource> stubs = new HashSet<>();

  private RecordStructure(BibframeData data) {
    this.data = data;
    this.core = new CoreResources(data);
    Multimaps.invertFrom(core.instancesOfWork, worksOfInstance);
    core.instancesOfWork.asMap().values().forEach(this::findAddresses);
    Multimaps.invertFrom(editionsOfAddress, addressesOfEdition);
    core.cited.stream()
        .filter(each -> core.isWork(each) && isOnlyMentioned(each))
        .forEach(stubs::add);
  }

  public static RecordStructure of(BibframeData data) {
    return new RecordStructure(data);
  }

  private void findAddresses(Collection<Resource> instances) {
    List<Resource> mains =
        instances.stream()
            .filter(each -> !data.is(each, BFLC.SECONDARY_INSTANCE) && !isOlderAddress(each))
            .toList();
    if (mains.size() == instances.size()) {
      return;
    }
    ListMultimap<String, Resource> byRecord = Multimaps.index(mains, RecordStructure::recordOf);
    for (Resource instance : instances) {
      if ((data.is(instance, BFLC.SECONDARY_INSTANCE) && has(instance, BF.ELECTRONIC_LOCATOR))
          || isOlderAddress(instance)) {
        editionsOfAddress.putAll(
            instance,
            byRecord.containsKey(recordOf(instance)) ? byRecord.get(recordOf(instance)) : mains);
      }
    }
  }

  /**
   * Before there was a class for it, only its IRI showed that an Instance came from a link field.
   */
  private boolean isOlderAddress(Resource instance) {
    return instance.stringValue().contains("#Instance856-")
        && !has(instance, BF.PROVISION_ACTIVITY_PROP)
        && has(instance, BF.HAS_ITEM);
  }

  /** Converters mint the IRIs of one record as fragments of one address. */
  private static String recordOf(Resource resource) {
    return resource.isBNode()
        ? ""
        : PART_OF_RECORD.matcher(resource.stringValue()).replaceFirst("");
  }

  private boolean isOnlyMentioned(Resource work) {
    return data.describes(work)
        && expressionsOf(work).isEmpty()
        && !has(work, BF.ADMIN_METADATA_PROP)
        && !has(work, RdaMarks.STANDS_FOR)
        && (isHub(work)
            || (!tellsContent(work)
                && !standsAlone(work)
                && expressedBy(work).isEmpty()
                && instancesOf(work).stream().allMatch(this::isBare)));
  }

  /** A Work with an address and a language of its own is described for its own sake. */
  private boolean standsAlone(Resource work) {
    return work.isIRI() && !work.stringValue().contains("#") && has(work, BF.LANGUAGE_PROP);
  }

  private boolean isBare(Resource instance) {
    if (!has(instance, BF.TITLE_PROP)) {
      return FROM_LINKING_FIELD.matcher(instance.stringValue()).find();
    }
    return Stream.of(
            BF.CARRIER_PROP,
            BF.MEDIA_PROP,
            BF.ISSUANCE_PROP,
            BF.PROVISION_ACTIVITY_PROP,
            BF.ADMIN_METADATA_PROP,
            BF.HAS_ITEM)
        .noneMatch(property -> has(instance, property));
  }

  private boolean has(Resource resource, IRI property) {
    return !data.values(resource, property).isEmpty();
  }

  public BibframeData data() {
    return data;
  }

  /** Each Hub, Work, Instance and Item with that class, whether it is stated or implied. */
  public Map<Resource, IRI> classes() {
    return Collections.unmodifiableMap(core.classes);
  }

  /** Whether a resource is a Work or a Hub. */
  public boolean isWork(Value resource) {
    return core.isWork(resource);
  }

  public boolean isHub(Value resource) {
    return BF.HUB.equals(core.classes.get(resource));
  }

  /** Whether a Work says what form its content has, by a content type or by its class. */
  public boolean tellsContent(Resource work) {
    return has(work, BF.CONTENT_PROP) || !Collections.disjoint(FORMS_OF_CONTENT, data.types(work));
  }

  public Set<Resource> instancesOf(Resource work) {
    return Collections.unmodifiableSet(core.instancesOfWork.get(work));
  }

  public Set<Resource> worksOf(Resource instance) {
    return Collections.unmodifiableSet(worksOfInstance.get(instance));
  }

  /** The Works that a Hub or a Work has as its expressions. */
  public Set<Resource> expressionsOf(Resource work) {
    return Collections.unmodifiableSet(core.expressionsOf.get(work));
  }

  /** The Hubs and Works that a Work is an expression of. */
  public Set<Resource> expressedBy(Resource work) {
    return Collections.unmodifiableSet(core.expressedBy.get(work));
  }

  /** Every relationship from one resource to another. */
  public List<Relationship> relationships() {
    return Collections.unmodifiableList(core.relationships);
  }

  /** The resources that are described as being of two of the four classes. */
  public List<Problem> problems() {
    return Collections.unmodifiableList(core.problems);
  }

  /**
   * Whether a Work, or the Instance of such Works, only stands for a title that a record mentions.
   */
  public boolean isStub(Resource resource) {
    return stubs.contains(resource)
        || (!worksOf(resource).isEmpty() && stubs.containsAll(worksOf(resource)));
  }

  /** Whether a resource is an Instance that is catalogued in its own right. */
  public boolean isEdition(Resource resource) {
    return BF.INSTANCE.equals(core.classes.get(resource))
        && !editionsOfAddress.containsKey(resource)
        && !isStub(resource);
  }

  /** The editions that a secondary Instance only gives an address of. */
  public Set<Resource> addressedBy(Resource secondary) {
    return Collections.unmodifiableSet(editionsOfAddress.get(secondary));
  }

  /** The editions that a resource is or belongs to. */
  public List<Resource> editionsOf(Resource resource) {
    IRI type = core.classes.get(resource);
    Collection<Resource> instances =
        BF.ITEM.equals(type)
            ? data.linked(resource, BF.ITEM_OF)
            : BF.INSTANCE.equals(type) ? Set.of(resource) : instancesOf(resource);
    return instances.stream()
        .flatMap(
            each ->
                editionsOfAddress.containsKey(each) ? addressedBy(each).stream() : Stream.of(each))
        .filter(this::isEdition)
        .distinct()
        .toList();
  }

  /** An edition, the secondary Instances that give its addresses, and the Items of both. */
  public List<Resource> holdersOfLinks(Resource edition) {
    return Stream.concat(Stream.of(edition), addressesOfEdition.get(edition).stream())
        .flatMap(
            instance ->
                Stream.concat(Stream.of(instance), data.linked(instance, BF.HAS_ITEM).stream()))
        .toList();
  }
}
