package org.bibmodels.mapping.rdabibframe.internal.torda;

import java.util.List;
import java.util.Set;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.SubjectHeading;
import org.bibmodels.core.values.Texts;
import org.bibmodels.core.values.TitleText;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * A creator and a title are the access point of a Work. Only with a language are they that of an
 * Expression, and only with the preferred title are they the authorized one.
 */
final class AccessPointRule {
  private AccessPointRule() {}

  static Rule rule() {
    return Rule.forProperties(
        "access-points",
        Set.of(BFLC.AAP, MADSRDF.AUTHORITATIVE_LABEL)::contains,
        AccessPointRule::map);
  }

  private static void map(Fact fact, Output out) {
    List<Resource> works = out.counterparts(RDAC.WORK);
    if (works.isEmpty() || !(fact.value() instanceof Literal text) || MarkReader.isFromRda(out)) {
      return;
    }
    SubjectHeading heading = SubjectHeading.of(text.getLabel());
    boolean isSubject =
        fact.siblings(RDF.TYPE).stream()
            .anyMatch(type -> type.value().equals(MADSRDF.COMPLEX_SUBJECT));
    String whole = isSubject ? heading.mainHeading() : Isbd.strip(text.getLabel());
    String ofWork = TitleText.of(whole).withoutLanguage(Language::isName, false);
    if (whole.isEmpty()) {
      out.suppress(fact, Records.PLACEHOLDERS);
    } else if (!ofWork.equals(whole) && !out.counterparts(RDAC.EXPRESSION).isEmpty()) {
      out.counterparts(RDAC.EXPRESSION)
          .forEach(
              each ->
                  out.add(
                      each, RDAE.AUTHORIZED_ACCESS_POINT_FOR_EXPRESSION, Texts.like(text, whole)));
    } else {
      out.add(works.get(0), elementFor(fact.subject(), out), Texts.like(text, ofWork));
    }
  }

  private static IRI elementFor(Resource member, Output out) {
    Value titleSource = out.plan().decision(member, BibframePlanner.TITLE_SOURCE).orElseThrow();
    return titleSource.equals(member)
            && StructureRules.roleOf(member, out) != WorkRoles.Role.TRANSLATION
        ? RDAW.AUTHORIZED_ACCESS_POINT_FOR_WORK
        : RDAW.ACCESS_POINT_FOR_WORK;
  }
}
