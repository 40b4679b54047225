package org.bibmodels.bibframe.record;

import static com.google.common.base.Preconditions.checkArgument;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.StatementPath;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/**
 * The administrative metadata that profiles demand of a record: its identifier, who assigned it and
 * when it was made. It only fills gaps, and knows no agency or date but those that it is given.
 * Immutable.
 *
 * <pre>{@code
 * Dataset complete = RecordMetadata.identifiers().assignedBy("WaU").createdOn(today).addTo(bibframe);
 * }</pre>
 */
public final class RecordMetadata {
  private static final Pattern ADDRESS = Pattern.compile("(?i)(https?://|urn:)\\S+");
  private static final Pattern ORGANIZATION_CODE =
      Pattern.compile("(?=.*[A-Z].*[A-Z]|.*[-\\d])[A-Za-z][-:/A-Za-z\\d]{1,15}");

  private final Optional<Value> assigner;
  private final Optional<LocalDate> date;

  private RecordMetadata(Optional<Value> assigner, Optional<LocalDate> date) {
    this.assigner = assigner;
    this.date = date;
  }

  /**
   * Only an identifier, which is the IRI of the Work or the Instance, or the number that its Work
   * has.
   */
  public static RecordMetadata identifiers() {
    return new RecordMetadata(Optional.empty(), Optional.empty());
  }

  /**
   * With the agency that is responsible for the records.
   *
   * @param agency its IRI, its MARC organization code or ISIL, or its name
   * @throws IllegalArgumentException if it is blank, or a malformed IRI
   */
  public RecordMetadata assignedBy(String agency) {
    String text = agency.strip();
    checkArgument(
        !text.isEmpty(), "the assigner is empty; give an IRI, an organization code or a name");
    return new RecordMetadata(
        Optional.of(ADDRESS.matcher(text).matches() ? iri(text) : literal(text)), date);
  }

  public RecordMetadata createdOn(LocalDate day) {
    return new RecordMetadata(assigner, Optional.of(day));
  }

  /** The data with this on each Work and Instance that is catalogued in it. */
  public Dataset addTo(Dataset bibframe) {
    RecordStructure structure = RecordStructure.of(BibframeData.of(bibframe));
    Dataset.Builder complete = Dataset.builder().addAll(bibframe);
    structure
        .classes()
        .forEach(
            (resource, type) -> {
              boolean isCatalogued =
                  type.equals(BF.WORK)
                      ? !structure.isStub(resource)
                      : structure.isEdition(resource);
              if (isCatalogued && structure.data().describes(resource)) {
                complete(resource, structure.data(), complete);
              }
            });
    return complete.build();
  }

  void complete(Resource resource, BibframeData data, Dataset.Builder out) {
    List<Resource> stated =
        ImmutableList.copyOf(
            Iterables.filter(data.values(resource, BF.ADMIN_METADATA_PROP), Resource.class));
    Predicate<IRI> lacks =
        property -> stated.stream().allMatch(each -> data.values(each, property).isEmpty());
    boolean addsIdentifier = resource.isIRI() && lacks.test(BF.IDENTIFIED_BY);
    Optional<Value> agency = assigner.filter(given -> lacks.test(BF.ASSIGNER));
    Optional<LocalDate> day = date.filter(given -> lacks.test(BF.CREATION_DATE));
    if (!addsIdentifier && agency.isEmpty() && day.isEmpty()) {
      return;
    }
    Resource record =
        stated.isEmpty()
            ? AddedNodes.add(resource, BF.ADMIN_METADATA_PROP, BF.ADMIN_METADATA, out)
            : stated.get(0);
    agency.ifPresent(name -> addAssigner(record, name, out));
    day.ifPresent(each -> out.add(record, BF.CREATION_DATE, literal(each.toString(), XSD.DATE)));
    if (addsIdentifier) {
      Resource identifier = AddedNodes.add(record, BF.IDENTIFIED_BY, BF.LOCAL, out);
      out.add(
          identifier,
          RDF.VALUE,
          numberOnWork(resource, data).orElse(literal(resource.stringValue())));
      agency.ifPresent(name -> addAssigner(identifier, name, out));
    }
  }

  /** What was made of MARC has the record's number on the Work of its one Instance. */
  private static Optional<Value> numberOnWork(Resource instance, BibframeData data) {
    return data.linked(instance, BF.INSTANCE_OF).stream()
        .filter(
            work ->
                Iterables.elementsEqual(
                    data.mainAmong(data.linked(work, BF.HAS_INSTANCE)), List.of(instance)))
        .flatMap(work -> data.statements(work, BF.ADMIN_METADATA_PROP).stream())
        .flatMap(record -> record.follow(BF.IDENTIFIED_BY).stream())
        .filter(identifier -> identifier.valueIs(BF.LOCAL))
        .flatMap(identifier -> identifier.follow(RDF.VALUE).stream())
        .map(StatementPath::value)
        .findFirst();
  }

  private static void addAssigner(Resource subject, Value agency, Dataset.Builder out) {
    if (agency instanceof IRI named) {
      out.add(subject, BF.ASSIGNER, named).add(named, RDF.TYPE, BF.AGENT);
    } else {
      out.add(
          AddedNodes.add(subject, BF.ASSIGNER, BF.AGENT, out),
          ORGANIZATION_CODE.matcher(agency.stringValue()).matches() ? BF.CODE : RDFS.LABEL,
          agency);
    }
  }
}
