package org.bibmodels.mapping.edm.internal;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.edm.EDM;
import org.bibmodels.edm.ORE;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.bibframe.Address;
import org.bibmodels.mapping.internal.bibframe.Details;
import org.bibmodels.mapping.internal.bibframe.Source;
import org.eclipse.rdf4j.model.IRI;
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
  private static final Pattern MEDIA =
      Pattern.compile(
          "(?i)[^?#]*\\.(pdf|epub|txt|jpe?g|png|gif|tiff?|mp3|wav|ogg|flac|mp4|webm)([?#].*)?");
  private static final Pattern PERSISTENT =
      Pattern.compile("(?i)\\w+://([^/]*\\b(purl|doi|handle|hdl|urn|nbn)\\b[^/]*/|.*/ark:).*");
  private static final ImmutableSet<IRI> STRUCTURE =
      ImmutableSet.of(
          BF.HAS_INSTANCE,
          BF.INSTANCE_OF,
          BF.HAS_ITEM,
          BF.ITEM_OF,
          BF.HAS_EXPRESSION,
          BF.EXPRESSION_OF);

  private final boolean keepsWorks;
  private final String provider;
  private final String dataProvider;
  private final IRI rights;

  public ObjectRules(boolean keepsWorks, String provider, String dataProvider, IRI rights) {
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
                Rule.forEntities("aggregation", BF.INSTANCE, this::aggregate),
                Rule.forEntities(
                    "information-resources", RDFS.RESOURCE, (entity, out) -> typeResources(out)),
                Rule.forProperties("structure", STRUCTURE::contains, this::link),
                Rule.forProperty("classes", RDF.TYPE, ObjectRules::coverClass)));
    rules.addAll(Details.rules(DublinCore::write));
    return rules;
  }

  private static void leaveOutOffline(Fact fact, Output out) {
    if (out.counterparts().isEmpty()) {
      out.suppress(fact, out.entityIs(BF.HUB) ? "edm-pattern" : "not-online");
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
    if (!out.counterparts(EDM.PROVIDED_CHO).contains(instance)) {
      return;
    }
    // An aggregation that came from EDM as an Item keeps its IRI.
    Resource usual = Identifiers.derive(instance, "aggregation", Dataset.empty());
    Resource aggregation =
        out.plan().classesOf(usual).contains(BF.ITEM)
            ? usual
            : Identifiers.derive(instance, "aggregation", out.source());
    out.add(aggregation, RDF.TYPE, ORE.AGGREGATION);
    out.add(aggregation, EDM.AGGREGATED_CHO, instance);
    out.add(aggregation, EDM.PROVIDER, literal(provider));
    out.add(aggregation, EDM.DATA_PROVIDER, literal(dataProvider));
    out.add(aggregation, EDM.RIGHTS, rights);
    for (Resource proxy : out.counterparts(ORE.PROXY)) {
      out.add(proxy, ORE.PROXY_FOR, instance);
      out.add(proxy, ORE.PROXY_IN, aggregation);
    }
    out.plan()
        .decision(instance, ObjectPlanner.TYPE)
        .ifPresent(
            type -> DublinCore.objects(out).forEach(object -> out.add(object, EDM.TYPE, type)));
    show(instance, aggregation, out);
  }

  /**
   * The best page is where the object is shown, the best media file what shows it, and the others
   * are further views.
   */
  private static void show(Resource instance, Resource aggregation, Output out) {
    List<Address> addresses =
        IntStream.iterate(0, i -> i + 1)
            .mapToObj(i -> out.plan().decision(instance, ObjectPlanner.addressHolder(i)))
            .takeWhile(Optional::isPresent)
            .flatMap(holder -> Address.on((Resource) holder.get(), Source.of(out)).stream())
            .sorted(
                Comparator.<Address, Boolean>comparing(
                        each -> !PERSISTENT.matcher(each.url().stringValue()).matches())
                    .thenComparing(each -> each.captions().size())
                    .thenComparing(each -> each.url().stringValue()))
            .toList();
    Map<IRI, IRI> properties = new HashMap<>();
    for (Address address : addresses) {
      IRI preferred =
          MEDIA.matcher(address.url().stringValue()).matches() ? EDM.IS_SHOWN_BY : EDM.IS_SHOWN_AT;
      properties.putIfAbsent(
          address.url(), properties.containsValue(preferred) ? EDM.HAS_VIEW : preferred);
      address.citeIn(
          out.add(aggregation, requireNonNull(properties.get(address.url())), address.url()), out);
      // An edition whose IRI is its own address must stay one resource of one class.
      if (!out.plan().isEntity(address.url())) {
        out.add(address.url(), RDF.TYPE, EDM.WEB_RESOURCE);
        address.captions().forEach(caption -> out.add(address.url(), DC.DESCRIPTION, caption));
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
            && Source.of(out).linked((Resource) lower, BF.INSTANCE_OF).size() > 1;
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
            .filter(each -> Source.of(out).linked(each, BF.INSTANCE_OF).size() == 1)
            .toList();
    return objects.isEmpty() && work instanceof IRI name ? List.of(name) : objects;
  }
}
