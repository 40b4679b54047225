package org.bibmodels.examples;

import java.io.PrintStream;
import java.nio.file.Path;
import org.bibmodels.bibframe.record.BibRecord;
import org.bibmodels.core.io.Rdf;

/** Prints the title, authors, year and ISBNs of each record in a BIBFRAME file. */
public final class ListBooks {
  private ListBooks() {}

  public static void main(String[] args) {
    run(Path.of(args[0]), System.out);
  }

  static void run(Path file, PrintStream out) {
    for (BibRecord book : BibRecord.allIn(Rdf.read(file))) {
      out.println(book.mainTitle().map(Object::toString).orElse("[no title]"));
      out.println("  " + book.authors() + " " + book.year().orElse("[no year]"));
      out.println("  ISBN " + book.isbns());
    }
  }
}
