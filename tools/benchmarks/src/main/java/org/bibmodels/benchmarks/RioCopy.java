package org.bibmodels.benchmarks;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;

/** The baseline: Rio at its defaults, streaming one N-Triples or Turtle file to another. */
public final class RioCopy {
  private RioCopy() {}

  public static void main(String[] args) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(Path.of(args[0])));
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(Path.of(args[1])))) {
      RDFFormat format = args[0].endsWith(".ttl") ? RDFFormat.TURTLE : RDFFormat.NTRIPLES;
      Rio.createParser(format).setRDFHandler(Rio.createWriter(format, out)).parse(in);
    }
  }
}
