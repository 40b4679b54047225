package org.bibmodels.bibframe.record;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.BfHub;
import org.bibmodels.bibframe.BfInstance;
import org.bibmodels.bibframe.BfItem;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.core.EntityType;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.LinkPurpose;
import org.bibmodels.core.values.Texts;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/**
 * An Instance with its Works and Items, as a catalogue record. Immutable and thread-safe. Each
 * value prints as its text, without ISBD punctuation.
 *
 * <pre>{@code
 * for (BibRecord book : BibRecord.allIn(Rdf.read(file))) {
 *   System.out.println(book.mainTitle() + " " + book.contributors() + " " + book.isbns());
 * }
 * }</pre>
 */
public final class BibRecord {
  private final RecordStructure structure;
  private final BibframeData data;
  private final Resource instance;

  private BibRecord(RecordStructure structure, Resource instance) {
    this.structure = structure;
    this.data = structure.data();
    this.instance = instance;
  }

  /**
   * A record for each described Instance that is neither secondary nor only mentioned in another.
   */
  public static List<BibRecord> allIn(Dataset dataset) {
    BibframeData data = BibframeData.of(dataset);
    RecordStructure structure = RecordStructure.of(data);
    return structure.classes().keySet().stream()
        .filter(
            each ->
                structure.isEdition(each)
                    && data.describes(each)
                    && !data.is(each, BFLC.SECONDARY_INSTANCE))
        .map(each -> new BibRecord(structure, each))
        .toList();
  }

  public BfInstance instance() {
    return BfInstance.TYPE.view(data.dataset().describe(instance));
  }

  /** The Work, or the several that an aggregate has. */
  public List<BfWork> works() {
    return view(structure.worksOf(instance).stream(), BfWork.TYPE);
  }

  public List<BfHub> hubs() {
    return view(
        structure.worksOf(instance).stream()
            .flatMap(work -> structure.expressedBy(work).stream())
            .filter(structure::isHub),
        BfHub.TYPE);
  }

  public List<BfItem> items() {
    return view(data.linked(instance, BF.HAS_ITEM).stream(), BfItem.TYPE);
  }

  private <T extends Entity> List<T> view(Stream<Resource> resources, EntityType<T> type) {
    return resources.distinct().map(data.dataset()::describe).map(type::view).toList();
  }

  /** The Instance's title or, if it has none, the Work's. */
  public Optional<Title> mainTitle() {
    return read(data::titles).filter(title -> !title.isVariant()).findFirst();
  }

  /** The titles that the Instance and the Work mark as variant, parallel or the like. */
  public List<Title> variantTitles() {
    return read(data::titles).filter(Title::isVariant).distinct().toList();
  }

  /** The primary contributor first, and the others by name, as RDF keeps no order. */
  public List<Contributor> contributors() {
    return read(data::contributors)
        .sorted(
            Comparator.<Contributor, Boolean>comparing(each -> !each.isPrimary())
                .thenComparing(Contributor::toString))
        .toList();
  }

  /** The primary contributor, and those whose role is that of an author or a creator. */
  public List<Contributor> authors() {
    return contributors().stream()
        .filter(
            each ->
                each.isPrimary()
                    || !Collections.disjoint(
                        each.relators(), List.of(Relator.AUTHOR, Relator.CREATOR)))
        .filter(distinctBy(each -> Texts.fold(each.toString())))
        .toList();
  }

  /** Every publication, production, distribution and manufacture. */
  public List<Provision> provisions() {
    return data.statements(instance, BF.PROVISION_ACTIVITY_PROP).stream()
        .map(Provision::of)
        .toList();
  }

  /** Of several publications, the first that names a publisher, and of those the earliest. */
  public Optional<Provision> publication() {
    return publications()
        .min(
            Comparator.<Provision, Boolean>comparing(each -> each.agents().isEmpty())
                .thenComparing(each -> each.year().orElse("unknown")));
  }

  /** The year of publication, as {@link Provision#dateOf} chooses it. */
  public Optional<String> year() {
    return Provision.dateOf(publications().toList()).flatMap(date -> date.asDate().year());
  }

  private Stream<Provision> publications() {
    return provisions().stream().filter(each -> each.kind().equals(BF.PUBLICATION));
  }

  /** The identifiers of the Instance and the Work, also those that are not valid. */
  public List<Identifier> identifiers() {
    return statements(BF.IDENTIFIED_BY)
        .flatMap(each -> Identifier.allOf(each).stream())
        .distinct()
        .toList();
  }

  /**
   * The ISBNs that are not cancelled and whose check digit is right; each prints as digits alone.
   */
  public List<Identifier> isbns() {
    return identifiers().stream()
        .flatMap(each -> each.asIsbn().stream())
        .filter(distinctBy(Identifier::text))
        .toList();
  }

  /** The languages of the content, without those of an original or a summary. */
  public List<Language> languages() {
    return statements(BF.LANGUAGE_PROP)
        .flatMap(each -> Language.allOf(each).stream())
        .filter(each -> !each.toString().isEmpty() && !each.isFaultyCode())
        .filter(distinctBy(Language::toString))
        .toList();
  }

  public List<RecordValue> subjects() {
    return statements(BF.SUBJECT).map(RecordValue::of).distinct().toList();
  }

  /** The series as transcribed and as headings, each with its numbering. */
  public List<Relationship> series() {
    return Stream.concat(
            statements(BF.SERIES_STATEMENT).flatMap(each -> Relationship.allOf(each).stream()),
            read(data::relationships))
        .filter(each -> each.type().property().equals(BF.HAS_SERIES))
        .filter(distinctBy(each -> Texts.fold(each + " " + each.numbers())))
        .toList();
  }

  /** The links on the Instance, on its secondary Instances, on their Items and on the Work. */
  public List<Link> links(LinkPurpose purpose) {
    return Stream.concat(
            structure.holdersOfLinks(instance).stream(), structure.worksOf(instance).stream())
        .flatMap(each -> data.links(each, purpose).stream())
        .filter(distinctBy(Link::url))
        .toList();
  }

  /**
   * The terms of use and access of the Instance and the Work. Those of a copy stay with its Item.
   */
  public List<RecordValue> rights() {
    return statements(BF.USAGE_AND_ACCESS_POLICY_PROP).map(RecordValue::of).distinct().toList();
  }

  private Stream<StatementPath> statements(IRI property) {
    return read(each -> data.statements(each, property));
  }

  private <T> Stream<T> read(Function<Resource, List<T>> reading) {
    return Stream.concat(Stream.of(instance), structure.worksOf(instance).stream())
        .flatMap(each -> reading.apply(each).stream());
  }

  private static <T> Predicate<T> distinctBy(Function<T, Object> key) {
    Set<Object> seen = new HashSet<>();
    return each -> seen.add(key.apply(each));
  }

  /** The main title, or else the Instance's identifier. */
  @Override
  public String toString() {
    return mainTitle().map(Title::toString).orElse(instance.stringValue());
  }
}
