package org.bibmodels.mapping.internal.bibframe;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.Provision;
import org.bibmodels.bibframe.record.RdaMarks;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Joins the record view to the engine. */
public final class Records {
  /** The strategy that leaves out what only says that a value is not known. */
  public static final String PLACEHOLDERS = "placeholders";

  private static final int DEEPEST_MARK = 3;

  private Records() {}

  public static BibframeData in(Output out) {
    return BibframeData.of(out.source(), out.ontology());
  }

  /** The structure of a planner's input, whose problems go into the plan. */
  public static RecordStructure structureOf(Dataset data, Ontology ontology, Plan.Builder plan) {
    RecordStructure structure = RecordStructure.of(BibframeData.of(data, ontology));
    structure.problems().forEach(plan::problem);
    return structure;
  }

  /** What the view has read from a fact is a fact too, and accounts for the way to it. */
  public static Fact fact(StatementPath source, Output out) {
    return source instanceof Fact fact ? fact : out.fact(source.statement());
  }

  /** Says that a statement expresses all that was read for a value. */
  public static void cite(RecordValue value, Written written, Outcome outcome, Output out) {
    value.sources().forEach(source -> written.from(fact(source, out), outcome));
  }

  public static void cover(RecordValue value, Outcome outcome, Output out) {
    value.sources().forEach(source -> out.cover(fact(source, out), outcome));
  }

  /** The provisions of a resource that are of the same kind as one of them. */
  public static List<Provision> eventOf(Fact provision) {
    IRI kind = Provision.of(provision).kind();
    return provision.siblings(BF.PROVISION_ACTIVITY_PROP).stream()
        .map(Provision::of)
        .filter(each -> each.kind().equals(kind))
        .toList();
  }

  /** Covers a transcribed agent whom the same event has named before, if in other capitals. */
  @CanIgnoreReturnValue
  public static boolean coverIfRepeated(Provision.Part agent, Fact provision, Output out) {
    boolean hasOthers =
        provision.siblings(BF.PROVISION_ACTIVITY_PROP).stream()
            .flatMap(each -> each.follow(BFLC.SIMPLE_AGENT).stream())
            .anyMatch(each -> !each.value().equals(agent.value()));
    String name = hasOthers ? Texts.fold(agent.toString()) : "";
    boolean isRepeated =
        hasOthers
            && agent.value().isLiteral()
            && eventOf(provision).stream()
                .flatMap(each -> each.agents().stream())
                .filter(
                    each -> each.value().isLiteral() && Texts.fold(each.toString()).equals(name))
                .min(
                    Comparator.<Provision.Part, Boolean>comparing(
                            each -> each.otherNames().isEmpty())
                        .thenComparing(each -> each.value().stringValue()))
                .filter(first -> !first.value().equals(agent.value()))
                .isPresent();
    if (isRepeated) {
      cover(agent, Outcome.MAPPED, out);
    }
    return isRepeated;
  }

  /** Reports a value whose text makes no sense as one of its kind, and what became of it. */
  public static void notUnderstood(String kind, RecordValue value, String fate, Output out) {
    StatementPath first = value.link();
    while (first.parent().isPresent()) {
      first = first.parent().get();
    }
    String text = value.text().map(Literal::getLabel).orElse(value.value().stringValue());
    out.report(
        Problem.info(
                "not-understood", "the " + kind + " \"" + text + "\" was not understood; " + fate)
            .about(first.subject()));
  }

  public static Outcome outcome(boolean isExact) {
    return isExact ? Outcome.MAPPED : Outcome.GENERALIZED;
  }

  /** Leaves out what serves only the way back to RDA. */
  public static Rule withoutMarks() {
    return Rule.forEntities(
        "administrative-metadata",
        RDFS.RESOURCE,
        (entity, out) -> {
          if (!out.facts(RdaMarks.STANDS_FOR).isEmpty()) {
            suppressMarks(out.facts(), DEEPEST_MARK, out);
          }
        });
  }

  private static void suppressMarks(List<Fact> facts, int depth, Output out) {
    for (Fact fact : facts) {
      if (RdaMarks.isMark(fact.property())) {
        out.suppress(fact, "administrative-metadata");
      } else if (depth > 0 && fact.value() instanceof BNode node) {
        // Fresh facts, so that the way to the node stays open to other rules.
        suppressMarks(out.factsAbout(node), depth - 1, out);
      }
    }
  }

  /** Leaves out the aggregating Work that a record file has only for other systems' sake. */
  public static Rule withoutAddedAggregates() {
    return Rule.forProperties(
        "aggregating-works",
        Set.of(BF.INSTANCE_OF, BF.PART_OF, BF.SUBJECT_OF)::contains,
        (link, out) -> {
          if (link.value() instanceof Resource work
              && !out.source().values(work, RdaMarks.GATHERS).isEmpty()) {
            out.suppress(link, "aggregating-works");
            link.details().forEach(detail -> out.suppress(detail, "aggregating-works"));
          }
        });
  }
}
