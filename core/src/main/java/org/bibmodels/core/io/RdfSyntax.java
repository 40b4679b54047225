package org.bibmodels.core.io;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways of writing RDF down that this library reads and writes. */
public enum RdfSyntax {
  TURTLE("Turtle", false, "ttl", "n3"),
  NTRIPLES("N-Triples", false, "nt"),
  NQUADS("N-Quads", true, "nq"),
  TRIG("TriG", true, "trig"),
  RDFXML("RDF/XML", false, "rdf", "xml", "owl"),
  JSONLD("JSON-LD", true, "jsonld", "json");

  private final String label;
  private final boolean hasGraphs;
  private final ImmutableList<String> extensions;

  RdfSyntax(String label, boolean hasGraphs, String... extensions) {
    this.label = label;
    this.hasGraphs = hasGraphs;
    this.extensions = ImmutableList.copyOf(extensions);
  }

  /** The syntax that a file's extension stands for, in any case and ignoring {@code .gz}. */
  public static Optional<RdfSyntax> forFileName(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return Stream.of(values())
        .filter(syntax -> syntax.extensions.stream().anyMatch(each -> plain.endsWith("." + each)))
        .findFirst();
  }

  /** The name for people, such as {@code RDF/XML}. */
  public String label() {
    return label;
  }

  /** Whether the syntax can name graphs. */
  public boolean hasGraphs() {
    return hasGraphs;
  }

  /** The file extensions without their dots, the usual one first. */
  public List<String> extensions() {
    return extensions;
  }
}
