package org.bibmodels.marc;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.AtomicFiles;
import org.bibmodels.core.io.Limit;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.MarcRecord;
import org.bibmodels.marc.internal.MarcTerms;
import org.bibmodels.marc.internal.RecordStatements;
import org.bibmodels.marc.internal.io.RecordIris;
import org.bibmodels.marc.internal.io.RecordReader;
import org.bibmodels.marc.internal.io.RecordWriter;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;
import org.marc4j.MarcReader;
import org.marc4j.marc.Record;

/**
 * MARC 21 bibliographic records as a model like the others. With this module on the class path,
 * {@code Rdf.read} takes MARC in any of its formats, and the registry converts it.
 *
 * <pre>{@code
 * Dataset records = Rdf.reader().base(iri("https://library.example/")).add(file).toDataset();
 * Dataset rda = Registry.installed().convert(records, Rda.ontology()).dataset();
 * Marc.write(Registry.installed().convert(rda, Marc.ontology()).dataset(), Path.of("back.mrc"));
 * }</pre>
 */
public final class Marc {
  private Marc() {}

  /** The model, in which a record has a statement for each subfield, such as {@code marc:245$a}. */
  public static Ontology ontology() {
    return MarcTerms.ONTOLOGY;
  }

  /**
   * Reads uncompressed records one by one, in whichever format they are, with their text in
   * Unicode's composed form. The stream is left open.
   *
   * @param problems is told of each record that was repaired or skipped
   * @throws org.bibmodels.core.BibmodelsException as {@code not-marc} if the stream is not MARC
   * @throws UncheckedIOException if it cannot be read, also from the reader's methods
   */
  public static MarcReader reader(InputStream in, Consumer<Problem> problems) {
    try {
      return new Records(
          new RecordReader(
              new BufferedInputStream(in),
              Optional.empty(),
              Limit.LITERAL_LENGTH.defaultValue(),
              problems));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Records extends AbstractIterator<Record> implements MarcReader {
    private final RecordReader reader;

    Records(RecordReader reader) {
      this.reader = reader;
    }

    @Override
    protected @Nullable Record computeNext() {
      try {
        MarcRecord next = reader.next();
        return next == null ? endOfData() : next.toMarc4j();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /**
   * Records as a dataset. Each is named by the base and its 001, and its Work by that and {@code
   * #Work}.
   *
   * @throws IllegalArgumentException if the base has a {@code #}, or a tag or subfield code is not
   *     made of letters and digits
   */
  public static Dataset toDataset(Iterable<? extends Record> records, IRI base) {
    checkArgument(!base.stringValue().contains("#"), "The base cannot have a #: %s", base);
    Dataset.Builder dataset = Dataset.builder();
    RecordIris iris = new RecordIris();
    for (Record each : records) {
      MarcRecord record = MarcRecord.of(each);
      for (Field field : record.fields()) {
        checkArgument(
            MarcTerms.isTag(field.tag())
                && (field.isControl()
                    || field.subfields().stream().allMatch(part -> MarcTerms.isCode(part.code()))),
            "The field %s of the record %s has a tag or a subfield code that MARC does not allow",
            field.tag(),
            record.control("001"));
      }
      iris.write(
          record,
          base.stringValue(),
          dataset::add,
          (code, message) -> dataset.problem(Problem.warning(code, "a record: " + message)));
    }
    return dataset.build();
  }

  /** The records of a dataset in this model, in the order of their IRIs. */
  public static List<Record> records(Dataset dataset) {
    return recordsOf(dataset).stream().map(MarcRecord::toMarc4j).toList();
  }

  private static List<MarcRecord> recordsOf(Dataset dataset) {
    List<Resource> ids =
        dataset.subjects().stream()
            .filter(
                id ->
                    dataset.contains(id, RDF.TYPE, MarcTerms.RECORD)
                        || dataset.contains(id, RDF.TYPE, MarcTerms.HOLDINGS))
            .toList();
    checkArgument(
        dataset.isEmpty() || !ids.isEmpty(),
        "The dataset holds no MARC records: convert it to Marc.ontology() first");
    return Lists.transform(
        ids, id -> RecordStatements.read(dataset.about(id), Function.identity()).record());
  }

  /**
   * Writes the records of a dataset to a file, whole or not at all, in the format that its
   * extension names. A further {@code .gz} compresses it.
   *
   * @throws IllegalArgumentException if the extension names no {@link MarcFormat}
   * @throws org.bibmodels.core.BibmodelsException if a field or a record is too long for ISO 2709
   */
  public static void write(Dataset dataset, Path file) {
    MarcFormat format =
        MarcFormat.forFileName(file.toString())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The extension of "
                            + file
                            + " names no MARC format; use .mrc, .xml, .mrk or .json"));
    AtomicFiles.writePacked(file, out -> write(dataset, out, format));
  }

  /**
   * Writes the records of a dataset to a stream, and leaves it open.
   *
   * @throws org.bibmodels.core.BibmodelsException before anything is written, if a field or a
   *     record is too long for ISO 2709
   */
  public static void write(Dataset dataset, OutputStream out, MarcFormat format)
      throws IOException {
    List<MarcRecord> records = recordsOf(dataset);
    if (format == MarcFormat.ISO_2709) {
      // Before the first byte, as a stream cannot be taken back.
      records.forEach(RecordWriter::checkLengths);
    }
    write(records, out, format);
  }

  /**
   * As {@link #write(Dataset, OutputStream, MarcFormat)}, for datasets as they come; one that is
   * too long is refused in its turn.
   */
  public static void write(Stream<Dataset> datasets, OutputStream out, MarcFormat format)
      throws IOException {
    write(
        () -> Iterators.concat(datasets.map(each -> recordsOf(each).iterator()).iterator()),
        out,
        format);
  }

  private static void write(Iterable<MarcRecord> records, OutputStream out, MarcFormat format)
      throws IOException {
    switch (format) {
      case ISO_2709 -> RecordWriter.writeIso2709(records, out);
      case MARCXML -> RecordWriter.writeXml(records, out);
      case MNEMONIC -> RecordWriter.writeMnemonic(records, out);
      case JSON -> RecordWriter.writeJson(records, out);
    }
    out.flush();
  }
}
