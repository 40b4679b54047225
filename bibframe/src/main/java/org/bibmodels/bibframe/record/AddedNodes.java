package org.bibmodels.bibframe.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.spi.BlankNodes;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Blank nodes that are added to finished data, the same on every run. */
final class AddedNodes {
  private AddedNodes() {}

  static BNode of(Value... identity) {
    return BlankNodes.of(("added " + List.of(identity)).getBytes(UTF_8));
  }

  static Resource add(Resource owner, IRI property, IRI type, Dataset.Builder out) {
    Resource node = of(owner, property);
    out.add(owner, property, node).add(node, RDF.TYPE, type);
    return node;
  }
}
