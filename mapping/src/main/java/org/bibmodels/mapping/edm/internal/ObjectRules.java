package org.bibmodels.mapping.edm.internal;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.Link;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.RelationshipType;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.LinkPurpose;
import org.bibmodels.core.values.Texts;
import org.bibmodels.core.values.WebAddresses;
import org.bibmodels.edm.EDM;
import org.bibmodels.edm.ORE;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.table.Table;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DC;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/**
 * Writes the structure of EDM: objects, aggregations, web resources, proxies and information
 * resources.
 */
public final class ObjectRules {
  private final Table table;
  private final boolean keepsWorks;
  private final String provider;
  private final String dataProvider;
  private final IRI rights;

  public ObjectRules(
      Table table, boolean keepsWorks, String provider, String dataProvider, IRI rights) {
    this.table = table;
    this.keepsWorks = keepsWorks;
    this.provider = provider;
    this.dataProvider = dataProvider;
    this.rights = rights;
  }

  public List<Rule> all() {
    List<Rule> rules =
        new ArrayList<>(
            List.of(
                Rule.forProperties("not-online", property -> true, ObjectRules::leaveOutOffline),
                Rule.suppressing("administrative-metadata", BF.ADMIN_METADATA_PROP),
                Records.withoutMarks(),
                Records.withoutAddedAggregates(),
                Rule.forEntities("aggregation", BF.INSTANCE, this::aggregate),
                Rule.forEntities(
                    "information-resources", RDFS.RESOURCE, (entity, out) -> typeResources(out)),
                Rule.forProperties("structure", RelationshipType::isStructure, this::link),
                Rule.forProperty("classes", RDF.TYPE, ObjectRules::coverClass)));
    rules.add(
        Rule.forProperties(
            "aggregation",
            Set.of(BF.TITLE_PROP, BF.NOTE_PROP)::contains,
            ObjectRules::coverCaption));
    rules.addAll(DublinCore.rules(table));
    return rules;
  }

  private static void leaveOutOffline(Fact fact, Output out) {
    if (out.counterparts().isEmpty()) {
      out.suppress(fact, out.entityIs(BF.HUB) ? "edm-pattern" : "not-online");
    }
  }

  /** What a secondary Instance says of its address is on the web resource. */
  private static void coverCaption(Fact fact, Output out) {
    if (DublinCore.isOnlyAddress(fact.subject(), out)) {
      (fact.property().equals(BF.TITLE_PROP) ? Title.allOf(fact) : List.of(RecordValue.of(fact)))
          .forEach(caption -> Records.cover(caption, Outcome.GENERALIZED, out));
    }
  }

  /** A subclass shows in edm:type and dc:type. */
  private static void coverClass(Fact fact, Output out) {
    if (fact.value() instanceof IRI type
        && out.entityIs(BF.WORK)
        && out.ontology().isA(type, BF.WORK)) {
      out.ontology()
          .term(type)
          .ifPresent(
              term ->
                  DublinCore.objects(out)
                      .forEach(
                          object ->
                              out.add(
                                  object,
                                  DC.TYPE,
                                  literal(Ascii.toLowerCase(term.label()), "en"))));
    }
  }

  private void aggregate(Resource instance, Output out) {
    if (!(out.plan().decision(instance, ObjectPlanner.OBJECT).orElse(null) instanceof IRI object)) {
      return;
    }
    // An aggregation that came from EDM as an Item keeps its IRI.
    Resource usual = Identifiers.derive(object, "aggregation", Dataset.empty());
    Resource aggregation =
        out.plan().classesOf(usual).contains(BF.ITEM)
            ? usual
            : Identifiers.derive(object, "aggregation", out.source());
    out.add(aggregation, RDF.TYPE, ORE.AGGREGATION);
    out.add(aggregation, EDM.AGGREGATED_CHO, object);
    out.add(aggregation, EDM.PROVIDER, literal(provider));
    out.add(aggregation, EDM.DATA_PROVIDER, literal(dataProvider));
    for (Resource proxy : out.counterparts(ORE.PROXY)) {
      out.add(proxy, ORE.PROXY_FOR, object);
      out.add(proxy, ORE.PROXY_IN, aggregation);
    }
    out.plan()
        .decision(instance, ObjectPlanner.TYPE)
        .ifPresent(type -> DublinCore.objects(out).forEach(each -> out.add(each, EDM.TYPE, type)));
    List<Resource> holders =
        IntStream.iterate(0, i -> i + 1)
            .mapToObj(i -> out.plan().decision(instance, ObjectPlanner.addressHolder(i)))
            .takeWhile(Optional::isPresent)
            .map(holder -> (Resource) holder.orElseThrow())
            .toList();
    ObjectRights.write(instance, holders, aggregation, rights, out);
    List<Link> links =
        holders.stream().flatMap(each -> Records.in(out).links(each).stream()).toList();
    show(links, aggregation, out);
    preview(links, aggregation, out);
  }

  /**
   * The best page is where the object is shown, the best media file what shows it, and the others
   * are further views.
   */
  private static void show(List<Link> links, Resource aggregation, Output out) {
    List<Link> addresses =
        links.stream()
            .filter(link -> link.purpose() == LinkPurpose.RESOURCE)
            .sorted(
                Comparator.<Link, Boolean>comparing(each -> !WebAddresses.isPersistent(each.url()))
                    .thenComparing(each -> each.captions().size())
                    .thenComparing(each -> each.url().stringValue()))
            .toList();
    Map<IRI, IRI> properties = new HashMap<>();
    for (Link address : addresses) {
      IRI preferred = WebAddresses.isMedia(address.url()) ? EDM.IS_SHOWN_BY : EDM.IS_SHOWN_AT;
      properties.putIfAbsent(
          address.url(), properties.containsValue(preferred) ? EDM.HAS_VIEW : preferred);
      view(address, aggregation, requireNonNull(properties.get(address.url())), out);
    }
  }

  /** Europeana makes its preview from one picture: a thumbnail, or else the cover. */
  private static void preview(List<Link> links, Resource aggregation, Output out) {
    links.stream()
        .filter(Link::isPicture)
        .min(Comparator.comparing(Link::purpose).thenComparing(each -> each.url().stringValue()))
        .ifPresent(picture -> view(picture, aggregation, EDM.OBJECT, out));
  }

  private static void view(Link address, Resource aggregation, IRI property, Output out) {
    Records.cite(address, out.add(aggregation, property, address.url()), Outcome.MAPPED, out);
    // An edition whose IRI is its own address must stay one resource of one class.
    if (!out.plan().isEntity(address.url())) {
      out.add(address.url(), RDF.TYPE, EDM.WEB_RESOURCE);
      for (Literal caption : address.captions()) {
        Records.cite(
            address,
            out.add(
                address.url(),
                DC.DESCRIPTION,
                Texts.like(caption, Isbd.stripSeparators(caption.getLabel()))),
            Outcome.MAPPED,
            out);
      }
    }
  }

  private static void typeResources(Output out) {
    List<Resource> resources = out.counterparts(EDM.INFORMATION_RESOURCE);
    for (Resource resource : resources) {
      Value kind = out.plan().decision(resource, ObjectPlanner.KIND).orElseThrow();
      Resource concept = out.addNode(resource, EDM.HAS_TYPE, SKOS.CONCEPT, List.of(kind));
      out.add(concept, SKOS.PREF_LABEL, kind);
    }
    if (resources.size() == 2) {
      out.add(resources.get(0), EDM.IS_DERIVATIVE_OF, resources.get(1));
    }
  }

  private void link(Fact fact, Output out) {
    boolean pointsDown = fact.property().getLocalName().startsWith("has");
    Value upper = pointsDown ? fact.subject() : fact.value();
    Value lower = pointsDown ? fact.value() : fact.subject();
    List<Resource> works = out.plan().counterparts(upper, EDM.INFORMATION_RESOURCE);
    if (fact.property().equals(BF.HAS_EXPRESSION) || fact.property().equals(BF.EXPRESSION_OF)) {
      List<Resource> expressions = out.plan().counterparts(lower, EDM.INFORMATION_RESOURCE);
      if (works.isEmpty() || expressions.isEmpty()) {
        out.suppress(fact, "edm-pattern");
        return;
      }
      out.add(
          expressions.get(0),
          out.plan().classesOf(upper).contains(BF.HUB) ? EDM.IS_DERIVATIVE_OF : EDM.IS_SIMILAR_TO,
          works.get(0));
      return;
    }
    List<Resource> objects = DublinCore.objects(out.plan().counterparts(lower));
    if (objects.isEmpty()) {
      out.suppress(fact, "not-online");
      return;
    }
    boolean isAggregate =
        out.plan().classesOf(lower).contains(BF.INSTANCE)
            && Records.in(out).linked((Resource) lower, BF.INSTANCE_OF).size() > 1;
    if (out.plan().classesOf(upper).contains(BF.INSTANCE) || !(keepsWorks || isAggregate)) {
      out.cover(fact, Outcome.MAPPED);
      return;
    }
    for (Resource object : objects) {
      for (Resource part : works.isEmpty() ? onTheirOwn(upper, out) : works.subList(0, 1)) {
        out.add(object, EDM.INCORPORATES, part);
      }
    }
  }

  /**
   * The objects that hold only this Work or, if it is online only in aggregates, the Work itself.
   */
  private static List<Resource> onTheirOwn(Value work, Output out) {
    List<Resource> objects =
        out.plan().counterparts(work, EDM.PROVIDED_CHO).stream()
            .filter(
                each ->
                    Records.in(out)
                            .linked(
                                (Resource)
                                    out.plan().decision(each, ObjectPlanner.INSTANCE).orElseThrow(),
                                BF.INSTANCE_OF)
                            .size()
                        == 1)
            .toList();
    return objects.isEmpty() && work instanceof IRI name ? List.of(name) : objects;
  }
}
