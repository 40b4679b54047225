package org.bibmodels.mapping.internal.report;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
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

  /** The outcomes that some statement had. */
  Map<String, Long> occurring() {
    return Maps.filterValues(outcomes, count -> count > 0);
  }

  List<Property> propertiesWith(String outcome) {
    return properties.stream().filter(each -> each.count(outcome) > 0).toList();
  }
}
