package org.bibmodels.mapping.browse;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;

/**
 * What one of RDA's elements means for a family.
 *
 * @param forward the element, or its inverse, that leads from the source to what depends on it
 */
record RelationshipKind(Kinship kinship, IRI forward) {
  private static final Ontology RDA = Rda.ontology();
  private static final Map<IRI, RelationshipKind> KNOWN = new ConcurrentHashMap<>();

  // By the readable names of the elements that lead forward; an element has its nearest ancestor's
  // kind.
  private static final ImmutableMap<Kinship, String> NAMES =
      ImmutableMap.<Kinship, String>builder()
          .put(
              Kinship.EQUIVALENCE,
              "(equivalent|.*[rR]eproducedAs|reprintedAs|facsimile(?!Of)|(electronic|preservation).*(?<!Of)(?=Manifestation|Item))(Manifestation|Item)?")
          .put(Kinship.TRANSLATION, ".*[tT]ranslatedAs.*|dubbedVersion(Work|Expression)?")
          .put(Kinship.REVISION, "revisedAs.*")
          .put(Kinship.EXTRACTION, "(abridgedAs|abstractedIn|digestedAs|summarizedAs).*")
          .put(Kinship.AMPLIFICATION, "expandedAs.*")
          .put(Kinship.ADAPTATION, "(adaptedAs|adaptedIn|dramatizedAs|setToMusicAs|arrangedAs).*")
          .put(
              Kinship.DERIVATION,
              "derivative(Work|Expression)|expressionOfDerivativeWork|transformation|inspirationFor")
          .put(Kinship.DESCRIPTION, "subject(Work|Expression|Manifestation|Item)Of|commemoration")
          .put(Kinship.ACCOMPANIMENT, "(augmentedBy|complementedBy|accompaniedBy).*")
          .put(Kinship.SEQUENCE, "succeededBy.*|sequelWork|prequelWork")
          .put(
              Kinship.WHOLE_PART,
              "part(Work|Expression|Manifestation|Item)|aggregates|issue|subseries")
          .buildOrThrow();

  static RelationshipKind of(IRI element) {
    return KNOWN.computeIfAbsent(element, RelationshipKind::find);
  }

  private static RelationshipKind find(IRI element) {
    IRI inverse = RDA.inverse(element).orElse(element);
    // Both ends look from the same side, as the two hierarchies do not always mirror each other.
    IRI first = element.stringValue().compareTo(inverse.stringValue()) <= 0 ? element : inverse;
    IRI second = first.equals(element) ? inverse : element;
    List<List<IRI>> lineages =
        List.of(List.copyOf(RDA.lineage(first)), List.copyOf(RDA.lineage(second)));
    for (int distance = 0;
        distance < Math.max(lineages.get(0).size(), lineages.get(1).size());
        distance++) {
      for (List<IRI> lineage : lineages) {
        String name =
            distance < lineage.size()
                ? RDA.term(lineage.get(distance)).map(Term::javaName).orElse("")
                : "";
        for (Map.Entry<Kinship, String> kind : NAMES.entrySet()) {
          if (name.matches(kind.getValue())) {
            return new RelationshipKind(kind.getKey(), lineage.get(0));
          }
        }
      }
    }
    return new RelationshipKind(Kinship.OTHER, first);
  }
}
