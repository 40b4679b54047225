package org.bibmodels.marc.internal.tomarc;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.BibRecord;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Rule;
import org.bibmodels.marc.internal.MarcTerms;
import org.bibmodels.marc.internal.table.Crosswalk;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/** The plan and the rules from BIBFRAME to MARC. */
public final class RecordRules {
  private static final String INSTANCE = "#Instance";

  /** What was a linking entry is one again, though another model has made an edition of it. */
  private static final Pattern CITATION = Pattern.compile("#Instance7[678]\\d-");

  private RecordRules() {}

  public static void plan(Dataset source, Ontology ontology, Plan.Builder plan) {
    for (BibRecord record : BibRecord.allIn(source)) {
      Resource instance = record.instance().id();
      String name = instance.stringValue();
      if (CITATION.matcher(name).find()
          && record.provisions().isEmpty()
          && record.items().isEmpty()) {
        continue;
      }
      Resource id =
          instance.isIRI() && name.endsWith(INSTANCE)
              ? SimpleValueFactory.getInstance()
                  .createIRI(name.substring(0, name.length() - INSTANCE.length()))
              : instance;
      plan.entity(instance, BF.INSTANCE).counterpart(instance, id, MarcTerms.RECORD);
      record
          .works()
          .forEach(
              work -> plan.entity(work.id(), BF.WORK).counterpart(work.id(), id, MarcTerms.RECORD));
      record
          .items()
          .forEach(
              item -> plan.entity(item.id(), BF.ITEM).counterpart(item.id(), id, MarcTerms.RECORD));
    }
  }

  public static List<Rule> rules(Crosswalk rows) {
    return List.of(
        Rule.forEntities(
            "record", BF.INSTANCE, (instance, out) -> convert(new Source(instance, rows, out))));
  }

  private static void convert(Source source) {
    source.works.forEach(work -> source.coverLinks(source.instance, work));
    ControlFields control = new ControlFields(source);
    DescriptionFields.add(source);
    ImprintFields.add(source);
    AddressFields.add(source);
    SubjectHeadings.addHierarchicalPlaces(source);
    control.readCodes();
    Stream.concat(source.all().stream(), control.metadata.stream())
        .forEach(each -> RowFields.of(source, each, false).forEach(source::add));
    NameFields.add(source, source.all());
    SubjectHeadings.add(source, source.all());
    RelatedWorkFields.add(source, source.all());
    RelatedWorkFields.addOfRdaWork(source);
    LocationFields.add(source);
    TitleStatement.add(source);
    control.add();
    RecordAssembly.write(source, source.out.counterparts(MarcTerms.RECORD).get(0));
  }
}
