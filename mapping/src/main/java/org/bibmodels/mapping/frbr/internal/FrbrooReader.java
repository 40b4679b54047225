package org.bibmodels.mapping.frbr.internal;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.frbr.frbroo.CRM6;
import org.bibmodels.frbr.frbroo.FRBROO2;
import org.bibmodels.mapping.Plan;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/** Places those of FRBRoo's Works and Expressions that are none in the other models. */
final class FrbrooReader extends CrmReader {
  FrbrooReader(Input source) {
    super(source);
  }

  @Override
  void findKinds(Map<Resource, List<IRI>> kinds, Plan.Builder plan) {
    super.findKinds(kinds, plan);
    kinds.replaceAll((each, found) -> isPublishersWork(each) ? List.of(RDAC.MANIFESTATION) : found);
    kinds.keySet().removeIf(this::isBarePlan);
  }

  /**
   * The concept behind one publication's layout is part of that Manifestation; a serial is a Work.
   */
  private boolean isPublishersWork(Resource work) {
    if (!source.isStatedToBe(work, FRBROO2.F19_PUBLICATION_WORK)
        || source.isStatedToBe(work, FRBROO2.F18_SERIAL_WORK)) {
      return false;
    }
    Set<Value> realizations =
        source.linking(work, FRBROO2.R3_IS_REALISED_IN).stream()
            .map(link -> Input.otherEnd(link, work))
            .collect(toSet());
    return realizations.size() == 1
        && source.isStatedToBe(realizations.iterator().next(), FRBROO2.F24_PUBLICATION_EXPRESSION);
  }

  /**
   * A plan that only ties a performance to what was performed would be an Expression of nothing.
   */
  private boolean isBarePlan(Resource plan) {
    return source.isStatedToBe(plan, FRBROO2.F25_PERFORMANCE_PLAN)
        && Stream.of(
                FRBROO2.R3I_REALISES,
                FRBROO2.R4_CARRIERS_PROVIDED_BY,
                CRM6.P165I_IS_INCORPORATED_IN,
                CRM6.P1_IS_IDENTIFIED_BY)
            .allMatch(property -> source.linking(plan, property).isEmpty());
  }

  @Override
  List<RdaStatement> read(Resource subject, IRI property, Value value) {
    List<RdaStatement> statements = super.read(subject, property, value);
    boolean isMembership =
        property.equals(FRBROO2.R10_HAS_MEMBER) || property.equals(FRBROO2.R10I_IS_MEMBER_OF);
    if (!isMembership || !(value instanceof Resource other)) {
      return statements;
    }
    Resource whole = property.equals(FRBROO2.R10_HAS_MEMBER) ? subject : other;
    Resource member = property.equals(FRBROO2.R10_HAS_MEMBER) ? other : subject;
    if (source.isStatedToBe(whole, FRBROO2.F18_SERIAL_WORK)) {
      return List.of(RdaStatement.of(member, RDAW.ISSUE_OF, whole).loosely());
    }
    return source.isStatedToBe(member, FRBROO2.F15_COMPLEX_WORK)
        ? List.of(RdaStatement.of(whole, RDAW.RELATED_WORK_OF_WORK, member).loosely())
        : statements;
  }
}
