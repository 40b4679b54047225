package org.bibmodels.benchmarks;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;

/**
 * The baseline: Rio streaming one N-Triples or Turtle file to another. It gets characters, as it is
 * much slower with bytes.
 */
public final class RioCopy {
  private RioCopy() {}

  public static void main(String[] args) throws IOException {
    try (Reader in = Files.newBufferedReader(Path.of(args[0]));
        Writer out = Files.newBufferedWriter(Path.of(args[1]))) {
      RDFFormat format = args[0].endsWith(".ttl") ? RDFFormat.TURTLE : RDFFormat.NTRIPLES;
      Rio.createParser(format).setRDFHandler(Rio.createWriter(format, out)).parse(in);
    }
  }
}
