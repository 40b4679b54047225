package org.bibmodels.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import com.google.errorprone.annotations.FormatMethod;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.bibframe.record.BibframeRecords;
import org.bibmodels.bibframe.record.RecordMetadata;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.AtomicFiles;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.core.io.RecordFiles;
import org.bibmodels.dc.OaiDcRecords;
import org.bibmodels.edm.EdmRecords;
import org.bibmodels.mapping.schemaorg.EmbeddedJsonLd;
import org.bibmodels.marc.Marc;
import org.bibmodels.marc.MarcFormat;
import org.jspecify.annotations.Nullable;

/** Writes a conversion's data in the form that was chosen. */
final class DataWriter {
  /** What the user should know of the output. */
  final List<String> remarks = new ArrayList<>();

  private final Outputs.Form form;
  private final RdfSyntax syntax;
  private final @Nullable Path file;
  private final Optional<RecordMetadata> metadata;
  private final Console console;
  private long written;
  private long leftOut;
  private boolean hasGraphs;

  DataWriter(
      Outputs.Form form,
      RdfSyntax syntax,
      @Nullable Path file,
      Optional<RecordMetadata> metadata,
      Console console) {
    this.form = form;
    this.syntax = syntax;
    this.file = file;
    this.metadata = metadata;
    this.console = console;
  }

  void write(Converted converted) {
    switch (form) {
      case BIBFRAME_FILES -> {
        writeFiles(
            converted,
            data -> {
              BibframeRecords records = BibframeRecords.of(completed(data));
              written += records.instances().size();
              leftOut += records.rest().size();
              return records.files(syntax);
            });
        remark("records written: %,d", written);
        if (leftOut > 0) {
          remark(
              "statements that belong to no record, in %s: %,d",
              BibframeRecords.REST_FILE, leftOut);
        }
      }
      case EDM_FILES -> {
        writeFiles(
            converted,
            data -> {
              List<RecordFiles.File> fit = EdmRecords.files(data, unfit -> leftOut++);
              written += fit.size();
              return fit;
            });
        remark("records written: %,d; left out as unfit for Europeana: %,d", written, leftOut);
      }
      case OAI_DC_FILES -> {
        writeFiles(
            converted,
            data -> {
              List<RecordFiles.File> files = OaiDcRecords.files(data);
              written += files.size();
              return files;
            });
        remark("records written: %,d", written);
      }
      case JSON_FILES ->
          writeFiles(
              converted,
              data ->
                  RecordFiles.filesOf(
                      EmbeddedJsonLd.editions(data),
                      "jsonld",
                      edition -> EmbeddedJsonLd.of(data, edition)));
      case MARC -> {
        MarcFormat format =
            file == null
                ? MarcFormat.MNEMONIC
                : MarcFormat.forFileName(file.toString()).orElseThrow();
        writeOne(out -> Marc.write(converted.datasets(), out, format));
      }
      case EMBEDDED_JSON -> writeOne(out -> EmbeddedJsonLd.write(converted.datasets(), out));
      case RDF -> writeRdf(converted);
    }
  }

  private Dataset completed(Dataset data) {
    hasGraphs |= !data.graphNames().isEmpty();
    return metadata.map(given -> given.addTo(data)).orElse(data);
  }

  private void writeFiles(Converted converted, Function<Dataset, List<RecordFiles.File>> files) {
    RecordFiles.write(
        requireNonNull(file),
        Streams.stream(
            Iterators.concat(
                converted.datasets().map(each -> files.apply(each).iterator()).iterator())));
  }

  private void writeOne(AtomicFiles.Content content) {
    if (file == null) {
      console.write(content);
    } else {
      AtomicFiles.writePacked(file, content);
    }
  }

  private void writeRdf(Converted converted) {
    if (converted instanceof Converted.EachRecord stream) {
      Stream<Dataset> records =
          (metadata.isEmpty() ? stream.withoutRepeats() : stream.datasets()).map(this::completed);
      if (file == null) {
        Rdf.write(records, console.out(), syntax);
      } else {
        Rdf.write(records, file, syntax);
      }
    } else {
      Dataset data = completed(converted.datasets().findFirst().orElseThrow());
      if (file == null) {
        Rdf.write(data, console.out(), syntax);
      } else {
        Rdf.write(data, file, syntax);
      }
    }
    if (hasGraphs && !syntax.hasGraphs()) {
      remark(
          "warning: %s cannot name graphs, so they were merged; write .trig or .nq to keep them",
          syntax.label());
    }
  }

  @FormatMethod
  private void remark(String format, Object... values) {
    remarks.add(String.format(Locale.ROOT, format, values));
  }
}
