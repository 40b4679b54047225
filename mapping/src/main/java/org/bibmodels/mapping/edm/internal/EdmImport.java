package org.bibmodels.mapping.edm.internal;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.edm.EDM;
import org.bibmodels.edm.Europeana;
import org.bibmodels.edm.ORE;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.bibframe.ImportTable;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Finds the Works, Instances and Items in EDM. */
public final class EdmImport implements Planner {
  private static final Supplier<ImportTable> TABLE =
      Suppliers.memoize(() -> new ImportTable(Europeana.ontology(), EdmImport.class, "edm.txt"));
  private static final ImmutableMap<String, IRI> TYPES =
      ImmutableMap.of(
          "TEXT",
          BF.TEXT,
          "IMAGE",
          BF.STILL_IMAGE,
          "SOUND",
          BF.AUDIO,
          "VIDEO",
          BF.MOVING_IMAGE,
          "3D",
          BF.OBJECT);
  private static final ImmutableMap<String, IRI> KINDS =
      ImmutableMap.of(
          "BFWork", BF.WORK, "BFHub", BF.HUB, "FRBRExpression", BF.WORK, "FRBRWork", BF.HUB);

  public static List<Rule> rules() {
    List<Rule> rules = new ArrayList<>();
    rules.add(
        Rule.forProperty(
            "edm:type",
            EDM.TYPE,
            (fact, out) ->
                Optional.ofNullable(
                        TYPES.get(Ascii.toUpperCase(fact.value().stringValue().strip())))
                    .ifPresent(
                        type ->
                            out.counterparts(BF.WORK)
                                .forEach(work -> out.add(work, RDF.TYPE, type)))));
    rules.add(
        Rule.forProperty(
            "information-resources",
            EDM.HAS_TYPE,
            (fact, out) ->
                kindOf(fact.value(), out.source(), out.ontology())
                    .ifPresent(
                        kind -> {
                          out.cover(fact, Outcome.MAPPED);
                          fact.details().forEach(detail -> out.cover(detail, Outcome.MAPPED));
                        })));
    rules.addAll(TABLE.get().rules());
    return rules;
  }

  private static Optional<IRI> kindOf(Value type, Dataset data, Ontology ontology) {
    return ontology.label(type, data).map(label -> KINDS.get(label.getLabel()));
  }

  @Override
  public void plan(Dataset data, Ontology ontology, Plan.Builder plan) {
    BiFunction<Resource, IRI, List<Resource>> linked =
        (subject, property) ->
            data.about(subject, stated -> ontology.canonical(stated).equals(property)).stream()
                .map(Statement::getObject)
                .filter(Value::isResource)
                .map(Resource.class::cast)
                .toList();
    BiPredicate<Resource, IRI> is =
        (resource, type) ->
            data.values(resource, RDF.TYPE).stream()
                .anyMatch(
                    each -> each instanceof IRI stated && ontology.canonical(stated).equals(type));
    Map<Resource, IRI> resources = new LinkedHashMap<>();
    SetMultimap<Resource, Resource> descriptions = LinkedHashMultimap.create();
    List<Resource> aggregations = new ArrayList<>();
    for (Resource subject : data.subjects()) {
      List<Resource> proxied = linked.apply(subject, ORE.PROXY_FOR);
      data.values(subject, EDM.HAS_TYPE).stream()
          .flatMap(type -> kindOf(type, data, ontology).stream())
          .findFirst()
          .ifPresent(kind -> resources.put(subject, kind));
      proxied.forEach(object -> descriptions.putAll(object, List.of(object, subject)));
      if (is.test(subject, EDM.PROVIDED_CHO)
          || (proxied.isEmpty() && is.test(subject, ORE.PROXY))) {
        descriptions.put(subject, subject);
      }
      // Europeana's own aggregation is no copy of the object.
      if (is.test(subject, ORE.AGGREGATION)
          || (!is.test(subject, EDM.EUROPEANA_AGGREGATION)
              && !linked.apply(subject, EDM.AGGREGATED_CHO).isEmpty())) {
        aggregations.add(subject);
        linked
            .apply(subject, EDM.AGGREGATED_CHO)
            .forEach(object -> descriptions.put(object, object));
      }
    }
    resources.forEach(
        (resource, kind) ->
            plan.entity(resource, EDM.INFORMATION_RESOURCE).counterpart(resource, resource, kind));
    descriptions
        .asMap()
        .forEach(
            (object, all) -> {
              List<Resource> works =
                  all.stream()
                      .flatMap(each -> linked.apply(each, EDM.INCORPORATES).stream())
                      .filter(each -> BF.WORK.equals(resources.get(each)))
                      .toList();
              for (Resource description : all) {
                plan.entity(description, description.equals(object) ? EDM.PROVIDED_CHO : ORE.PROXY)
                    .counterpart(description, object, BF.INSTANCE);
                (works.isEmpty() ? List.of(Identifiers.derive(object, "work", data)) : works)
                    .forEach(work -> plan.counterpart(description, work, BF.WORK));
              }
            });
    aggregations.forEach(
        each ->
            plan.entity(each, ORE.AGGREGATION)
                .counterpart(
                    each,
                    descriptions.containsKey(each) ? Identifiers.derive(each, "item", data) : each,
                    BF.ITEM));
  }
}
