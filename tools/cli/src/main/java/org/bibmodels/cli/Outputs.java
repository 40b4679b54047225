package org.bibmodels.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.bibmodels.bibframe.record.RecordMetadata;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.io.AtomicFiles;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.marc.Marc;
import org.bibmodels.marc.MarcFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Where a conversion's data and report go, and in what form. */
final class Outputs {
  /** How the data is written. */
  enum Form {
    RDF,
    EMBEDDED_JSON,
    EDM_FILES,
    JSON_FILES,
    OAI_DC_FILES,
    BIBFRAME_FILES,
    MARC
  }

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "A .ttl, .nt, .nq, .trig, .rdf or .jsonld file, with .gz to compress (default: standard output). For BIBFRAME, EDM, Dublin Core and flat Schema.org, a .zip file or a folder gets one file for each record. For MARC, a .mrc, .xml, .mrk or .json file.")
  void nameOutput(String name) {
    output = Usage.check(() -> Path.of(name));
    namesFolder = name.endsWith("/") || name.endsWith(File.separator);
  }

  @Nullable Path output;
  private boolean namesFolder;
  private boolean couldBeFolder;

  @Option(
      names = "--syntax",
      paramLabel = "SYNTAX",
      converter = Choice.OfSyntax.class,
      description =
          "turtle, ntriples, nquads, trig, rdfxml or jsonld (default: by extension, or turtle).")
  @Nullable RdfSyntax syntax;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write the full report, as .json or .html.")
  @Nullable Path report;

  @Option(
      names = "--assigner",
      paramLabel = "AGENCY",
      description =
          "To BIBFRAME: the IRI, organization code or name of the agency, for records that state none.")
  @Nullable String assigner;

  @Option(
      names = "--creation-date",
      paramLabel = "YYYY-MM-DD",
      converter = ToDay.class,
      description =
          "To BIBFRAME: the day on which the records were made, for those that state none.")
  @Nullable LocalDate creationDate;

  static final class ToDay implements ITypeConverter<LocalDate> {
    @Override
    public LocalDate convert(String text) {
      try {
        return LocalDate.parse(text);
      } catch (DateTimeParseException e) {
        throw new TypeConversionException("'" + text + "' is not a day such as 2026-01-31");
      }
    }
  }

  private Optional<RecordMetadata> metadata = Optional.empty();
  private Form form = Form.RDF;
  private RdfSyntax chosen = RdfSyntax.TURTLE;

  @Nullable Path file() {
    return output == null || output.toString().equals("-") ? null : output;
  }

  /**
   * Settles the form of the output.
   *
   * @throws IllegalArgumentException if the options name no form, or the report would overwrite the
   *     data
   */
  Form check(Ontology target, boolean isFlat) {
    Path file = file();
    if (report != null) {
      checkArgument(
          hasExtension(report, ".json") || hasExtension(report, ".html"),
          "the name of the report must end in .json or .html: %s",
          report);
      checkArgument(
          file == null || !real(report).startsWith(real(file)),
          "the report cannot be the output, or lie within it");
    }
    boolean isBibframe = target.id().equals("bibframe");
    if (assigner != null || creationDate != null) {
      checkArgument(isBibframe, "--assigner and --creation-date are for --to bibframe");
      RecordMetadata given = RecordMetadata.identifiers();
      given = assigner == null ? given : given.assignedBy(assigner);
      metadata = Optional.of(creationDate == null ? given : given.createdOn(creationDate));
    }
    if (target.id().equals(Marc.ontology().id())) {
      checkArgument(
          syntax == null, "--syntax is for RDF; the extension of -o names the MARC format");
      checkArgument(
          file == null || MarcFormat.forFileName(file.toString()).isPresent(),
          "the extension of %s names no MARC format; use .mrc, .xml, .mrk or .json",
          file);
      form = Form.MARC;
      return form;
    }
    boolean isDublinCore = target.id().equals("dc");
    boolean hasRecords = isFlat || isBibframe || isDublinCore || target.id().equals("edm");
    if (file != null && holdsRecords(file, hasRecords)) {
      checkArgument(
          hasRecords && (syntax == null || isBibframe),
          "a zip file or a folder is for --to bibframe, or for --to edm, --to dc or --layout flat without --syntax; otherwise name one file");
      chosen = requireNonNullElse(syntax, RdfSyntax.RDFXML);
      checkArgument(
          chosen == RdfSyntax.RDFXML || chosen == RdfSyntax.JSONLD,
          "the records in a zip file or a folder are rdfxml or jsonld; for %s, name one file",
          chosen.label());
      form =
          isBibframe
              ? Form.BIBFRAME_FILES
              : isFlat ? Form.JSON_FILES : isDublinCore ? Form.OAI_DC_FILES : Form.EDM_FILES;
      return form;
    }
    chosen =
        syntax != null
            ? syntax
            : file == null
                ? (isFlat ? RdfSyntax.JSONLD : RdfSyntax.TURTLE)
                : RdfSyntax.forFileName(file.toString())
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException(
                                "the extension of "
                                    + file
                                    + " names no syntax; use .ttl, .nt, .nq, .trig, .rdf or .jsonld, or give --syntax"));
    couldBeFolder =
        isBibframe
            && file != null
            && hasNoExtension(file)
            && (chosen == RdfSyntax.RDFXML || chosen == RdfSyntax.JSONLD);
    form = isFlat && chosen == RdfSyntax.JSONLD ? Form.EMBEDDED_JSON : Form.RDF;
    return form;
  }

  private boolean holdsRecords(Path file, boolean hasRecords) {
    return hasExtension(file, ".zip")
        || Files.isDirectory(file)
        || (hasRecords
            && !Files.exists(file)
            && (namesFolder || (syntax == null && hasNoExtension(file))));
  }

  private static boolean hasNoExtension(Path file) {
    return !String.valueOf(file.getFileName()).contains(".");
  }

  /** With the links followed in as much of the path as exists. */
  private static Path real(Path file) {
    Path absolute = file.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path folder = absolute.getParent();
      return folder == null ? absolute : real(folder).resolve(absolute.getFileName()).normalize();
    }
  }

  private static boolean hasExtension(Path file, String extension) {
    return Ascii.toLowerCase(file.toString()).endsWith(extension);
  }

  /** Writes the data and the report, and then the summary. */
  void write(Converted converted, Console console) {
    DataWriter data = new DataWriter(form, chosen, file(), metadata, console);
    if (report == null) {
      data.write(converted);
    } else {
      boolean isHtml = hasExtension(report, ".html");
      // Nested, so that neither file appears if the other cannot be written.
      AtomicFiles.write(
          report,
          out -> {
            data.write(converted);
            out.write(
                (isHtml ? converted.report().toHtml() : converted.report().toJson())
                    .getBytes(UTF_8));
          });
    }
    console.err().println(converted.report().summary());
    if (couldBeFolder) {
      console
          .err()
          .println("  one file was written; for a file for each record, end the name with /");
    }
    data.remarks.forEach(remark -> console.err().println("  " + remark));
  }
}
