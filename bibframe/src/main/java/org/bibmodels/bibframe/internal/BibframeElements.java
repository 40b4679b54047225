package org.bibmodels.bibframe.internal;

import com.google.common.collect.ImmutableList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.core.spi.ElementClasses;
import org.eclipse.rdf4j.model.IRI;

/** Names the elements of RDF/XML as the Library of Congress's converters do. */
public final class BibframeElements implements ElementClasses {
  // These name the element, and their subclasses follow as rdf:type.
  private static final ImmutableList<IRI> GENERAL =
      ImmutableList.of(
          BF.HUB,
          BF.WORK,
          BF.INSTANCE,
          BF.ITEM,
          BF.CONTRIBUTION,
          BF.PROVISION_ACTIVITY,
          BF.NOTE,
          BF.AGENT,
          BF.PLACE,
          BF.TEMPORAL,
          BF.EVENT);

  @Override
  public Optional<IRI> choose(List<IRI> classes) {
    List<IRI> own =
        classes.stream()
            .filter(
                type ->
                    Set.of(BF.NAMESPACE, BFLC.NAMESPACE, MADSRDF.NAMESPACE)
                        .contains(type.getNamespace()))
            .toList();
    return GENERAL.stream()
        .filter(own::contains)
        .findFirst()
        .or(
            () ->
                own.stream()
                    .min(
                        Comparator.<IRI, Boolean>comparing(
                                type -> !type.getNamespace().equals(BF.NAMESPACE))
                            .thenComparing(type -> -Bibframe.ontology().lineage(type).size())));
  }

  @Override
  public boolean isDescribedInPlace(IRI chosen) {
    return Collections.disjoint(
        Bibframe.ontology().lineage(chosen), Bibframe.ontology().coreClasses());
  }
}
