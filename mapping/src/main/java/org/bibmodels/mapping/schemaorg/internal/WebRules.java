package org.bibmodels.mapping.schemaorg.internal;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.Link;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.RelationshipType;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.LinkPurpose;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.bibframe.FlatResource;
import org.bibmodels.mapping.internal.bibframe.FlatRules;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.schemaorg.SCHEMA;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Writes the classes, levels, addresses and relationships of Schema.org resources. */
public final class WebRules {
  private final Table table;
  private final boolean hasLevels;

  public WebRules(Table table, boolean hasLevels) {
    this.table = table;
    this.hasLevels = hasLevels;
  }

  public List<Rule> all() {
    List<Rule> rules =
        new ArrayList<>(
            List.of(
                Rule.forEntities("classes", RDFS.RESOURCE, this::classify),
                Rule.forEntities("addresses", RDFS.RESOURCE, WebRules::locate),
                Rule.forEntities("licences", RDFS.RESOURCE, WebLicences::write),
                Rule.forProperties(
                    "layout",
                    property -> true,
                    (fact, out) -> {
                      if (out.counterparts().isEmpty()) {
                        out.suppress(fact, "layout:flat");
                      }
                    }),
                Rule.suppressing("administrative-metadata", BF.ADMIN_METADATA_PROP),
                Records.withoutMarks(),
                Records.withoutAddedAggregates(),
                Rule.forProperties("structure", RelationshipType::isStructure, this::link)));
    FlatRules values = new FlatRules((fact, out) -> holders(fact.subject(), out));
    WebNodes nodes = new WebNodes(table);
    WebValues.addTo(values, table);
    WebPublication.addTo(values, nodes);
    WebIdentifiers.addTo(values);
    new WebRelations(table, nodes, hasLevels).addTo(values);
    rules.addAll(values.build());
    return rules;
  }

  /**
   * A secondary Instance's title and carrier are those of the address, and a flat edition has no
   * copies.
   */
  private List<Resource> holders(Resource entity, Output out) {
    return out.plan().decision(entity, WebPlanner.ADDRESS).isPresent()
            || (!hasLevels && out.entityIs(BF.ITEM))
        ? List.of()
        : Lists.transform(out.counterparts(), Counterpart::id);
  }

  private void classify(Resource entity, Output out) {
    for (Counterpart each : out.counterparts()) {
      IRI type = (IRI) out.plan().decision(each.id(), WebPlanner.CLASS).orElseThrow();
      Written written = out.add(each.id(), RDF.TYPE, type);
      for (Fact stated : out.facts(RDF.TYPE)) {
        if (stated.value() instanceof IRI name && out.ontology().term(name).isPresent()) {
          written.from(
              stated,
              Records.outcome(
                  table.rows("classes").stream()
                      .anyMatch(
                          row ->
                              row.left().term().equals(name) && row.right().term().equals(type))));
        }
      }
    }
  }

  private static void locate(Resource entity, Output out) {
    for (Link link : Records.in(out).links(entity)) {
      if (link.purpose() == LinkPurpose.BROKEN) {
        out.suppress(Records.fact(link.link(), out), "broken-links");
        continue;
      }
      for (Counterpart each : out.counterparts()) {
        Resource page = each.id();
        IRI property = SCHEMA.URL_PROP;
        if (link.isPicture()) {
          property = link.purpose() == LinkPurpose.COVER ? SCHEMA.IMAGE : SCHEMA.THUMBNAIL_URL;
        } else if (link.purpose() == LinkPurpose.TERMS) {
          continue;
        } else if (link.purpose() != LinkPurpose.RESOURCE) {
          page = out.addNode(page, SCHEMA.SUBJECT_OF, SCHEMA.WEB_PAGE, List.of(link.url()));
          for (Literal caption : link.captions()) {
            Records.cite(
                link, out.add(page, SCHEMA.NAME, Isbd.strip(caption)), Outcome.MAPPED, out);
          }
        }
        Records.cite(link, out.add(page, property, link.url()), Outcome.MAPPED, out);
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
      RecordValue hub = RecordValue.titled(fact);
      for (Counterpart each :
          hub.value().isIRI() || hub.text().isPresent() ? lowers : List.<Counterpart>of()) {
        FlatResource edition = new FlatResource(each.id(), fact.subject(), out);
        edition.say(
            hub,
            SCHEMA.EXAMPLE_OF_WORK,
            WebNodes.mention(hub, edition, SCHEMA.CREATIVE_WORK),
            true);
      }
    } else {
      out.cover(
          fact, fact.property().equals(BF.HAS_EXPRESSION) ? Outcome.GENERALIZED : Outcome.MAPPED);
    }
  }
}
