package org.bibmodels.mapping.frbr.internal;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAI;
import org.bibmodels.rda.RDAM;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Reads each statement as claims, and has them written. */
public final class FamilyRules {
  private static final ImmutableList<IRI> UPWARDS =
      ImmutableList.of(
          RDAE.WORK_EXPRESSED, RDAM.EXPRESSION_MANIFESTED, RDAI.MANIFESTATION_EXEMPLIFIED);

  private final ClaimReader reader;
  private final ClaimWriter writer;
  private final IRI conceptClass;

  public FamilyRules(Member from, Member to, boolean writesEvents) {
    reader = from.reader();
    writer = to.writer(writesEvents);
    conceptClass = writer.classFor(Kinds.CONCEPT).orElseThrow();
  }

  public List<Rule> all() {
    return List.of(
        Rule.forProperty("classes", RDF.TYPE, this::map),
        Rule.forProperties("properties", property -> !property.equals(RDF.TYPE), this::map),
        Rule.forEntities("structure", RDFS.RESOURCE, this::describe));
  }

  private void map(Fact fact, Output out) {
    Input source = Decisions.source(out, reader.table);
    for (Claim claim : reader.read(fact.subject(), fact.property(), fact.value(), source)) {
      Pen pen =
          new Pen(
              out,
              source,
              conceptClass,
              List.of(fact),
              claim.exact() ? Outcome.MAPPED : Outcome.GENERALIZED);
      new Placement(writer, pen.citing(claim.evidence())).write(claim);
    }
  }

  private void describe(Resource entity, Output out) {
    Pen pen =
        new Pen(out, Decisions.source(out, reader.table), conceptClass, List.of(), Outcome.MAPPED);
    Placement placement = new Placement(writer, pen);
    List<IRI> kinds = pen.source().kinds(entity);
    for (int i = 0; i < kinds.size(); i++) {
      IRI kind = kinds.get(i);
      writer.describe(placement.end(entity, kind), kind, pen);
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
            Link.of(
                placement.end(entity, lower), lower, element, placement.end(entity, kind), kind),
            pen);
      }
    }
  }
}
