package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.values.CatalogueDate;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.rdabibframe.internal.RdaText;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * Records in BIBFRAME which RDA term something came from, where the way back could not tell. A
 * blank node names the term as its {@code bf:source}. A value without a node of its own is listed
 * under that source in the resource's administrative metadata.
 */
final class Origins {
  // What these become is read as something else in records that come from MARC.
  private static final ImmutableSet<IRI> READ_OTHERWISE =
      ImmutableSet.of(
          RDAE.AUTHORIZED_ACCESS_POINT_FOR_EXPRESSION,
          RDAM.NOTE_ON_ISSUE_OR_PART_OR_ITERATION_USED_AS_BASIS_FOR_IDENTIFICATION_OF_MANIFESTATION,
          RDAW.VARIANT_TITLE_OF_WORK,
          RDAW.ARTIST_AGENT,
          RDAW.CARTOGRAPHER_AGENT_OF_WORK,
          RDAW.COMPOSER_AGENT_OF_WORK,
          RDAW.PHOTOGRAPHER_AGENT_OF_WORK);

  private Origins() {}

  /** Marks a resource as RDA's if the way back would otherwise mend one of its values. */
  static Rule keepingText() {
    return Rule.forEntities(
        "verbatim-text",
        RDFS.RESOURCE,
        (entity, out) -> {
          if (out.facts().stream().anyMatch(Origins::wouldBeMended)) {
            out.counterparts().forEach(each -> markResource(out, each.id(), RDAC.ENTITY));
          }
        });
  }

  private static boolean wouldBeMended(Fact fact) {
    return READ_OTHERWISE.contains(Elements.general(fact.property()))
        || (fact.value() instanceof Literal date
            && Rda.ontology().isA(fact.property(), RDAM.RELATED_TIMESPAN_OF_MANIFESTATION)
            && CatalogueDate.of(date).edtf().isEmpty())
        || !RdaText.plain(fact.property(), fact.value()).equals(fact.value());
  }

  static void markNode(Output out, Resource node, IRI term) {
    out.add(node, BF.SOURCE_PROP, term);
  }

  static void markValue(Output out, Resource subject, IRI element, Value value) {
    out.add(markResource(out, subject, element), RDF.VALUE, value);
  }

  @CanIgnoreReturnValue
  static Resource markResource(Output out, Resource subject, IRI term) {
    Resource record =
        out.addNode(subject, BF.ADMIN_METADATA_PROP, BF.ADMIN_METADATA, List.of(term));
    markNode(out, record, term);
    return record;
  }
}
