package org.bibmodels.mapping.internal.bibframe;

import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.mapping.Output;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** The classes that BIBFRAME expects of a value because of the part that it plays. */
public final class ValueClasses {
  private ValueClasses() {}

  /** A place, time or event that is a subject is also a Topic, and any source is a Source. */
  public static void complete(Output out, IRI property, Resource value, IRI ownClass) {
    if (property.equals(BF.SOURCE_PROP)) {
      out.add(value, RDF.TYPE, BF.SOURCE);
    } else if (property.equals(BF.SUBJECT)
        && Stream.of(BF.PLACE, BF.TEMPORAL, BF.EVENT)
            .anyMatch(each -> Bibframe.ontology().isA(ownClass, each))) {
      out.add(value, RDF.TYPE, BF.TOPIC);
    }
  }
}
