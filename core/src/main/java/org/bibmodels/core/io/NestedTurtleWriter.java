package org.bibmodels.core.io;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Supplier;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.spi.TermLabels;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.rio.turtle.TurtleWriter;
import org.eclipse.rdf4j.rio.turtle.TurtleWriterSettings;
import org.jspecify.annotations.Nullable;

/**
 * Lays Turtle out with blank nodes nested in their owners, and with the {@linkplain TermLabels
 * labels} of opaque terms as comments. Rio writes the terms; its own nesting is not used because it
 * copies the whole graph into a model first.
 */
final class NestedTurtleWriter extends TurtleWriter {
  private static final int MAX_DEPTH = 12;
  private static final int COMMENT_COLUMN = 63;
  private static final Supplier<List<TermLabels>> LABEL_SOURCES =
      Suppliers.memoize(
          () ->
              ImmutableList.copyOf(
                  ServiceLoader.load(TermLabels.class, TermLabels.class.getClassLoader())));

  private final Dataset dataset;
  private final BlankLabels labels;
  private final BitSet written = new BitSet();
  private final Set<Resource> labelled = new HashSet<>();
  private final Deque<Resource> pending = new ArrayDeque<>();
  private final Map<Value, String> termLabels = new HashMap<>();
  private final StringBuilder comment = new StringBuilder();
  private final Columns columns;

  /** Knows how long the line in hand is. */
  private static final class Columns extends Writer {
    private final Writer out;
    int column;

    Columns(Writer out) {
      this.out = out;
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
      column += length;
      out.write(text, start, length);
    }

    @Override
    public void write(String text, int start, int length) throws IOException {
      column += length;
      out.write(text, start, length);
    }

    @Override
    public void flush() {
      // Rio flushes at the end of each record; the owner of the stream does at the end of all.
    }

    @Override
    public void close() throws IOException {
      out.close();
    }
  }

  NestedTurtleWriter(Dataset dataset, Writer out) {
    this(new Columns(out), dataset);
  }

  private NestedTurtleWriter(Columns columns, Dataset dataset) {
    super(columns);
    this.columns = columns;
    this.dataset = dataset;
    this.labels = new BlankLabels(dataset);
    set(TurtleWriterSettings.ABBREVIATE_NUMBERS, false);
    for (TermLabels source : LABEL_SOURCES.get()) {
      for (IRI term :
          Iterables.concat(dataset.propertyCounts().keySet(), dataset.classCounts().keySet())) {
        source
            .find(term)
            .map(label -> CharMatcher.anyOf("\r\n").replaceFrom(label, ' '))
            .ifPresent(label -> termLabels.putIfAbsent(term, label));
      }
    }
  }

  /** Some prefixes may have been declared earlier in the document. */
  void write(Map<String, String> namespaces, Map<String, String> declared) throws IOException {
    startRDF();
    namespaces.forEach(
        (prefix, namespace) -> {
          if (namespace.equals(declared.get(prefix))) {
            namespaceTable.put(namespace, prefix);
          } else {
            handleNamespace(prefix, namespace);
          }
        });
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
        endLine(0);
        writeName(subject);
        writeProperties(statements, 1, false);
        writer.write(" .");
        endLine(0);
      }
    }
  }

  private void writeProperties(List<Statement> statements, int depth, boolean onOneLine)
      throws IOException {
    IRI previous = null;
    for (Statement statement : statements) {
      written.set(dataset.indexOf(statement));
      boolean isRepeated = statement.getPredicate().equals(previous);
      if (isRepeated) {
        writer.write(", ");
      } else {
        writer.write(previous == null ? "" : " ;");
        separate(onOneLine, depth);
        writePredicate(statement.getPredicate());
        writer.write(" ");
      }
      previous = statement.getPredicate();
      String label = labelOf(statement);
      if (label != null && (!isRepeated || comment.isEmpty() || previous.equals(RDF.TYPE))) {
        comment.append(comment.isEmpty() ? "# " : ", ").append(label);
      }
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
              && statements.stream()
                  .noneMatch(each -> each.getObject().isBNode() || labelOf(each) != null);
      writer.write("[");
      writeProperties(statements, depth + 1, onOneLine);
      separate(onOneLine, depth);
      writer.write("]");
    } else {
      writeName((Resource) value);
    }
  }

  private @Nullable String labelOf(Statement statement) {
    IRI property = statement.getPredicate();
    return termLabels.get(property.equals(RDF.TYPE) ? statement.getObject() : property);
  }

  private void separate(boolean onOneLine, int depth) throws IOException {
    if (onOneLine) {
      writer.write(" ");
    } else {
      endLine(depth);
    }
  }

  private void endLine(int nextDepth) throws IOException {
    if (!comment.isEmpty()) {
      writer.write(" ".repeat(Math.max(1, COMMENT_COLUMN - columns.column)) + comment);
      comment.setLength(0);
    }
    writer.write("\n" + "  ".repeat(nextDepth));
    columns.column = 2 * nextDepth;
  }

  private void writeName(Resource resource) throws IOException {
    if (resource.isBNode() && labelled.add(resource)) {
      pending.add(resource);
    }
    writeResource(labels.of(resource), false);
  }
}
