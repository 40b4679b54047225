package org.bibmodels.core.io;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/** Renames blank nodes in order of appearance, so that equal datasets give equal files. */
final class BlankLabels {
  private final Map<Value, BNode> labels = new HashMap<>();

  Value of(Value value) {
    return value instanceof Resource resource ? of(resource) : value;
  }

  Resource of(Resource resource) {
    return resource.isBNode()
        ? labels.computeIfAbsent(
            resource,
            node -> SimpleValueFactory.getInstance().createBNode("b" + (labels.size() + 1)))
        : resource;
  }
}
