package org.bibmodels.benchmarks;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.LinkedHashSet;
import java.util.Set;
import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.internal.citations.CitationReader;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;

/** The source statements that the rules cited for each statement of one conversion's output. */
final class Citations implements Strategy, CitationReader {
  private final SetMultimap<Statement, Statement> sources = LinkedHashMultimap.create();

  @Override
  public void cited(Statement source, Statement written) {
    sources.put(written, source);
  }

  void clear() {
    sources.clear();
  }

  Set<Statement> of(Statement written) {
    return sources.get(written);
  }

  /** What is cited for the links to a node and, if it is blank, for its other statements. */
  Set<Statement> ofNode(Resource node, Dataset output) {
    Set<Statement> found = new LinkedHashSet<>();
    output.pointingTo(node).forEach(link -> found.addAll(of(link)));
    if (node.isBNode()) {
      output.about(node).forEach(sibling -> found.addAll(of(sibling)));
    }
    return found;
  }
}
