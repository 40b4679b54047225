package org.bibmodels.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.hash.Hashing;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.bibmodels.bibframe.BfInstance;
import org.bibmodels.bibframe.BfPerson;
import org.bibmodels.bibframe.BfPrimaryContribution;
import org.bibmodels.bibframe.BfTitle;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.marc.Marc;
import org.bibmodels.marc.MarcFormat;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;

/** Makes large inputs. */
final class Workloads {
  private Workloads() {}

  /**
   * N-Triples files so many times over, each time with fresh blank nodes and fresh IRIs under
   * example.org.
   */
  @CanIgnoreReturnValue
  static Path repeat(List<Path> files, int times, Path target) throws IOException {
    try (Writer out = Files.newBufferedWriter(target)) {
      for (int copy = 0; copy < times * files.size(); copy++) {
        Path file = files.get(copy % files.size());
        try (InputStream bytes = Files.newInputStream(file);
            BufferedReader in =
                new BufferedReader(
                    new InputStreamReader(
                        file.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes,
                        UTF_8))) {
          for (String line = in.readLine(); line != null; line = in.readLine()) {
            out.write(
                line.replace(
                            "<http://example.org/",
                            "<http://example.org/c" + copy / files.size() + "/")
                        .replace("_:", "_:c" + copy)
                    + "\n");
          }
        }
      }
    }
    return target;
  }

  /** One RDA Work with so many translations, each with an edition. */
  static Path oneWork(int expressions, Path target) {
    Dataset.Builder data = Dataset.builder();
    IRI work = iri("http://example.org/work");
    data.add(work, RDAW.PREFERRED_TITLE_OF_WORK, literal("A classic"))
        .add(work, RDAW.AUTHOR_AGENT, iri("http://example.org/author"));
    for (int i = 0; i < expressions; i++) {
      IRI text = iri("http://example.org/text" + i);
      IRI edition = iri("http://example.org/edition" + i);
      data.add(text, RDAE.WORK_EXPRESSED, work)
          .add(text, RDAE.TRANSLATION_OF, iri("http://example.org/original"))
          .add(edition, RDAM.EXPRESSION_MANIFESTED, text)
          .add(edition, RDAM.TITLE_PROPER, literal("Title " + i));
    }
    Rdf.write(data.build(), target);
    return target;
  }

  /**
   * So many records, whose author and title are made of their number. Each two share a subtitle.
   */
  static void records(
      int count, IntFunction<String> author, IntFunction<String> title, Path target) {
    Dataset.Builder data = Dataset.builder();
    for (int i = 0; i < count; i++) {
      String record = "http://example.org/" + i + "#";
      BfTitle main =
          BfTitle.builder()
              .addMainTitle(title.apply(i))
              .addSubtitle("on " + word(count + i / 2))
              .build();
      BfPerson creator =
          BfPerson.builder(iri(record + "Agent-1")).addLabel(author.apply(i)).build();
      BfInstance edition = BfInstance.builder(iri(record + "Instance")).addTitle(main).build();
      BfWork work =
          BfWork.builder(iri(record + "Work"))
              .addTitle(main)
              .addContribution(BfPrimaryContribution.builder().addAgent(creator).build())
              .addHasInstance(edition)
              .build();
      Stream.of(creator, edition, work).forEach(each -> data.addAll(each.description().dataset()));
    }
    Rdf.write(data.build(), target);
  }

  static String word(int number) {
    return CharMatcher.inRange('0', '9')
        .removeFrom(
            Long.toString(
                Hashing.farmHashFingerprint64().hashInt(number).asLong() >>> 1,
                Character.MAX_RADIX));
  }

  /**
   * So many MARC records in ISO 2709: those of a file again and again, each time with fresh 001s.
   */
  static Path marc(Path file, int count, Path target) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Marc.write(Rdf.read(file), text, MarcFormat.MNEMONIC);
    List<String> records =
        Splitter.onPattern("(?m)^(?==LDR)").omitEmptyStrings().splitToList(text.toString(UTF_8));
    Path repeated = target.resolveSibling("repeated.mrk");
    try (Writer out = Files.newBufferedWriter(repeated)) {
      for (int i = 0; i < count; i++) {
        out.write(
            records
                .get(i % records.size())
                .replace("\n=001  ", "\n=001  c" + i / records.size() + "-"));
      }
    }
    try (Stream<Dataset> all = Rdf.reader().records(repeated);
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
      Marc.write(all, out, MarcFormat.ISO_2709);
    }
    Files.delete(repeated);
    return target;
  }
}
