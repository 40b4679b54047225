package org.bibmodels.mapping.edm.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.bibmodels.bibframe.record.RecordStructure;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;

/** Names the provided objects, as Europeana takes none without an IRI. */
final class ObjectIris {
  private static final int DEPTH = 4;

  private ObjectIris() {}

  /** The edition's own IRI or, for a blank node, a UUID that depends only on its description. */
  static IRI of(Resource edition, RecordStructure records) {
    if (edition instanceof IRI own) {
      return own;
    }
    List<Resource> nodes = new ArrayList<>(records.holdersOfLinks(edition));
    nodes.addAll(records.worksOf(edition));
    List<String> said = new ArrayList<>();
    nodes.stream().filter(Resource::isIRI).forEach(each -> said.add(each.stringValue()));
    Set<Resource> seen = new HashSet<>(nodes);
    for (int depth = 0; depth < DEPTH; depth++) {
      List<Resource> next = new ArrayList<>();
      for (Resource node : nodes) {
        for (Statement each : records.data().dataset().about(node)) {
          if (!(each.getObject() instanceof BNode blank)) {
            said.add(depth + " " + each.getPredicate() + " " + each.getObject().stringValue());
          } else if (!records.classes().containsKey(blank) && seen.add(blank)) {
            next.add(blank);
          }
        }
      }
      nodes = next;
    }
    Collections.sort(said);
    return iri("urn:uuid:" + UUID.nameUUIDFromBytes(String.join("\n", said).getBytes(UTF_8)));
  }
}
