package org.bibmodels.mapping.sources.internal;

import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.spi.PlainBinder;
import org.bibmodels.dc.DublinCore;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.bibframe.ImportTable;
import org.bibmodels.mapping.internal.bibframe.ToBibframeBuilder;
import org.bibmodels.mapping.internal.table.Table;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.DC;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;

/**
 * The vocabularies that are only read. Each is a manifest and a table, over those of Dublin Core or
 * of BIBFRAME.
 */
public final class Sources {
  private static final ImmutableList<String> OVER_DUBLIN_CORE =
      ImmutableList.of("cinii", "dnb", "fabio", "gutenberg", "lobid", "ndl", "tib");
  private static final ImmutableList<String> DIALECTS =
      ImmutableList.of("bffi", "bibframe-lite", "libris");
  private static final Map<String, Ontology> LOADED = new ConcurrentHashMap<>();

  private Sources() {}

  public static void register(Registry.Builder registry) {
    OVER_DUBLIN_CORE.forEach(id -> register(id, DublinCore::ontology, "dc", registry));
    DIALECTS.forEach(id -> register(id, Bibframe::ontology, "dialect", registry));
  }

  private static void register(
      String id, Supplier<Ontology> base, String baseTable, Registry.Builder registry) {
    Supplier<Ontology> model =
        () ->
            LOADED.computeIfAbsent(
                id, key -> base.get().profile(Table.fileBeside(Sources.class, id + ".properties")));
    registry
        .model(id, () -> PlainBinder.of(model.get()))
        .mapping(
            id,
            "bibframe",
            () -> {
              Table general =
                  Table.builtInFor(
                      model.get(),
                      baseTable,
                      Sources.class,
                      baseTable + ".txt",
                      Bibframe.ontology());
              Table own =
                  Table.builtIn(Sources.class, id + ".txt", model.get(), Bibframe.ontology());
              return builder(
                  model.get(),
                  general.derive(own, Table.class, table -> table.amendedBy(own)),
                  DIALECTS.contains(id));
            });
  }

  public static MappingBuilder<?> ofDublinCore() {
    return builder(
        DublinCore.ontology(),
        Table.builtIn(Sources.class, "dc.txt", DublinCore.ontology(), Bibframe.ontology()),
        false);
  }

  private static MappingBuilder<?> builder(Ontology model, Table table, boolean isDialect) {
    return new ToBibframeBuilder(
        model,
        table,
        RecordPlanner::new,
        rows ->
            rules(
                new ImportTable(rows, model, property -> withTwin(model.canonical(property))),
                isDialect));
  }

  /** A row for one of the fifteen elements is just as much for DCMI's term of that name. */
  private static List<IRI> withTwin(IRI property) {
    return property.getNamespace().equals(DC.NAMESPACE)
        ? List.of(property, iri(DCTERMS.NAMESPACE, property.getLocalName()))
        : List.of(property);
  }

  private static List<Rule> rules(ImportTable table, boolean isDialect) {
    List<Rule> rules =
        new ArrayList<>(
            table.rules(
                table::mapPaths,
                (fact, out) -> {
                  List<Resource> works = out.counterparts(BF.WORK);
                  table.contribute(
                      works.isEmpty()
                          ? out.counterparts().stream().limit(1).map(Counterpart::id).toList()
                          : works,
                      fact,
                      Relator.find(fact.property()),
                      out);
                }));
    if (isDialect) {
      rules.add(table.copying());
    }
    return rules;
  }
}
