package org.bibmodels.bibframe.record;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.Suppliers;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.io.BaseEncoding;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.core.io.RecordFiles;
import org.bibmodels.core.spi.BlankNodes;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Writes BIBFRAME as editors and library systems load it: a self-contained, nested document for
 * each Instance, with one Work beside it at the top. An Instance of several Works gets an
 * aggregating Work, and a record without an identifier gets one; {@link RecordMetadata} adds more.
 * Immutable.
 *
 * <pre>{@code
 * BibframeRecords.of(bibframe).write(Path.of("records.zip"), RdfSyntax.RDFXML);
 * }</pre>
 */
public final class BibframeRecords {
  /** The name of the file for {@link #rest}. It is Turtle, so that it is not taken for a record. */
  public static final String REST_FILE = "other-resources.ttl";

  private final RecordStructure structure;
  private final BibframeData data;
  private final List<Resource> instances = new ArrayList<>();
  private final SetMultimap<Resource, Resource> secondaries = LinkedHashMultimap.create();
  private final Set<Resource> inRecords = new HashSet<>();
  private final Supplier<Dataset> rest = Suppliers.memoize(this::findRest);

  private BibframeRecords(Dataset bibframe) {
    structure = RecordStructure.of(BibframeData.of(bibframe));
    data = structure.data();
    structure.classes().keySet().stream()
        .filter(
            each -> BF.INSTANCE.equals(structure.classes().get(each)) && !structure.isStub(each))
        .sorted(bibframe.order())
        .forEach(this::assign);
    instances.forEach(each -> inRecords.addAll(resourcesOf(each)));
  }

  /** The records in some data. Their blank Hubs, Works and Instances get IRIs, to link them by. */
  public static BibframeRecords of(Dataset bibframe) {
    BibframeRecords records = new BibframeRecords(bibframe);
    List<Resource> blank =
        records.inRecords.stream()
            .filter(
                each -> each.isBNode() && !BF.ITEM.equals(records.structure.classes().get(each)))
            .sorted(bibframe.order())
            .toList();
    return blank.isEmpty() ? records : new BibframeRecords(named(blank, bibframe));
  }

  private static Dataset named(List<Resource> blank, Dataset bibframe) {
    String scope = BaseEncoding.base16().encode(BlankNodes.scopeOf(bibframe));
    Map<Value, Value> names = new HashMap<>();
    for (Resource node : blank) {
      names.put(
          node, iri("urn:uuid:" + UUID.nameUUIDFromBytes((scope + names.size()).getBytes(UTF_8))));
    }
    Dataset.Builder renamed = Dataset.builder();
    bibframe.namespaces().forEach(renamed::namespace);
    for (Statement each : bibframe) {
      renamed.add(
          (Resource) names.getOrDefault(each.getSubject(), each.getSubject()),
          each.getPredicate(),
          names.getOrDefault(each.getObject(), each.getObject()));
    }
    return renamed.build();
  }

  private void assign(Resource instance) {
    Set<Resource> mains = new LinkedHashSet<>(structure.addressedBy(instance));
    if (mains.isEmpty() && data.is(instance, BFLC.SECONDARY_INSTANCE)) {
      structure.worksOf(instance).forEach(work -> mains.addAll(structure.instancesOf(work)));
      mains.removeIf(each -> data.is(each, BFLC.SECONDARY_INSTANCE) || !structure.isEdition(each));
    }
    if (mains.isEmpty()) {
      instances.add(instance);
    }
    mains.forEach(main -> secondaries.put(main, instance));
  }

  private Set<Resource> resourcesOf(Resource instance) {
    Set<Resource> own = new LinkedHashSet<>(List.of(instance));
    own.addAll(secondaries.get(instance));
    List.copyOf(own).forEach(each -> own.addAll(data.linked(each, BF.HAS_ITEM)));
    for (Resource work : structure.worksOf(instance)) {
      own.add(work);
      structure.expressedBy(work).stream().filter(structure::isHub).forEach(own::add);
    }
    return own;
  }

  private Set<Statement> statementsOf(Resource instance) {
    return new RecordCut(structure, resourcesOf(instance), inRecords::contains).statements;
  }

  /** The Instances that have a record: all but the secondary ones and those only mentioned. */
  public List<Resource> instances() {
    return Collections.unmodifiableList(instances);
  }

  /**
   * The record of one of the {@link #instances}.
   *
   * @throws IllegalArgumentException if the syntax is not RDF/XML or JSON-LD, or there is no such
   *     record
   */
  public String toText(Resource instance, RdfSyntax syntax) {
    checkArgument(
        Collections.binarySearch(instances, instance, data.dataset().order()) >= 0,
        "%s is no Instance with a record of its own",
        instance);
    Dataset.Builder record = builder().addAll(statementsOf(instance));
    List<Resource> tops = new ArrayList<>(List.of(instance));
    Set<Resource> works = structure.worksOf(instance);
    Optional<Resource> work = AggregatingWork.stated(structure, instance);
    if (work.isPresent()) {
      // Programs look for these by their class and their link, not by what would imply them.
      record.add(work.get(), RDF.TYPE, structure.isHub(work.get()) ? BF.HUB : BF.WORK);
      record.add(instance, BF.INSTANCE_OF, work.get());
      tops.add(0, work.get());
    } else if (!works.isEmpty()) {
      AggregatingWork aggregate = new AggregatingWork(structure, instance, record);
      aggregate.write();
      tops.add(0, aggregate.id);
    }
    record.add(instance, RDF.TYPE, BF.INSTANCE);
    Stream.concat(Stream.of(instance), works.stream())
        .forEach(each -> RecordMetadata.identifiers().complete(each, data, record));
    for (Resource secondary : secondaries.get(instance)) {
      if (data.is(secondary, BFLC.SECONDARY_INSTANCE)) {
        tops.add(secondary);
      }
    }
    linkDown(instance, record);
    return Rdf.toNestedString(record.build(), tops, syntax);
  }

  /** What only points up to the record would be left beside it, and not nested. */
  private void linkDown(Resource instance, Dataset.Builder record) {
    for (Resource member : resourcesOf(instance)) {
      if (BF.INSTANCE.equals(structure.classes().get(member))) {
        data.linked(member, BF.HAS_ITEM).forEach(item -> record.add(member, BF.HAS_ITEM, item));
        Sets.intersection(structure.worksOf(member), structure.worksOf(instance))
            .forEach(
                work ->
                    record.add(work, BF.HAS_INSTANCE, member).add(member, BF.INSTANCE_OF, work));
      } else {
        structure.expressedBy(member).stream()
            .filter(hub -> structure.isHub(hub) && !structure.isHub(member))
            .forEach(hub -> record.add(member, BF.EXPRESSION_OF, hub));
      }
    }
  }

  /** What belongs to no record, such as a Work without an Instance that no record mentions. */
  public Dataset rest() {
    return rest.get();
  }

  private Dataset findRest() {
    Dataset all = data.dataset();
    BitSet inSomeRecord = new BitSet();
    instances.forEach(
        each -> statementsOf(each).forEach(kept -> inSomeRecord.set(all.indexOf(kept))));
    Deque<Statement> unread = new ArrayDeque<>();
    for (int i = inSomeRecord.nextClearBit(0);
        i < all.size();
        i = inSomeRecord.nextClearBit(i + 1)) {
      unread.add(all.statements().get(i));
    }
    // A blank node cannot be looked up in another file.
    Set<Value> seen = new HashSet<>();
    Dataset.Builder others = builder();
    for (Statement next = unread.poll(); next != null; next = unread.poll()) {
      others.add(next);
      if (next.getObject() instanceof BNode node && seen.add(node)) {
        unread.addAll(all.about(node));
      }
    }
    return others.build();
  }

  private Dataset.Builder builder() {
    Dataset.Builder builder = Dataset.builder();
    Bibframe.ontology().namespaces().forEach(builder::namespace);
    data.dataset().namespaces().forEach(builder::namespace);
    return builder;
  }

  /**
   * Writes a file for each record, and {@value #REST_FILE} if anything is left.
   *
   * @param target as for {@link RecordFiles#write}
   * @throws IllegalArgumentException if the syntax is not RDF/XML or JSON-LD
   */
  public void write(Path target, RdfSyntax syntax) {
    RecordFiles.write(target, files(syntax).stream());
  }

  /** What {@link #write} writes, for those who gather the files of several datasets. */
  public List<RecordFiles.File> files(RdfSyntax syntax) {
    checkArgument(
        syntax == RdfSyntax.RDFXML || syntax == RdfSyntax.JSONLD,
        "Records are RDF/XML or JSON-LD, not %s",
        syntax.label());
    List<RecordFiles.File> files =
        new ArrayList<>(
            RecordFiles.filesOf(
                instances,
                syntax == RdfSyntax.RDFXML ? "rdf" : "jsonld",
                instance -> toText(instance, syntax)));
    if (!rest().isEmpty()) {
      files.add(RecordFiles.File.named(REST_FILE, Rdf.toString(rest(), RdfSyntax.TURTLE)));
    }
    return files;
  }
}
