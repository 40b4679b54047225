package org.bibmodels.mapping.edm.internal;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.edm.EDM;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.internal.bibframe.Detail;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DC;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;

/** Writes relationships between what is in the output, and as text to what is only mentioned. */
final class EdmRelations {
  // The narrowest first. EDM has "is derivative of" in one direction only.
  private static final ImmutableMap<IRI, IRI> PROPERTIES =
      ImmutableMap.<IRI, IRI>builder()
          .put(BF.TRANSLATION_OF, EDM.IS_DERIVATIVE_OF)
          .put(BF.HAS_DERIVATIVE, DCTERMS.HAS_VERSION)
          .put(BF.DERIVATIVE_OF, DCTERMS.IS_VERSION_OF)
          .put(BF.HAS_REPRODUCTION, DCTERMS.HAS_FORMAT)
          .put(BF.REPRODUCTION_OF, DCTERMS.IS_FORMAT_OF)
          .put(BF.HAS_EQUIVALENT, DCTERMS.HAS_FORMAT)
          .put(BF.HAS_SERIES, DCTERMS.IS_PART_OF)
          .put(BF.PART_OF, DCTERMS.IS_PART_OF)
          .put(BF.HAS_PART, DCTERMS.HAS_PART)
          .put(BF.REPLACED_BY, DCTERMS.IS_REPLACED_BY)
          .put(BF.REPLACEMENT_OF, DCTERMS.REPLACES)
          .put(BF.PRECEDED_BY, EDM.IS_SUCCESSOR_OF)
          .put(BF.REFERENCES, DCTERMS.REFERENCES)
          .put(BF.REFERENCED_BY, DCTERMS.IS_REFERENCED_BY)
          .buildOrThrow();

  private EdmRelations() {}

  static void write(Detail detail, Resource holder, Output out) {
    IRI matched = PROPERTIES.keySet().stream().filter(detail::is).findFirst().orElse(BF.RELATED_TO);
    IRI property = PROPERTIES.getOrDefault(matched, DC.RELATION);
    Outcome outcome =
        detail.tags().contains(matched) && !matched.equals(BF.TRANSLATION_OF)
            ? Outcome.MAPPED
            : Outcome.GENERALIZED;
    Value other = detail.value();
    List<Resource> resources = out.plan().counterparts(other, EDM.INFORMATION_RESOURCE);
    List<Resource> ends =
        resources.isEmpty()
            ? out.plan().counterparts(other, EDM.PROVIDED_CHO)
            : resources.subList(0, 1);
    if (detail.is(BF.TRANSLATION)) {
      Resource original =
          (Resource) out.plan().decision(holder, ObjectPlanner.INSTANCE).orElse(holder);
      (resources.isEmpty() ? DublinCore.objects(out.plan().counterparts(other)) : ends)
          .stream()
              .filter(end -> !end.equals(holder))
              .forEach(
                  translation ->
                      detail.citeIn(
                          out.add(translation, EDM.IS_DERIVATIVE_OF, original),
                          Outcome.GENERALIZED));
    } else {
      ends.stream()
          .filter(end -> !end.equals(holder))
          .forEach(end -> detail.citeIn(out.add(holder, property, end), outcome));
    }
    if (!ends.isEmpty()) {
      return;
    }
    boolean isCatalogued =
        out.plan().isEntity(other)
            && out.plan().decision((Resource) other, ObjectPlanner.STUB).isEmpty();
    if (isCatalogued && !property.equals(DCTERMS.IS_PART_OF)) {
      out.suppress(detail.facts().get(0), "not-online");
    } else if (detail.text().isPresent()) {
      // EDM's own properties take no text.
      boolean takesText = !property.getNamespace().equals(EDM.NAMESPACE);
      DublinCore.text(
          detail,
          holder,
          takesText ? property : DC.RELATION,
          takesText ? outcome : Outcome.GENERALIZED,
          out);
    } else if (other.isIRI()) {
      detail.citeIn(out.add(holder, property, other), outcome);
    }
  }
}
