package org.bibmodels.mapping.internal.report;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;

/** What a report says, with each outcome by its name, from the best to the worst. */
public record ReportContent(
    Ontology source,
    Ontology target,
    Map<String, String> options,
    long statements,
    long outputStatements,
    Map<String, Long> outcomes,
    Map<String, Long> suppressedBy,
    Map<IRI, Long> entitiesBefore,
    Map<IRI, Long> entitiesAfter,
    Map<String, Long> figures,
    List<Property> properties,
    List<Problem> problems,
    RecordAccount account,
    List<ReportContent> steps) {
  /** What became of the statements with one property. */
  public record Property(
      IRI iri,
      String label,
      Map<String, Long> outcomes,
      Map<String, Long> suppressedBy,
      Map<String, List<String>> examples) {
    long count(String outcome) {
      return outcomes.getOrDefault(outcome, 0L);
    }
  }

  String route() {
    return source + " to " + target;
  }

  List<NotUnderstood> notUnderstood() {
    return NotUnderstood.in(problems, account.titles());
  }

  /** The problems that put the whole result in doubt. */
  List<Problem> alarms() {
    Set<String> codes = Set.of("no-entities", "no-records", "nothing-online", "little-mapped");
    return problems.stream().filter(each -> codes.contains(each.code())).limit(1).toList();
  }

  /** The outcomes that some statement had. */
  Map<String, Long> occurring() {
    return Maps.filterValues(outcomes, count -> count > 0);
  }

  List<Property> propertiesWith(String outcome) {
    return properties.stream().filter(each -> each.count(outcome) > 0).toList();
  }
}
