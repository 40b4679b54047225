package org.bibmodels.mapping.frbr.internal;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/**
 * Moves statements from the source's resources to the output's, where Works may be merged or split.
 */
final class Placement {
  private static final ImmutableList<IRI> SHARED =
      ImmutableList.of(
          RDAW.TITLE_OF_WORK, RDAW.CREATOR_AGENT_OF_WORK, RDAW.SUBJECT, RDAW.CATEGORY_OF_WORK);

  private final ModelWriter writer;
  private final Input source;
  private final Plan plan;

  Placement(ModelWriter writer) {
    this.writer = writer;
    this.source = writer.target.source();
    this.plan = writer.target.out().plan();
  }

  void write(RdaStatement link) {
    if (link.saying(Kinds.HAS_MEMBER).isPresent()) {
      if (areMerged(link)) {
        writer.target.cover(link);
      } else {
        place(plainlyRelated(link));
      }
    } else if (areMerged(link)
        || (isBetweenWorks(link) && Elements.domain(link.element()).equals(RDAC.EXPRESSION))) {
      writeBetweenWorks(link);
    } else {
      place(onItsLevel(link));
    }
  }

  private boolean areMerged(RdaStatement link) {
    return link.value() instanceof Resource other
        && !other.equals(link.subject())
        && end(other, source.kind(other)).equals(end(link.subject(), source.kind(link.subject())));
  }

  private boolean isBetweenWorks(RdaStatement link) {
    return source.kinds(link.subject()).equals(List.of(RDAC.WORK))
        && source.kinds(link.value()).equals(List.of(RDAC.WORK));
  }

  private RdaStatement plainlyRelated(RdaStatement link) {
    return link.as(Kinds.related(source.kind(link.subject()), source.kind(link.value()))).loosely();
  }

  /**
   * A translation or revision between Works, or any link between Works that became one, is one
   * between their Expressions.
   */
  private void writeBetweenWorks(RdaStatement link) {
    Optional<Resource> from = decision(link.subject(), Decisions.EXPRESSION);
    Optional<Resource> to = decision(link.value(), Decisions.EXPRESSION);
    if (from.isPresent() && to.isPresent()) {
      place(link.between(from.get(), to.get()).as(betweenExpressions(link.element())));
    } else if (areMerged(link)) {
      writer.target.cover(link.loosely());
    }
    if (!areMerged(link)) {
      place(
          link.saying(RDAE.DERIVATIVE_EXPRESSION)
              .map(each -> each.as(RDAW.DERIVATIVE_WORK).typed(each.element()))
              .orElse(
                  link.type() == null
                      ? plainlyRelated(link)
                      : link.as(Kinds.related(RDAC.WORK, RDAC.WORK))));
    }
  }

  private static IRI betweenExpressions(IRI element) {
    if (Elements.domain(element).equals(RDAC.EXPRESSION)) {
      return element;
    }
    for (IRI each : Rda.ontology().lineage(element)) {
      if (each.equals(RDAW.TRANSFORMATION)) {
        return RDAE.DERIVATIVE_EXPRESSION;
      }
      if (each.equals(RDAW.TRANSFORMATION_OF)) {
        return RDAE.SOURCE_EXPRESSION;
      }
      String name = Rda.ontology().term(each).map(Term::javaName).orElse("");
      for (IRI twin :
          name.contains("Work")
              ? Kinds.matching(name.replace("Work", "Expression"))
              : List.<IRI>of()) {
        if (Elements.domain(twin).equals(RDAC.EXPRESSION)) {
          return twin;
        }
      }
    }
    return RDAE.RELATED_EXPRESSION_OF_EXPRESSION;
  }

  /**
   * What is said of an Expression with an element for Works holds of its Work, if that is known.
   */
  private RdaStatement onItsLevel(RdaStatement link) {
    IRI element = link.element();
    if (Elements.named(element).isEmpty() || Elements.isInherent(element)) {
      return link;
    }
    Optional<? extends Value> subject = onLevel(link.subject(), Elements.domain(element));
    Optional<? extends Value> value =
        onLevel(link.value(), Elements.range(element).orElse(RDAC.ENTITY));
    if (subject.isEmpty() || value.isEmpty()) {
      return Elements.isRelationship(element) ? plainlyRelated(link) : link;
    }
    RdaStatement moved = link.between((Resource) subject.get(), value.get());
    return moved.exactIf(moved.equals(link));
  }

  private Optional<? extends Value> onLevel(Value value, IRI level) {
    if (level.equals(RDAC.WORK) && source.kinds(value).equals(List.of(RDAC.EXPRESSION))) {
      return decision(value, Decisions.WORK);
    } else if (level.equals(RDAC.EXPRESSION) && source.kinds(value).equals(List.of(RDAC.WORK))) {
      return decision(value, Decisions.EXPRESSION);
    }
    return Optional.of(value);
  }

  private void place(RdaStatement link) {
    Optional<RdaStatement> realization = link.saying(RDAW.EXPRESSION_OF_WORK);
    Optional<Resource> newWork =
        realization.flatMap(each -> decision(each.value(), Decisions.NEW_WORK));
    if (newWork.isPresent()) {
      Resource work = end(realization.get().subject(), RDAC.WORK);
      RdaStatement plain = link.as(RDAW.EXPRESSION_OF_WORK).typed(null);
      writer.writeRealization(
          plain.between(work, RDAC.WORK, realization.get().value(), RDAC.EXPRESSION),
          newWork.get());
      return;
    }
    Optional<IRI> range = Elements.range(link.element());
    IRI subjectKind =
        kind(link.subject(), Optional.of(Elements.domain(link.element()))).orElse(Kinds.CONCEPT);
    IRI valueKind = kind(link.value(), range).or(() -> range).orElse(Kinds.CONCEPT);
    Value value = link.value() instanceof Resource other ? end(other, valueKind) : link.value();
    RdaStatement placed = withTranslatedTitleAsVariant(withTranslatedDateAsRelated(link));
    for (Resource subject : subjects(link, subjectKind)) {
      writer.write(placed.between(subject, subjectKind, value, valueKind));
    }
    link.saying(RDAE.TRANSLATED_AS).ifPresent(this::linkNewWork);
  }

  private Optional<IRI> kind(Value value, Optional<IRI> wanted) {
    List<IRI> kinds = source.kinds(value);
    return wanted.filter(kinds::contains).or(() -> kinds.stream().findFirst());
  }

  /**
   * The title of a translation that was merged into its original must not compete with that one's.
   */
  private RdaStatement withTranslatedTitleAsVariant(RdaStatement link) {
    boolean isTranslated =
        Kinds.isA(link.element(), RDAW.TITLE_OF_WORK)
            && !link.element().equals(RDAW.VARIANT_TITLE_OF_WORK)
            && decision(link.subject(), Decisions.ORIGINAL)
                .filter(work -> plan.decision(work, Decisions.hasTitle(link.value())).isEmpty())
                .isPresent();
    return isTranslated ? link.as(RDAW.VARIANT_TITLE_OF_WORK).loosely() : link;
  }

  /** The date of a translation that was merged into its original is not that one's. */
  private RdaStatement withTranslatedDateAsRelated(RdaStatement link) {
    return link.element().equals(RDAW.DATE_OF_WORK)
            && decision(link.subject(), Decisions.ORIGINAL).isPresent()
        ? link.as(RDAW.RELATED_TIMESPAN_OF_WORK).loosely()
        : link;
  }

  /** A new Work for a translation has the titles, creators and subjects of the original. */
  private List<Resource> subjects(RdaStatement link, IRI kind) {
    Resource subject = end(link.subject(), kind);
    List<Resource> works =
        kind.equals(RDAC.WORK) && SHARED.stream().anyMatch(each -> Kinds.isA(link.element(), each))
            ? plan.counterparts(subject, writer.table.classFor(kind).orElseThrow())
            : List.of();
    return works.isEmpty() ? List.of(subject) : works;
  }

  private void linkNewWork(RdaStatement translation) {
    Optional<Resource> original =
        decision(translation.subject(), Decisions.NEW_WORK)
            .or(
                () ->
                    decision(translation.subject(), Decisions.WORK)
                        .map(work -> end(work, RDAC.WORK)));
    Optional<Resource> work = decision(translation.value(), Decisions.NEW_WORK);
    if (original.isPresent() && work.isPresent() && !original.equals(work)) {
      RdaStatement derivation = translation.as(RDAW.DERIVATIVE_WORK).typed(translation.element());
      writer.write(derivation.between(original.get(), RDAC.WORK, work.get(), RDAC.WORK).loosely());
    }
  }

  /** The resource that stands in the output for an entity as one of its kinds. */
  Resource end(Resource entity, IRI kind) {
    List<Counterpart> counterparts = plan.counterparts(entity);
    Optional<IRI> type = writer.table.classFor(kind);
    return counterparts.stream()
        .filter(each -> type.equals(Optional.of(each.type())))
        .findFirst()
        .or(() -> counterparts.stream().findFirst())
        .map(Counterpart::id)
        .orElse(entity);
  }

  private Optional<Resource> decision(Value about, String question) {
    return about instanceof Resource resource
        ? plan.decision(resource, question).map(Resource.class::cast)
        : Optional.empty();
  }
}
