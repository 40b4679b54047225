package org.bibmodels.codegen;

import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Description;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfReader;
import org.bibmodels.core.spi.terms.Manifest;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** Reads a publisher's files: RDF in any syntax, XML Schemas, and the RDA Registry's CSV tables. */
final class OfficialFiles {
  private static final String REGISTRY = "http://metadataregistry.org/uri/";
  private static final IRI STATUS = iri(REGISTRY + "profile/regap/status");
  private static final IRI LEXICAL_ALIAS = iri(REGISTRY + "profile/regap/lexicalAlias");
  private static final IRI DEPRECATED = iri(REGISTRY + "RegStatus/1008");

  private final Manifest manifest;
  private final Path folder;

  OfficialFiles(Manifest manifest, Path folder) {
    this.manifest = manifest;
    this.folder = folder;
  }

  /** The files that a setting of the manifest names; a folder stands for the files in it. */
  List<Path> paths(String setting) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (String name : manifest.list(setting)) {
      try (Stream<Path> tree = Files.walk(folder.resolve(name))) {
        tree.filter(Files::isRegularFile).sorted().forEach(paths::add);
      }
    }
    return paths;
  }

  Dataset read(String setting) throws IOException {
    return read(paths(setting));
  }

  Dataset read(List<Path> files) throws IOException {
    RdfReader reader = Rdf.reader();
    manifest
        .pairs("contexts")
        .forEach((address, file) -> reader.jsonLdContext(address, resolve(file)));
    Dataset.Builder all = Dataset.builder();
    XmlSchemas.read(files.stream().filter(file -> file.toString().endsWith(".xsd")).toList(), all);
    for (Path file : files) {
      if (file.toString().endsWith(".csv")) {
        readTable(file, all);
      } else if (!file.toString().endsWith(".xsd")) {
        reader.add(file);
      }
    }
    return all.addAll(reader.toDataset()).build();
  }

  Path resolve(String file) {
    return folder.resolve(file);
  }

  private void readTable(Path file, Dataset.Builder out) throws IOException {
    String text = Files.readString(file).replace("\ufeff", "");
    try (CSVParser rows = CSVParser.parse(text, CSVFormat.DEFAULT.builder().setHeader().get())) {
      for (CSVRecord row : rows) {
        if (!row.get("*uri").isEmpty()) {
          IRI term = manifest.expand(row.get("*uri"));
          out.add(term, RDF.TYPE, RDF.PROPERTY);
          row.toMap().forEach((column, cell) -> readCell(term, column, cell.strip(), out));
        }
      }
    }
  }

  private void readCell(IRI term, String column, String cell, Dataset.Builder out) {
    if (cell.isEmpty()) {
      return;
    }
    switch (column.replaceAll("\\[\\d+]", "")) {
      case "*label_en" -> out.add(term, RDFS.LABEL, literal(cell, "en"));
      case "altLabel_en" -> out.add(term, SKOS.ALT_LABEL, literal(cell, "en"));
      case "lexicalAlias_en" -> out.add(term, LEXICAL_ALIAS, manifest.expand(cell));
      case "domain" -> out.add(term, RDFS.DOMAIN, manifest.expand(cell));
      case "subPropertyOf" -> out.add(term, RDFS.SUBPROPERTYOF, manifest.expand(cell));
      case "*status" ->
          out.add(term, STATUS, cell.equals("Deprecated") ? DEPRECATED : literal(cell));
      default -> {}
    }
  }

  /** The English or untagged texts of a property. */
  static List<String> english(Description term, IRI property) {
    return term.values(property).stream()
        .filter(
            value ->
                value instanceof Literal text && text.getLanguage().orElse("en").startsWith("en"))
        .map(value -> Names.clean(value.stringValue()))
        .toList();
  }

  /** Values by the property's local name, as the Registry spells its own namespace in two ways. */
  static List<Value> byLocalName(Description term, String localName) {
    return term.properties().stream()
        .filter(property -> property.getLocalName().equals(localName))
        .flatMap(property -> term.values(property).stream())
        .toList();
  }

  static boolean isDeprecated(Description term) {
    return byLocalName(term, "status").stream()
            .anyMatch(
                status -> status.equals(DEPRECATED) || status.stringValue().contains("deprecated"))
        || !byLocalName(term, "supersededBy").isEmpty()
        || term.values(OWL.DEPRECATED).stream().anyMatch(flag -> flag.stringValue().equals("true"))
        || english(term, DCTERMS.MODIFIED).stream()
            .anyMatch(note -> note.matches("(?i).*\\(\\s*deprecated.*"));
  }
}
