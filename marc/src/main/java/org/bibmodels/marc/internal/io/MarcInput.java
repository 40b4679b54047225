package org.bibmodels.marc.internal.io;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import no.hasmac.jsonld.document.Document;
import org.bibmodels.core.Problem;
import org.bibmodels.core.spi.InputFormat;
import org.bibmodels.marc.internal.MarcRecord;

/** Lets a reader take MARC. It keeps apart the records of all the documents that it reads. */
public final class MarcInput implements InputFormat {
  private static final ImmutableSet<String> EXTENSIONS =
      ImmutableSet.of(
          "mrc",
          "marc",
          "marc21",
          "marc8",
          "iso2709",
          "dat",
          "bin",
          "mrx",
          "marcxml",
          "mrk",
          "mrk8",
          "marcmaker",
          "seq",
          "alephseq",
          "txt");

  private static final int MOST_WAITING = 100;

  private final RecordIris iris = new RecordIris();

  @Override
  public boolean hasExtension(String extension) {
    return EXTENSIONS.contains(extension);
  }

  @Override
  public boolean recognizes(byte[] start) {
    return Syntax.of(start).isPresent();
  }

  @Override
  public void read(Document document) throws IOException {
    String base = document.base().orElse(RecordIris.DEFAULT_BASE);
    if (base.contains("#")) {
      document.report(
          Problem.error(
              "bad-base",
              "the base of MARC records cannot have a #, as their Works end in #Work: " + base));
    }
    List<Problem> firstSkipped = new ArrayList<>();
    // They are met before it is known that a record starts.
    List<Problem> problems = new ArrayList<>();
    RecordReader reader =
        new RecordReader(
            document.bytes(),
            document.encoding(),
            document.longestValue(),
            problem -> {
              if (firstSkipped.isEmpty() && problem.code().equals("record-skipped")) {
                firstSkipped.add(problem);
              }
              problems.add(problem);
              if (problems.size() > MOST_WAITING) {
                report(problems, document);
              }
            });
    iris.startFile();
    boolean hasRecords = false;
    for (MarcRecord record = reader.next(); record != null; record = reader.next()) {
      if (!record.isHoldings()) {
        document.startRecord();
      }
      hasRecords |= iris.write(record, base, document::add, reader::warn);
      report(problems, document);
    }
    report(problems, document);
    if (!hasRecords && !document.isMember()) {
      document.report(
          Problem.error(
              "no-records",
              "no MARC 21 bibliographic record could be read"
                  + firstSkipped.stream().map(each -> "; " + each.message()).collect(joining())));
    }
  }

  private static void report(List<Problem> waiting, Document document) {
    waiting.forEach(document::report);
    waiting.clear();
  }
}
