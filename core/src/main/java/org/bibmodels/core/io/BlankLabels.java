package org.bibmodels.core.io;

import com.google.common.base.Suppliers;
import com.google.common.io.BaseEncoding;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.spi.BlankNodes;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/**
 * Labels blank nodes by the digest of their dataset and their order of appearance. So equal
 * datasets give equal files, and different ones stay apart when their files are joined.
 */
final class BlankLabels {
  private static final int DIGEST_BYTES = 10;

  private final Map<Value, BNode> labels = new HashMap<>();
  private final Supplier<String> prefix;

  BlankLabels(Dataset dataset) {
    prefix = Suppliers.memoize(() -> prefixFor(dataset));
  }

  static String prefixFor(Dataset dataset) {
    byte[] digest = BlankNodes.scopeOf(dataset);
    return "b" + BaseEncoding.base32().lowerCase().encode(digest, 0, DIGEST_BYTES) + "n";
  }

  Value of(Value value) {
    return value instanceof Resource resource ? of(resource) : value;
  }

  Resource of(Resource resource) {
    return resource.isBNode()
        ? labels.computeIfAbsent(
            resource,
            node ->
                SimpleValueFactory.getInstance().createBNode(prefix.get() + (labels.size() + 1)))
        : resource;
  }
}
