package org.bibmodels.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.AtomicFiles;

/** The standard streams, and whether a person is watching standard error. */
record Console(InputStream in, OutputStream out, PrintStream err, boolean isTerminal) {
  /** Writes lines to standard output, and fails if nobody takes them. */
  void print(String text) {
    write(stream -> stream.write((text.stripTrailing() + "\n").getBytes(UTF_8)));
  }

  void write(AtomicFiles.Content content) {
    try {
      content.writeTo(out);
      out.flush();
    } catch (IOException e) {
      throw new BibmodelsException(
          Problem.error("cannot-write", "cannot write: " + e.getMessage()), e);
    }
  }

  /** Says what went wrong in reading, for the commands that give no report. */
  void warn(List<Problem> problems) {
    problems.stream()
        .limit(10)
        .forEach(each -> err.println(Choice.nameOf(each.severity()) + ": " + each));
    if (problems.size() > 10) {
      err.println("and " + (problems.size() - 10) + " more, which validate --all lists");
    }
  }
}
