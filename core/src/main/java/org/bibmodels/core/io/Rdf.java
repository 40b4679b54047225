package org.bibmodels.core.io;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.Resource;

/**
 * Reads and writes RDF with the default settings. Every failure is a {@link BibmodelsException}
 * that names the file, the line where there is one, and the cause.
 */
public final class Rdf {
  private Rdf() {}

  /** Reads files, folders and archives into one dataset; see {@link RdfReader}. */
  public static Dataset read(Path... inputs) {
    RdfReader reader = reader();
    for (Path input : inputs) {
      reader.add(input);
    }
    return reader.toDataset();
  }

  /** Reads a text in any of the syntaxes. */
  public static Dataset parse(String text) {
    return reader().add(new ByteArrayInputStream(text.getBytes(UTF_8)), "text").toDataset();
  }

  public static RdfReader reader() {
    return new RdfReader();
  }

  /** Writes a file in the syntax that its extension names, gzipped if it ends in {@code .gz}. */
  public static void write(Dataset dataset, Path file) {
    RdfSyntax syntax =
        RdfSyntax.forFileName(file.toString())
            .orElseThrow(
                () ->
                    new BibmodelsException(
                        Problem.error(
                                "unknown-syntax",
                                "the extension names no RDF syntax; use .ttl, .nt, .nq, .trig, .rdf or .jsonld")
                            .in(file.toString())));
    write(dataset, file, syntax);
  }

  /**
   * Writes a file. It appears whole or not at all, and a failure leaves an earlier one as it was.
   */
  public static void write(Dataset dataset, Path file, RdfSyntax syntax) {
    AtomicFiles.writePacked(file, out -> DatasetWriter.write(dataset, out, syntax));
  }

  /**
   * Writes records as they come, as one document in a file that appears whole or not at all. A
   * blank node belongs to its record, though N-Triples and N-Quads give it the same label in each.
   */
  public static void write(Stream<Dataset> records, Path file, RdfSyntax syntax) {
    AtomicFiles.writePacked(file, out -> new RecordsWriter(out).write(records.iterator(), syntax));
  }

  /** As {@link #write(Stream, Path, RdfSyntax)}, to a stream, which is flushed and left open. */
  public static void write(Stream<Dataset> records, OutputStream out, RdfSyntax syntax) {
    try {
      new RecordsWriter(out).write(records.iterator(), syntax);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private static BibmodelsException unwritable(IOException cause) {
    return new BibmodelsException(
        Problem.error("cannot-write", "cannot write: " + AtomicFiles.reason(cause)), cause);
  }

  /** Writes UTF-8 to a stream, which is flushed and left open. */
  public static void write(Dataset dataset, OutputStream out, RdfSyntax syntax) {
    try {
      DatasetWriter.write(dataset, out, syntax);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  public static String toString(Dataset dataset, RdfSyntax syntax) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    write(dataset, text, syntax);
    return text.toString(UTF_8);
  }

  /**
   * RDF/XML or JSON-LD with some resources at the top, and all that they lead to nested in them.
   * The names of graphs are left out.
   *
   * @throws IllegalArgumentException for another syntax
   */
  public static String toNestedString(
      Dataset dataset, List<? extends Resource> tops, RdfSyntax syntax) {
    checkArgument(
        syntax == RdfSyntax.RDFXML || syntax == RdfSyntax.JSONLD,
        "Only RDF/XML and JSON-LD are nested, not %s",
        syntax.label());
    return DatasetWriter.nested(dataset, tops, syntax);
  }
}
