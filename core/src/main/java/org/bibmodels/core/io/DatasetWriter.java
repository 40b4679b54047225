package org.bibmodels.core.io;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.rio.RDFHandlerException;
import org.eclipse.rdf4j.rio.RDFWriter;
import org.eclipse.rdf4j.rio.helpers.BasicWriterSettings;
import org.eclipse.rdf4j.rio.nquads.NQuadsWriter;
import org.eclipse.rdf4j.rio.trig.TriGWriter;
import org.eclipse.rdf4j.rio.turtle.TurtleWriterSettings;

/** Writes a dataset through Rio, set up so that every value reads back as it was. */
final class DatasetWriter {
  private static final Pattern LEGAL_PREFIX = Pattern.compile("(?!(?i:xml))[A-Za-z][\\w-]*");

  private DatasetWriter() {}

  static void write(Dataset dataset, OutputStream out, RdfSyntax syntax) throws IOException {
    Writer text = new TextBuffer(out);
    try {
      switch (syntax) {
        case TURTLE ->
            new NestedTurtleWriter(dataset, text).write(usedNamespaces(dataset), Map.of());
        case NTRIPLES -> LineWriter.write(dataset, out);
        case NQUADS -> stream(dataset, new NQuadsWriter(text), Map.of());
        case TRIG ->
            stream(
                dataset,
                new TriGWriter(text).set(TurtleWriterSettings.ABBREVIATE_NUMBERS, false),
                usedNamespaces(dataset));
        case RDFXML ->
            new NestedXmlWriter(dataset, Nesting.of(dataset), text).write(usedNamespaces(dataset));
        case JSONLD -> JsonLdWriter.write(dataset, null, usedNamespaces(dataset), text);
      }
    } catch (RDFHandlerException e) {
      if (Throwables.getRootCause(e) instanceof IOException failure) {
        throw failure;
      }
      throw new BibmodelsException(notExpressible(syntax, String.valueOf(e.getMessage())), e);
    }
    text.flush();
  }

  static String nested(Dataset dataset, List<? extends Resource> tops, RdfSyntax syntax) {
    StringWriter text = new StringWriter();
    Nesting nesting = new Nesting(dataset, tops);
    try {
      if (syntax == RdfSyntax.RDFXML) {
        new NestedXmlWriter(dataset, nesting, text).write(usedNamespaces(dataset));
      } else {
        JsonLdWriter.write(dataset, nesting, usedNamespaces(dataset), text);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void stream(Dataset dataset, RDFWriter writer, Map<String, String> namespaces) {
    BlankLabels labels = new BlankLabels(dataset);
    ValueFactory values = SimpleValueFactory.getInstance();
    writer.set(BasicWriterSettings.ENCODE_RDF_STAR, false);
    writer.startRDF();
    namespaces.forEach(writer::handleNamespace);
    for (Statement triple : dataset) {
      for (Statement each : dataset.inGraphs(triple)) {
        Resource graph = each.getContext();
        writer.handleStatement(
            values.createStatement(
                labels.of(each.getSubject()),
                each.getPredicate(),
                labels.of(each.getObject()),
                graph == null ? null : labels.of(graph)));
      }
    }
    writer.endRDF();
  }

  static Map<String, String> usedNamespaces(Dataset dataset) {
    Set<String> used = new HashSet<>();
    dataset.propertyCounts().keySet().forEach(property -> used.add(property.getNamespace()));
    for (Statement statement : dataset) {
      if (statement.getObject() instanceof IRI name) {
        used.add(name.getNamespace());
      }
    }
    dataset.subjects().stream()
        .filter(Value::isIRI)
        .forEach(subject -> used.add(((IRI) subject).getNamespace()));
    Map<String, String> namespaces = new TreeMap<>();
    dataset
        .namespaces()
        .forEach(
            (prefix, namespace) -> {
              // Other prefixes are not legal in every syntax.
              if (used.contains(namespace)
                  && LEGAL_PREFIX.matcher(prefix).matches()
                  && used.remove(namespace)) {
                namespaces.put(prefix, namespace);
              }
            });
    return namespaces;
  }

  static Problem notExpressible(RdfSyntax syntax, String cause) {
    return Problem.error(
        "not-expressible",
        syntax.label()
            + " cannot hold this data: "
            + cause
            + "; write Turtle or N-Triples instead");
  }
}
