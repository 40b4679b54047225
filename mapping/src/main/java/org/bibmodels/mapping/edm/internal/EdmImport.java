package org.bibmodels.mapping.edm.internal;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.edm.EDM;
import org.bibmodels.edm.Europeana;
import org.bibmodels.edm.ORE;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.bibframe.ImportTable;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Finds the Works, Instances and Items in EDM. */
public final class EdmImport implements Planner {
  public static final Table TABLE =
      Table.builtIn(EdmImport.class, "edm.txt", Europeana.ontology(), Bibframe.ontology());

  private final Table table;
  private final Map<String, IRI> types = new HashMap<>();
  private final Map<String, IRI> levels = new HashMap<>();

  public EdmImport(Table table) {
    this.table = table;
    for (Row row : table.rows("types")) {
      types.putIfAbsent(Ascii.toUpperCase(row.left().word()), row.right().term());
    }
    for (Row row : table.rows("levels")) {
      levels.putIfAbsent(row.left().word(), row.right().term());
    }
  }

  public List<Rule> rules() {
    return ImmutableList.<Rule>builder()
        .add(Rule.forProperty("edm:type", EDM.TYPE, this::mapType))
        .add(Rule.forProperty("information-resources", EDM.HAS_TYPE, this::coverLevel))
        .addAll(new ImportTable(table, Europeana.ontology()).rules())
        .build();
  }

  private void mapType(Fact fact, Output out) {
    IRI type = types.get(Ascii.toUpperCase(fact.value().stringValue().strip()));
    if (type != null) {
      out.counterparts(BF.WORK).forEach(work -> out.add(work, RDF.TYPE, type));
    }
  }

  private void coverLevel(Fact fact, Output out) {
    if (levelOf(fact.value(), out.source(), out.ontology()).isPresent()) {
      out.cover(fact, Outcome.MAPPED);
      fact.details().forEach(detail -> out.cover(detail, Outcome.MAPPED));
    }
  }

  private Optional<IRI> levelOf(Value type, Dataset data, Ontology ontology) {
    return ontology.label(type, data).map(label -> levels.get(label.getLabel()));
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
          .flatMap(type -> levelOf(type, data, ontology).stream())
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
