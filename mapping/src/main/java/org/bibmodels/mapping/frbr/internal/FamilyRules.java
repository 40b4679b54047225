package org.bibmodels.mapping.frbr.internal;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAI;
import org.bibmodels.rda.RDAM;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Restates each statement in RDA's terms, and has that written. */
public final class FamilyRules {
  private static final ImmutableList<IRI> UPWARDS =
      ImmutableList.of(
          RDAE.WORK_EXPRESSED, RDAM.EXPRESSION_MANIFESTED, RDAI.MANIFESTATION_EXEMPLIFIED);

  private final Correspondences from;
  private final Correspondences to;
  private final boolean withEvents;

  public FamilyRules(Member from, Member to, Table table, boolean withEvents) {
    this.from = Correspondences.of(from, table);
    this.to = Correspondences.of(to, table);
    this.withEvents = withEvents;
  }

  public List<Rule> all() {
    return List.of(
        Rule.forProperty("classes", RDF.TYPE, this::map),
        Rule.forProperties("properties", property -> !property.equals(RDF.TYPE), this::map),
        Rule.forEntities("structure", RDFS.RESOURCE, this::describe));
  }

  private void map(Fact fact, Output out) {
    Input source = Decisions.source(out, from);
    Placement placement =
        new Placement(to.member.writer(new Target(out, source, to, fact), withEvents));
    from.member
        .reader(source)
        .read(fact.subject(), fact.property(), fact.value())
        .forEach(placement::write);
  }

  /** Also links the levels that a flat description becomes. */
  private void describe(Resource entity, Output out) {
    Input source = Decisions.source(out, from);
    ModelWriter writer = to.member.writer(new Target(out, source, to, null), withEvents);
    Placement placement = new Placement(writer);
    List<IRI> kinds = source.kinds(entity);
    for (int i = 0; i < kinds.size(); i++) {
      IRI kind = kinds.get(i);
      Resource id = placement.end(entity, kind);
      writer.describe(id, kind);
      if (i > 0) {
        IRI lower = kinds.get(i - 1);
        int level = Elements.LEVELS.indexOf(kind);
        IRI element =
            Elements.LEVELS.indexOf(lower) == level + 1
                ? UPWARDS.get(level)
                : lower.equals(RDAC.MANIFESTATION)
                    ? RDAM.WORK_MANIFESTED
                    : Kinds.related(lower, kind);
        writer.write(
            RdaStatement.of(entity, element, entity)
                .between(placement.end(entity, lower), lower, id, kind));
      }
    }
  }
}
