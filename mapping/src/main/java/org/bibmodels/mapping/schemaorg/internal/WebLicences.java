package org.bibmodels.mapping.schemaorg.internal;

import java.util.ArrayList;
import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.LinkPurpose;
import org.bibmodels.core.values.RightsStatements;
import org.bibmodels.core.values.WebAddresses;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.internal.bibframe.OwnRights;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.schemaorg.SCHEMA;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/** Writes a record's licence as schema:license, and other published terms as schema:usageInfo. */
final class WebLicences {
  private WebLicences() {}

  static void write(Resource entity, Output out) {
    BibframeData data = Records.in(out);
    OwnRights own = OwnRights.of(List.of(entity), data);
    for (Counterpart each :
        own.wordings().isEmpty() ? List.<Counterpart>of() : out.counterparts()) {
      // A copy's terms are the edition's only if the copy is what its address shows.
      if (!each.id().equals(entity)
          && (OwnRights.areOfSupplement(entity, data)
              || (out.entityIs(BF.ITEM) && data.links(entity, LinkPurpose.RESOURCE).isEmpty()))) {
        continue;
      }
      RightsStatements.leastOpen(
              OwnRights.of(withRecord(entity, each.id(), data), data).statements())
          .ifPresent(
              chosen -> own.giving(chosen).forEach(source -> say(each.id(), chosen, source, out)));
      for (StatementPath source : own.otherTerms()) {
        say(each.id(), WebAddresses.of(source.value()).orElseThrow(), source, out);
      }
    }
  }

  /** The resources whose statements may conflict with an entity's. */
  private static List<Resource> withRecord(Resource entity, Resource edition, BibframeData data) {
    List<Resource> all = new ArrayList<>(List.of(entity, edition));
    for (Resource work : data.linked(edition, BF.INSTANCE_OF)) {
      all.add(work);
      data.linked(work, BF.HAS_INSTANCE).stream()
          .filter(
              each ->
                  data.is(each, BFLC.SECONDARY_INSTANCE) && !OwnRights.areOfSupplement(each, data))
          .forEach(all::add);
    }
    return all;
  }

  private static void say(Resource subject, IRI terms, StatementPath source, Output out) {
    IRI property = RightsStatements.isLicence(terms) ? SCHEMA.LICENSE : SCHEMA.USAGE_INFO;
    out.add(subject, property, terms).from(Records.fact(source, out));
  }
}
