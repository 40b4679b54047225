package org.bibmodels.marc.internal.tobibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Rule;
import org.bibmodels.marc.internal.MarcTerms;
import org.bibmodels.marc.internal.RecordStatements;
import org.bibmodels.marc.internal.table.Crosswalk;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** The plan and the rules from MARC to BIBFRAME. Each record is converted by itself. */
public final class MarcRules {
  /** Converts what rows cannot say, and returns the nodes that the field's detail rows describe. */
  private interface FieldReader {
    List<Node> read(Conversion conversion, SourceField source);
  }

  private static final ImmutableMap<String, FieldReader> READERS = readers();

  private MarcRules() {}

  private static ImmutableMap<String, FieldReader> readers() {
    Map<String, FieldReader> readers = new HashMap<>();
    BiConsumer<String, FieldReader> add =
        (tags, reader) -> Splitter.on(' ').split(tags).forEach(tag -> readers.put(tag, reader));
    add.accept("033 045 046 047 048 052 306 336 337 338 362 363", CodedFields::read);
    add.accept("035", ControlNumbers::read);
    add.accept("100 110 111 700 710 711 720", HeadingFields::name);
    add.accept("130 240", HeadingFields::uniformTitle);
    add.accept("730", HeadingFields::relatedWork);
    add.accept("245", TitleFields::read);
    add.accept("260 261 262 264", ProvisionFields::read);
    add.accept("400 410 411 440 490 800 810 811 830 840", SeriesFields::read);
    add.accept("600 610 611 630 647 648 650 651 654 655 656 657 658", SubjectFields::read);
    add.accept("662 752", SubjectFields::hierarchicalPlace);
    add.accept("740", LinkingEntries::uncontrolled);
    add.accept("758", LinkingEntries::resourceIdentifier);
    add.accept("850 852", CopyFields::read);
    add.accept("856 857", LinkFields::read);
    return ImmutableMap.copyOf(readers);
  }

  public static void plan(Dataset source, Ontology ontology, Plan.Builder plan) {
    plan.countInOutput(BF.HUB).countInOutput(BF.ITEM);
    for (Statement typed : source.pointingTo(MarcTerms.RECORD, RDF.TYPE::equals)) {
      Resource id = typed.getSubject();
      plan.entity(id, MarcTerms.RECORD)
          .counterpart(id, partOf(id, "#Instance"), BF.INSTANCE)
          .counterpart(id, partOf(id, "#Work"), BF.WORK);
    }
    for (Statement typed : source.pointingTo(MarcTerms.HOLDINGS, RDF.TYPE::equals)) {
      plan.entity(typed.getSubject(), MarcTerms.HOLDINGS)
          .counterpart(typed.getSubject(), typed.getSubject(), BF.ITEM);
    }
  }

  /** A record's resource whose IRI goes on with a suffix, such as {@code #Work}. */
  static Resource partOf(Resource record, String suffix) {
    String id = record.stringValue();
    return record.isIRI()
        ? SimpleValueFactory.getInstance()
            .createIRI(id + (id.indexOf('#') < 0 ? suffix : suffix.replace('#', '-')))
        : Identifiers.blankNode(List.of(record, literal(suffix)));
  }

  public static List<Rule> rules(Crosswalk rows) {
    return List.of(
        Rule.forEntities(
            "record", MarcTerms.RECORD, (id, out) -> convertRecord(start(id, rows, out))),
        Rule.forEntities(
            "holdings",
            MarcTerms.HOLDINGS,
            (id, out) -> {
              for (Fact link : out.facts(MarcTerms.HOLDINGS_OF)) {
                if (link.value() instanceof Resource record) {
                  out.cover(link, Outcome.MAPPED);
                  convertHoldings(id, start(record, rows, out));
                }
              }
            }));
  }

  private static Conversion start(Resource id, Crosswalk rows, Output out) {
    return new Conversion(id, RecordStatements.read(out.facts(), Fact::statement), rows, out);
  }

  private static void convertRecord(Conversion conversion) {
    conversion.work.put(BF.HAS_INSTANCE, conversion.instance.id);
    conversion.instance.put(BF.INSTANCE_OF, conversion.work.id);
    FixedFields.read(conversion);
    MetadataFields.read(conversion);
    ProvisionFields.readCoded(conversion);
    List<SourceField> fields = SourceField.allOf(conversion);
    // Copies first, as other fields say more of them.
    fields.sort(Comparator.comparing(each -> !each.tag().equals("852")));
    fields.forEach(each -> convertField(conversion, each));
    if (fields.stream().noneMatch(each -> each.tag().equals("245"))) {
      conversion.warn("no-title", "the record has no field 245");
    }
  }

  /** The other fields of a holdings record are of that record, and not of the publication. */
  private static void convertHoldings(Resource id, Conversion conversion) {
    CopyFields.startHoldings(id, conversion);
    for (SourceField each : SourceField.allOf(conversion)) {
      if (CopyFields.isOfCopy(each.tag(), conversion.rows)) {
        convertField(conversion, each);
      }
    }
  }

  private static void convertField(Conversion conversion, SourceField source) {
    TableFields table = new TableFields(conversion, source);
    table.applyRows();
    FieldReader reader = READERS.get(source.tag());
    if (reader == null && source.tag().startsWith("7")) {
      reader = LinkingEntries::read;
    }
    // A row for the main subfield takes the field away from Java.
    boolean isTaken =
        source
            .field
            .find(source.tag().equals("856") ? 'u' : 'a')
            .filter(conversion::isUsed)
            .isPresent();
    table.applyDetails(reader == null || isTaken ? List.of() : reader.read(conversion, source));
  }
}
