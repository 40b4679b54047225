package org.bibmodels.edm;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.core.values.RightsStatements;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DC;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** The fields that Europeana requires of each object. */
public final class EuropeanaRules {
  private static final Set<String> TYPES = Set.of("TEXT", "IMAGE", "SOUND", "VIDEO", "3D");

  private EuropeanaRules() {}

  /** A warning with the code {@code unfit-for-europeana} for each object that breaks a rule. */
  public static List<Problem> check(Dataset edm) {
    return EdmRecords.objects(edm).stream().flatMap(cho -> check(edm, cho).stream()).toList();
  }

  /** The warning for one object, with all its faults. What its proxies say counts as said of it. */
  public static Optional<Problem> check(Dataset edm, Resource cho) {
    List<Resource> descriptions =
        Stream.concat(Stream.of(cho), EdmRecords.owners(edm, ORE.PROXY_FOR, cho).stream()).toList();
    Function<IRI, Set<Value>> values =
        property ->
            descriptions.stream().flatMap(each -> filled(edm, each, property)).collect(toSet());
    List<String> faults = new ArrayList<>();
    Set<Value> types = values.apply(EDM.TYPE);
    if (types.size() != 1 || !TYPES.contains(types.iterator().next().stringValue())) {
      faults.add("one edm:type (TEXT, IMAGE, SOUND, VIDEO or 3D)");
    }
    if (Stream.of(DC.TITLE, DC.DESCRIPTION).map(values).allMatch(Set::isEmpty)) {
      faults.add("a title or a description");
    }
    if (Stream.of(DC.SUBJECT, DC.TYPE, DCTERMS.SPATIAL, DCTERMS.TEMPORAL)
        .map(values)
        .allMatch(Set::isEmpty)) {
      faults.add("a subject, type, place or period");
    }
    if (types.stream().anyMatch(type -> type.stringValue().equals("TEXT"))
        && values.apply(DC.LANGUAGE).isEmpty()) {
      faults.add("a language, as it is text");
    }
    List<Resource> aggregations =
        EdmRecords.owners(edm, EDM.AGGREGATED_CHO, cho).stream()
            .filter(each -> edm.contains(each, RDF.TYPE, ORE.AGGREGATION))
            .toList();
    if (aggregations.isEmpty()) {
      faults.add("an ore:Aggregation");
    }
    aggregations.forEach(aggregation -> checkAggregation(edm, aggregation, faults));
    return faults.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Problem.warning("unfit-for-europeana", "Europeana needs " + String.join("; ", faults))
                .about(cho));
  }

  private static void checkAggregation(Dataset edm, Resource aggregation, List<String> faults) {
    for (IRI property : List.of(EDM.AGGREGATED_CHO, EDM.DATA_PROVIDER, EDM.PROVIDER, EDM.RIGHTS)) {
      if (filled(edm, aggregation, property).count() != 1) {
        faults.add("one edm:" + property.getLocalName());
      }
    }
    if (Stream.of(EDM.IS_SHOWN_AT, EDM.IS_SHOWN_BY)
        .flatMap(property -> filled(edm, aggregation, property))
        .noneMatch(Value::isIRI)) {
      faults.add("edm:isShownAt or edm:isShownBy");
    }
    if (!filled(edm, aggregation, EDM.RIGHTS)
        .allMatch(
            rights ->
                isRightsStatement(rights)
                    || (rights instanceof Resource licence
                        && edm.contains(licence, RDF.TYPE, EDM_CC.LICENSE)))) {
      faults.add("a rights statement from Creative Commons or RightsStatements.org");
    }
  }

  /**
   * Whether a value has the form of a Creative Commons or RightsStatements.org IRI, which start
   * with {@code http:}.
   */
  public static boolean isRightsStatement(Value value) {
    return RightsStatements.of(value).filter(value::equals).isPresent();
  }

  private static Stream<Value> filled(Dataset edm, Resource subject, IRI property) {
    return edm.values(subject, property).stream().filter(value -> !value.stringValue().isBlank());
  }
}
