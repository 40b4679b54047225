package org.bibmodels.benchmarks;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.TreeMultiset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.PropertyReport;
import org.bibmodels.mapping.Report;
import org.bibmodels.mapping.Result;
import org.bibmodels.marc.BibframeToMarc;
import org.bibmodels.marc.Marc;
import org.bibmodels.marc.MarcToBibframe;
import org.eclipse.rdf4j.model.Statement;

/**
 * How many subfields of standard fields map to BIBFRAME, and how many return from a BIBFRAME file.
 * One has returned if its record has one with the same tag, code, letters and digits; 264 counts
 * for 260, and 490 for 440.
 */
final class MarcTrip {
  private static final Pattern SUBFIELD =
      Pattern.compile("(?!\\d\\d9|(?!490)\\d9\\d)[0-8]\\d\\d\\$.");

  Share returned = Share.NONE;
  Share unmapped = Share.NONE;

  private final Multiset<String> missed = TreeMultiset.create();
  private final Multiset<String> leftOut = TreeMultiset.create();

  static MarcTrip of(List<Path> inputs) {
    MarcTrip trip = new MarcTrip();
    for (Path input : inputs) {
      Dataset original = Rdf.read(input);
      Result bibframe = MarcToBibframe.defaults().apply(original);
      trip.countUnmapped(bibframe.report());
      trip.compare(
          original,
          BibframeToMarc.defaults()
              .apply(Rdf.parse(Rdf.toString(bibframe.dataset(), RdfSyntax.NTRIPLES)))
              .dataset());
    }
    return trip;
  }

  /** Here a field is standard if the format defines it, whatever subfields it is given. */
  private void countUnmapped(Report report) {
    Set<String> defined =
        Marc.ontology().terms().stream()
            .map(each -> each.iri().getLocalName())
            .filter(SUBFIELD.asMatchPredicate())
            .map(name -> name.substring(0, 3))
            .collect(toSet());
    for (PropertyReport each : report.properties()) {
      String name = each.property().getLocalName();
      if (SUBFIELD.matcher(name).matches() && defined.contains(name.substring(0, 3))) {
        long count = each.count(Outcome.UNMAPPED);
        unmapped =
            new Share(
                unmapped.part() + count,
                unmapped.whole() + Stream.of(Outcome.values()).mapToLong(each::count).sum());
        leftOut.add(name, Math.toIntExact(count));
      }
    }
  }

  void compare(Dataset original, Dataset back) {
    for (Statement typed : original.pointingTo(Marc.ontology().coreClasses().get(0))) {
      Set<String> found =
          back.about(typed.getSubject()).stream().map(MarcTrip::keyOf).collect(toSet());
      for (Statement each :
          original.about(
              typed.getSubject(),
              property -> SUBFIELD.matcher(property.getLocalName()).matches())) {
        boolean hasReturned = found.contains(keyOf(each));
        returned = returned.plus(hasReturned);
        missed.add(each.getPredicate().getLocalName(), hasReturned ? 0 : 1);
      }
    }
  }

  private static String keyOf(Statement subfield) {
    String text =
        Normalizer.normalize(subfield.getObject().stringValue(), Normalizer.Form.NFC)
            .toLowerCase(Locale.ROOT);
    return subfield.getPredicate().getLocalName().replace("260$", "264$").replace("440$", "490$")
        + text.replaceAll("[^\\p{L}\\p{N}]", "");
  }

  private static String commonest(Multiset<String> counts) {
    return Multisets.copyHighestCountFirst(counts).entrySet().stream()
        .limit(50)
        .map(each -> each.getElement() + " " + each.getCount())
        .collect(joining(", "));
  }

  @Override
  public String toString() {
    return "unmapped: "
        + unmapped
        + "\n  "
        + commonest(leftOut)
        + "\nreturned: "
        + returned
        + "\n  "
        + commonest(missed);
  }
}
