package org.bibmodels.mapping.frbr.internal;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;

/** The links that decide how many Works and Manifestations there are. */
final class Structure {
  final SetMultimap<Resource, Resource> expressionsOfWork = LinkedHashMultimap.create();
  final SetMultimap<Resource, Resource> worksOfExpression = LinkedHashMultimap.create();
  final SetMultimap<Resource, Resource> wholesOfMember = LinkedHashMultimap.create();

  /** By translation, which is a Work or an Expression like its originals. */
  final SetMultimap<Resource, Resource> originals = LinkedHashMultimap.create();

  /** By Expression, those of the same Work that it derives from in any way. */
  final SetMultimap<Resource, Resource> sources = LinkedHashMultimap.create();

  private final Input source;

  Structure(ClaimReader reader, Input source) {
    this.source = source;
    for (Statement statement : source.data()) {
      if (statement.getObject() instanceof Resource object && Kinds.isLevel(source.kind(object))) {
        IRI property = source.ontology().canonical(statement.getPredicate());
        if (Kinds.isLevel(source.kind(statement.getSubject()))) {
          reader.read(statement.getSubject(), property, object, source).forEach(this::add);
        } else if (source.kinds(statement.getSubject()).isEmpty()) {
          source
              .ontology()
              .inverse(property)
              .ifPresent(
                  inverse ->
                      reader
                          .read(object, inverse, statement.getSubject(), source)
                          .forEach(this::add));
        }
      } else if (statement.getObject() instanceof Resource event
          && source.kind(statement.getSubject()).equals(RDAC.EXPRESSION)
          && source.kinds(event).isEmpty()
          && source.describes(event)) {
        reader
            .read(
                statement.getSubject(),
                source.ontology().canonical(statement.getPredicate()),
                event,
                source)
            .forEach(this::add);
      }
    }
  }

  private void add(Claim claim) {
    if (claim.value().equals(claim.subject())
        || source.kinds(claim.subject()).size() != 1
        || source.kinds(claim.value()).size() != 1) {
      return;
    }
    claim
        .saying(RDAW.EXPRESSION_OF_WORK)
        .filter(
            each ->
                source.kind(each.subject()).equals(RDAC.WORK)
                    && source.kind(each.value()).equals(RDAC.EXPRESSION))
        .ifPresent(
            each -> {
              expressionsOfWork.put(each.subject(), (Resource) each.value());
              worksOfExpression.put((Resource) each.value(), each.subject());
            });
    if (source.kind(claim.subject()).equals(source.kind(claim.value()))) {
      claim
          .saying(Claim.HAS_MEMBER)
          .ifPresent(each -> wholesOfMember.put((Resource) each.value(), each.subject()));
      claim
          .saying(RDAE.TRANSLATED_AS)
          .ifPresent(each -> originals.put((Resource) each.value(), each.subject()));
      claim
          .saying(RDAE.DERIVATIVE_EXPRESSION)
          .ifPresent(each -> sources.put((Resource) each.value(), each.subject()));
    }
  }

  Optional<Resource> onlyExpression(Resource work) {
    return only(expressionsOfWork.get(work));
  }

  static Optional<Resource> only(Set<Resource> resources) {
    return resources.size() == 1 ? Optional.of(resources.iterator().next()) : Optional.empty();
  }
}
