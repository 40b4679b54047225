package org.bibmodels.mapping.rdabibframe;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.util.List;
import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.Turtle;
import org.bibmodels.rda.Rda;
import org.bibmodels.rda.RdaWork;

/**
 * Records for the tests of matching. Each has the Work {@code :ID}, the Instance {@code :IDi} and
 * the creator {@code :IDa}.
 */
final class Books {
  static final String WREN = "Wren, John, 1701-1760";

  private Books() {}

  /** A title may go on with a subtitle after {@code ::}. */
  static String book(String id, String author, String title, String ofWork) {
    List<String> parts = Splitter.on("::").trimResults().splitToList(title);
    String main = "bf:title [ bf:mainTitle \"" + parts.get(0) + "\"";
    return (":# a bf:Work, bf:Text ; "
            + main
            + " ] ; bf:hasInstance :#i ; "
            + ofWork
            + " . :#i a bf:Instance ; "
            + main
            + (parts.size() > 1 ? " ; bf:subtitle '" + parts.get(1) + "'" : "")
            + " ] . "
            + (author.isEmpty()
                ? ""
                : ":# bf:contribution [ a bf:PrimaryContribution ; bf:role relators:aut ; bf:agent :#a ] . :#a a bf:Person ; rdfs:label \""
                    + author
                    + "\" .\n"))
        .replace(":#", ":" + id);
  }

  static String book(String id, String title) {
    return book(id, WREN, title, "");
  }

  static Dataset rda(String turtle, Strategy... strategies) {
    return Registry.installed().convert(Turtle.of(turtle), Rda.ontology(), strategies).dataset();
  }

  /** The ids of the records of each Work, such as {@code ab c}. */
  static String groups(Dataset rda) {
    return rda.all(RdaWork.TYPE).stream()
        .map(
            work ->
                work.expressionOfWork().stream()
                    .map(each -> each.id().stringValue().replace("urn:x:", ""))
                    .sorted()
                    .collect(joining()))
        .filter(ids -> !ids.isEmpty())
        .sorted()
        .collect(joining(" "));
  }
}
