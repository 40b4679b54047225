package org.bibmodels.mapping.rdabibframe.internal.torda;

import java.util.ArrayList;
import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.RdaMarks;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.rdabibframe.internal.Crosswalk;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** The rules from BIBFRAME to RDA, in the order in which they are tried. */
public final class BibframeRules {
  private BibframeRules() {}

  public static List<Rule> all(Crosswalk table, boolean carriesUnmapped) {
    List<Rule> rules = new ArrayList<>();
    rules.add(Rule.forProperties("resolved-stubs", property -> true, BibframeRules::leaveResolved));
    rules.add(new MarkedValues(table).rule());
    rules.add(Rule.forProperties("rda-elements", RdaMarks::isMark, BibframeRules::coverMark));
    rules.add(Rule.forProperty("rda-elements", BF.SOURCE_PROP, BibframeRules::coverSchemeOfNomen));
    rules.addAll(AttributeReader.local(table));
    rules.add(
        Rule.forProperty(
            "administrative-metadata",
            BF.ADMIN_METADATA_PROP,
            carriesUnmapped ? BibframeRules::coverClassMark : BibframeRules::suppressRecord));
    rules.addAll(AddressRules.all());
    rules.addAll(new StructureRules(table.relationships).all());
    rules.add(TypeRule.rule());
    rules.add(TypeRule.meetings());
    rules.add(TitleRules.rule());
    rules.add(IdentifierRule.rule(table));
    rules.add(ContributionRules.rule(table.roles));
    rules.add(AccessPointRule.rule());
    rules.addAll(ProvisionRules.all());
    rules.addAll(LanguageRules.all());
    rules.add(NoteRules.looselyTyped());
    rules.add(GenreRule.rule());
    rules.add(EditionValues.rule());
    rules.add(AgentGroups.rule());
    rules.add(Series.rule());
    rules.addAll(new RelationRules(table.relationships).all());
    rules.addAll(SubjectRules.all());
    rules.add(ClassificationRule.rule());
    rules.add(MarcKeyRule.rule());
    rules.addAll(AttributeReader.all(table));
    rules.addAll(NoteRules.all());
    return rules;
  }

  /** The record itself says it better. */
  private static void leaveResolved(Fact fact, Output out) {
    if (!fact.property().equals(RDF.TYPE) || !fact.isUsed()) {
      out.plan()
          .decision(fact.subject(), BibframePlanner.RESOLVED)
          .ifPresent(record -> out.suppress(fact, "resolved-stubs"));
    }
  }

  /** A mark says nothing of its own. One whose value has been edited away no longer holds. */
  private static void coverMark(Fact mark, Output out) {
    out.cover(mark, Outcome.MAPPED);
    if (mark.property().equals(RdaMarks.ORIGIN)) {
      mark.details().forEach(detail -> out.cover(detail, Outcome.MAPPED));
    }
  }

  /** The source of a subject repeats the scheme of its access point, which returns as a Nomen. */
  private static void coverSchemeOfNomen(Fact source, Output out) {
    if (MarkReader.listedIn(source.siblings(RdaMarks.ORIGIN)).stream()
        .flatMap(listed -> listed.fact().follow(BF.SOURCE_PROP).stream())
        .anyMatch(scheme -> scheme.value().equals(source.value()))) {
      out.cover(source, Outcome.MAPPED);
    }
  }

  /** The plan has acted on it. Carried, it would be there once more after each round trip. */
  private static void coverClassMark(Fact record, Output out) {
    for (Fact source : record.follow(BF.SOURCE_PROP)) {
      if (source.value() instanceof IRI term && term.getNamespace().equals(RDAC.NAMESPACE)) {
        out.cover(source, Outcome.MAPPED);
      }
    }
  }

  /** It describes the record, which RDA's description of the resource does not. */
  private static void suppressRecord(Fact fact, Output out) {
    out.suppress(fact, "administrative-metadata");
    for (Fact detail : fact.details()) {
      out.suppress(detail, "administrative-metadata");
      // Agencies and codes are described once for all records; any other use of them outranks this.
      if (detail.value().isIRI() && !out.plan().isEntity(detail.value())) {
        detail.details().forEach(each -> out.suppress(each, "administrative-metadata"));
      }
    }
  }
}
