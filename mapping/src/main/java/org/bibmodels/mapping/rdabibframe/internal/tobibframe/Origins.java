package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.rdabibframe.internal.RdaText;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.eclipse.rdf4j.model.IRI;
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
    return fact.property().equals(RDAE.AUTHORIZED_ACCESS_POINT_FOR_EXPRESSION)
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
