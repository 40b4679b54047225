package org.bibmodels.mapping.edm.internal;

import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.edm.EDM;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.internal.bibframe.FlatResource;
import org.bibmodels.mapping.internal.bibframe.FlatRules;
import org.bibmodels.mapping.internal.bibframe.RdaRelationship;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DC;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;

/** Writes relationships between what is in the output, and as text to what is only mentioned. */
final class EdmRelations {
  private EdmRelations() {}

  static void write(Relationship work, Table table, FlatResource to) {
    IRI direct = RdaRelationship.of(work.type()).direct();
    Row row = FlatRules.rowFor(direct, table.rows("relationships")).orElse(null);
    if (row == null) {
      return;
    }
    IRI property = row.right().term();
    boolean isExact = row.left().term().equals(direct) && !row.loose();
    Plan plan = to.out().plan();
    Value other = work.value();
    List<Resource> resources = plan.counterparts(other, EDM.INFORMATION_RESOURCE);
    List<Resource> ends =
        resources.isEmpty() ? plan.counterparts(other, EDM.PROVIDED_CHO) : resources.subList(0, 1);
    if (direct.equals(BF.TRANSLATION) && !isExact) {
      Value original = plan.decision(to.id(), ObjectPlanner.OBJECT).orElse(to.id());
      (resources.isEmpty() ? DublinCore.objects(plan.counterparts(other)) : ends)
          .stream()
              .filter(end -> !end.equals(to.id()))
              .forEach(
                  translation ->
                      to.at(translation).say(work, EDM.IS_DERIVATIVE_OF, original, false));
    } else {
      ends.stream()
          .filter(end -> !end.equals(to.id()))
          .forEach(end -> to.say(work, property, end, isExact));
    }
    if (!ends.isEmpty()) {
      return;
    }
    boolean isCatalogued =
        plan.isEntity(other) && plan.decision((Resource) other, ObjectPlanner.STUB).isEmpty();
    if (isCatalogued && !property.equals(DCTERMS.IS_PART_OF)) {
      to.out().suppress(Records.fact(work.link(), to.out()), "not-online");
    } else if (work.text().isPresent()) {
      // EDM's own properties take no text.
      boolean takesText = !property.getNamespace().equals(EDM.NAMESPACE);
      to.sayText(work, takesText ? property : DC.RELATION, takesText && isExact);
    } else if (other.isIRI()
        && (isCatalogued || Records.in(to.out()).values(other, BF.TITLE_PROP).isEmpty())) {
      // A stub whose title is blank stands for nothing.
      to.say(work, property, other, isExact);
    }
  }
}
