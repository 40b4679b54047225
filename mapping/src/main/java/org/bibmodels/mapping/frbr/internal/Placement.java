package org.bibmodels.mapping.frbr.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/**
 * Moves a claim from the source's resources to the output's, where Works may be merged or split.
 */
final class Placement {
  private final ClaimWriter writer;
  private final Pen pen;
  private final Input source;

  Placement(ClaimWriter writer, Pen pen) {
    this.writer = writer;
    this.pen = pen;
    this.source = pen.source();
  }

  void write(Claim claim) {
    if (claim.saying(Claim.HAS_MEMBER).isPresent()) {
      if (areMerged(claim)) {
        pen.cover();
      } else {
        place(plainlyRelated(claim), pen.loosely());
      }
    } else if (areMerged(claim)
        || (isBetweenWorks(claim) && Elements.domain(claim.element()).equals(RDAC.EXPRESSION))) {
      writeBetweenWorks(claim);
    } else {
      onItsLevel(claim)
          .ifPresentOrElse(
              moved -> place(moved, moved.equals(claim) ? pen : pen.loosely()),
              () -> place(plainlyRelated(claim), pen.loosely()));
    }
  }

  private boolean areMerged(Claim claim) {
    return claim.value() instanceof Resource other
        && !other.equals(claim.subject())
        && end(other, source.kind(other))
            .equals(end(claim.subject(), source.kind(claim.subject())));
  }

  private boolean isBetweenWorks(Claim claim) {
    return source.kinds(claim.subject()).equals(List.of(RDAC.WORK))
        && source.kinds(claim.value()).equals(List.of(RDAC.WORK));
  }

  private Claim plainlyRelated(Claim claim) {
    return claim.as(Kinds.related(source.kind(claim.subject()), source.kind(claim.value())));
  }

  /**
   * A translation or revision between Works, or any link between Works that became one, is one
   * between their Expressions.
   */
  private void writeBetweenWorks(Claim claim) {
    Optional<Resource> from = decision(claim.subject(), Decisions.EXPRESSION);
    Optional<Resource> to = decision(claim.value(), Decisions.EXPRESSION);
    if (from.isPresent() && to.isPresent()) {
      place(claim.between(from.get(), to.get()).as(betweenExpressions(claim.element())), pen);
    } else if (areMerged(claim)) {
      pen.loosely().cover();
    }
    if (!areMerged(claim)) {
      Claim derivation =
          claim
              .saying(RDAE.DERIVATIVE_EXPRESSION)
              .map(each -> each.as(RDAW.DERIVATIVE_WORK).typed(each.element()))
              .orElse(plainlyRelated(claim));
      place(derivation, derivation.type() == null ? pen.loosely() : pen);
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
   * What is said of an Expression with an element for Works holds of its Work; empty if that is
   * unknown.
   */
  private Optional<Claim> onItsLevel(Claim claim) {
    if (Elements.named(claim.element()).isEmpty() || Elements.isInherent(claim.element())) {
      return Optional.of(claim);
    }
    Optional<Value> subject = onLevel(claim.subject(), Elements.domain(claim.element()));
    Optional<Value> value =
        onLevel(claim.value(), Elements.range(claim.element()).orElse(RDAC.ENTITY));
    if (subject.isPresent() && value.isPresent()) {
      return Optional.of(claim.between((Resource) subject.get(), value.get()));
    }
    return Elements.isRelationship(claim.element()) ? Optional.empty() : Optional.of(claim);
  }

  private Optional<Value> onLevel(Value value, IRI level) {
    List<IRI> kinds = source.kinds(value);
    String question =
        level.equals(RDAC.WORK) && kinds.equals(List.of(RDAC.EXPRESSION))
            ? Decisions.WORK
            : level.equals(RDAC.EXPRESSION) && kinds.equals(List.of(RDAC.WORK))
                ? Decisions.EXPRESSION
                : null;
    return question == null ? Optional.of(value) : decision(value, question).map(Value.class::cast);
  }

  private void place(Claim claim, Pen writing) {
    Optional<Claim> realization = claim.saying(RDAW.EXPRESSION_OF_WORK);
    Optional<Resource> newWork =
        realization.flatMap(each -> decision(each.value(), Decisions.NEW_WORK));
    if (newWork.isPresent()) {
      writer.writeMember(
          end(realization.get().subject(), RDAC.WORK),
          newWork.get(),
          (Resource) realization.get().value(),
          writing);
      return;
    }
    Optional<IRI> range = Elements.range(claim.element());
    IRI subjectKind =
        kind(claim.subject(), Optional.of(Elements.domain(claim.element()))).orElse(Kinds.CONCEPT);
    IRI valueKind = kind(claim.value(), range).or(() -> range).orElse(Kinds.CONCEPT);
    Value value = claim.value() instanceof Resource other ? end(other, valueKind) : claim.value();
    IRI element = isTranslatedTitle(claim) ? RDAW.VARIANT_TITLE_OF_WORK : claim.element();
    for (Resource subject : subjects(claim, subjectKind)) {
      writer.write(
          new Link(subject, subjectKind, element, value, valueKind, claim.type()),
          element.equals(claim.element()) ? writing : writing.loosely());
    }
    claim.saying(RDAE.TRANSLATED_AS).ifPresent(this::linkNewWork);
  }

  private Optional<IRI> kind(Value value, Optional<IRI> wanted) {
    List<IRI> kinds = source.kinds(value);
    return wanted.filter(kinds::contains).or(() -> kinds.stream().findFirst());
  }

  /**
   * The title of a translation that was merged into its original must not compete with the
   * original's.
   */
  private boolean isTranslatedTitle(Claim claim) {
    return Kinds.isA(claim.element(), RDAW.TITLE_OF_WORK)
        && decision(claim.subject(), Decisions.ORIGINAL)
            .filter(
                original ->
                    pen.out()
                        .plan()
                        .decision(original, Decisions.hasTitle(claim.value()))
                        .isEmpty())
            .isPresent();
  }

  /** A new Work for a translation has the titles, creators and subjects of the original. */
  private List<Resource> subjects(Claim claim, IRI kind) {
    boolean isShared =
        kind.equals(RDAC.WORK)
            && Stream.of(
                    RDAW.TITLE_OF_WORK,
                    RDAW.CREATOR_AGENT_OF_WORK,
                    RDAW.SUBJECT,
                    RDAW.CATEGORY_OF_WORK)
                .anyMatch(each -> Kinds.isA(claim.element(), each));
    Resource subject = end(claim.subject(), kind);
    List<Resource> works =
        isShared
            ? pen.out().plan().counterparts(subject, writer.classFor(kind).orElseThrow())
            : List.of();
    return works.isEmpty() ? List.of(subject) : works;
  }

  private void linkNewWork(Claim translation) {
    Optional<Resource> original =
        decision(translation.subject(), Decisions.NEW_WORK)
            .or(
                () ->
                    decision(translation.subject(), Decisions.WORK)
                        .map(work -> end(work, RDAC.WORK)));
    decision(translation.value(), Decisions.NEW_WORK)
        .filter(work -> original.isPresent() && !original.get().equals(work))
        .ifPresent(
            work ->
                writer.write(
                    new Link(
                        original.get(),
                        RDAC.WORK,
                        RDAW.DERIVATIVE_WORK,
                        work,
                        RDAC.WORK,
                        translation.element()),
                    pen.loosely()));
  }

  /** The resource that stands in the output for an entity as one of its kinds. */
  Resource end(Resource entity, IRI kind) {
    List<Counterpart> counterparts = pen.out().plan().counterparts(entity);
    Optional<IRI> type = writer.classFor(kind);
    return counterparts.stream()
        .filter(each -> type.equals(Optional.of(each.type())))
        .findFirst()
        .or(() -> counterparts.stream().findFirst())
        .map(Counterpart::id)
        .orElse(entity);
  }

  private Optional<Resource> decision(Value about, String question) {
    return Decisions.find(pen.out(), about, question);
  }
}
