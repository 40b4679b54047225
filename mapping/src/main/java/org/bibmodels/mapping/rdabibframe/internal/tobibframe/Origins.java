package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import org.bibmodels.bibframe.record.RdaMarks;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Written;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Writes the {@link RdaMarks}: which RDA term something came from, where the way back could not
 * tell.
 */
final class Origins {
  private Origins() {}

  /** For a value that has a blank node to itself. */
  static void markNode(Output out, Resource node, IRI element) {
    out.add(node, RdaMarks.ELEMENT, element);
  }

  /** For any other value, and for one that was reworded. */
  @CanIgnoreReturnValue
  static Written markValue(Output out, Resource subject, IRI element, Value value) {
    Resource origin = Identifiers.blankNode(List.of(subject, RdaMarks.ORIGIN, element));
    out.add(subject, RdaMarks.ORIGIN, origin);
    markNode(out, origin, element);
    return out.add(origin, RDF.VALUE, value);
  }

  static void markResource(Output out, Resource subject, IRI rdaClass) {
    out.add(subject, RdaMarks.STANDS_FOR, rdaClass);
  }
}
