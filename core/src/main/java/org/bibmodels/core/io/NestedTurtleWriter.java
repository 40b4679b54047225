package org.bibmodels.core.io;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bibmodels.core.Dataset;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.rio.turtle.TurtleWriter;
import org.eclipse.rdf4j.rio.turtle.TurtleWriterSettings;

/**
 * Lays Turtle out with blank nodes nested in their owners. Rio writes the terms; its own nesting is
 * not used because it copies the whole graph into a model first.
 */
final class NestedTurtleWriter extends TurtleWriter {
  private static final int MAX_DEPTH = 12;

  private final Dataset dataset;
  private final BlankLabels labels;
  private final BitSet written = new BitSet();
  private final Set<Resource> labelled = new HashSet<>();
  private final Deque<Resource> pending = new ArrayDeque<>();

  NestedTurtleWriter(Dataset dataset, Writer out) {
    super(out);
    this.dataset = dataset;
    this.labels = new BlankLabels(dataset);
    set(TurtleWriterSettings.ABBREVIATE_NUMBERS, false);
  }

  void write(Map<String, String> namespaces) throws IOException {
    startRDF();
    namespaces.forEach(this::handleNamespace);
    for (Resource subject : dataset.subjects()) {
      if (subject.isIRI() || dataset.pointingTo(subject).isEmpty()) {
        writeBlocks(subject);
      }
    }
    // What is left hangs on cycles of blank nodes.
    for (Resource subject : dataset.subjects()) {
      writeBlocks(subject);
    }
    endRDF();
  }

  /** Writes a subject, then the blank nodes that it refers to by label. */
  private void writeBlocks(Resource first) throws IOException {
    for (Resource subject = first; subject != null; subject = pending.poll()) {
      List<Statement> statements = dataset.about(subject);
      if (!statements.isEmpty() && !written.get(dataset.indexOf(statements.get(0)))) {
        writer.write("\n");
        writeName(subject);
        writeProperties(statements, 1, false);
        writer.write(" .\n");
      }
    }
  }

  private void writeProperties(List<Statement> statements, int depth, boolean onOneLine)
      throws IOException {
    IRI previous = null;
    for (Statement statement : statements) {
      written.set(dataset.indexOf(statement));
      if (statement.getPredicate().equals(previous)) {
        writer.write(", ");
      } else {
        writer.write(previous == null ? "" : " ;");
        writer.write(onOneLine ? " " : "\n" + "  ".repeat(depth));
        writePredicate(statement.getPredicate());
        writer.write(" ");
      }
      previous = statement.getPredicate();
      writeObject(statement.getObject(), depth);
    }
  }

  private void writeObject(Value value, int depth) throws IOException {
    if (value instanceof Literal text) {
      writeLiteral(text);
    } else if (value instanceof BNode node
        && depth < MAX_DEPTH
        && !labelled.contains(node)
        && dataset.pointingTo(node).size() == 1) {
      List<Statement> statements = dataset.about(node);
      boolean onOneLine =
          statements.size() <= 2
              && statements.stream().noneMatch(each -> each.getObject().isBNode());
      writer.write("[");
      writeProperties(statements, depth + 1, onOneLine);
      writer.write(onOneLine ? " ]" : "\n" + "  ".repeat(depth) + "]");
    } else {
      writeName((Resource) value);
    }
  }

  private void writeName(Resource resource) throws IOException {
    if (resource.isBNode() && labelled.add(resource)) {
      pending.add(resource);
    }
    writeResource(labels.of(resource), false);
  }
}
