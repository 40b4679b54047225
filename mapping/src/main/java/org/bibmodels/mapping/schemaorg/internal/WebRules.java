package org.bibmodels.mapping.schemaorg.internal;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Isbd;
import org.bibmodels.mapping.internal.bibframe.Address;
import org.bibmodels.mapping.internal.bibframe.Details;
import org.bibmodels.mapping.internal.bibframe.Source;
import org.bibmodels.schemaorg.SCHEMA;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Writes the classes, levels, addresses and relationships of Schema.org resources. */
public final class WebRules {
  private static final ImmutableSet<IRI> STRUCTURE =
      ImmutableSet.of(
          BF.HAS_INSTANCE,
          BF.INSTANCE_OF,
          BF.HAS_ITEM,
          BF.ITEM_OF,
          BF.HAS_EXPRESSION,
          BF.EXPRESSION_OF);

  private final boolean hasLevels;

  public WebRules(boolean hasLevels) {
    this.hasLevels = hasLevels;
  }

  public List<Rule> all() {
    List<Rule> rules =
        new ArrayList<>(
            List.of(
                Rule.forEntities("classes", RDFS.RESOURCE, WebRules::classify),
                Rule.forEntities("addresses", RDFS.RESOURCE, WebRules::locate),
                Rule.forProperties(
                    "layout",
                    property -> true,
                    (fact, out) -> {
                      if (out.counterparts().isEmpty()) {
                        out.suppress(fact, "layout:flat");
                      }
                    }),
                Rule.suppressing("administrative-metadata", BF.ADMIN_METADATA_PROP),
                Rule.forProperties("structure", STRUCTURE::contains, this::link)));
    rules.addAll(Details.rules(new WebDetails(hasLevels)::write));
    return rules;
  }

  private static void classify(Resource entity, Output out) {
    for (Counterpart each : out.counterparts()) {
      IRI type = (IRI) out.plan().decision(each.id(), WebPlanner.CLASS).orElseThrow();
      Written written = out.add(each.id(), RDF.TYPE, type);
      for (Fact stated : out.facts(RDF.TYPE)) {
        if (stated.value() instanceof IRI name && out.ontology().term(name).isPresent()) {
          written.from(
              stated,
              WebPlanner.classFor(name).equals(Optional.of(type))
                  ? Outcome.MAPPED
                  : Outcome.GENERALIZED);
        }
      }
    }
  }

  private static void locate(Resource entity, Output out) {
    for (Address address : Address.on(entity, Source.of(out))) {
      out.counterparts()
          .forEach(each -> address.citeIn(out.add(each.id(), SCHEMA.URL_PROP, address.url()), out));
    }
    for (Address address : Address.ofSupplements(entity, Source.of(out))) {
      for (Counterpart each : out.counterparts()) {
        Resource page =
            out.addNode(each.id(), SCHEMA.SUBJECT_OF, SCHEMA.WEB_PAGE, List.of(address.url()));
        address.citeIn(out.add(page, SCHEMA.URL_PROP, address.url()), out);
        address.captions().forEach(caption -> out.add(page, SCHEMA.NAME, Isbd.strip(caption)));
      }
    }
  }

  private void link(Fact fact, Output out) {
    boolean pointsDown = fact.property().getLocalName().startsWith("has");
    List<Counterpart> uppers = out.plan().counterparts(pointsDown ? fact.subject() : fact.value());
    List<Counterpart> lowers = out.plan().counterparts(pointsDown ? fact.value() : fact.subject());
    if (hasLevels) {
      for (Counterpart upper : uppers) {
        for (Counterpart lower : lowers) {
          out.add(upper.id(), SCHEMA.WORK_EXAMPLE, lower.id());
          out.add(lower.id(), SCHEMA.EXAMPLE_OF_WORK, upper.id());
        }
      }
    } else if (fact.property().equals(BF.EXPRESSION_OF)) {
      Details.related(fact)
          .ifPresent(
              hub ->
                  lowers.forEach(
                      edition ->
                          hub.citeIn(
                              out.add(
                                  edition.id(),
                                  SCHEMA.EXAMPLE_OF_WORK,
                                  WebNodes.mention(edition.id(), hub, SCHEMA.CREATIVE_WORK, out)),
                              Outcome.MAPPED)));
    } else {
      out.cover(
          fact, fact.property().equals(BF.HAS_EXPRESSION) ? Outcome.GENERALIZED : Outcome.MAPPED);
    }
  }
}
