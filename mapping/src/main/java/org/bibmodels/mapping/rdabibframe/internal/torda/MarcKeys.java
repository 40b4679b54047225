package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.Texts;
import org.bibmodels.mapping.internal.bibframe.Source;
import org.bibmodels.rda.RDAA;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * The copies of a heading that converters keep for machines: MARC fields, match keys, sort keys.
 */
final class MarcKeys {
  private static final Pattern NAMES =
      Pattern.compile(".*([mM]arcKey|MatchKey|SortKey|-normalized|nonSortNum)");

  // Relators, relationship phrases, volume numbers, ISSNs and control subfields are no part of a
  // heading.
  private static final Pattern NOT_HEADING = Pattern.compile("^[^$]*|\\$[eijvwx0-9][^$]*|\\$.");
  private static final Pattern LIFE =
      Pattern.compile(
          "[1678]00[^$]*\\$a[^$]*(?:\\$[bcq][^$]*)*\\$d(\\d{4})-(\\d{4})?[.,]? *(?:\\$.*)?");

  private MarcKeys() {}

  static Rule rule() {
    return Rule.forProperties("marc-keys", MarcKeys::isKey, MarcKeys::map);
  }

  static boolean isKey(IRI property) {
    return property.getNamespace().equals(BFLC.NAMESPACE)
        && NAMES.matcher(property.getLocalName()).matches();
  }

  /** The text of a fact; for a MARC field, without its tag and subfield codes. */
  static String text(Fact fact) {
    String text = fact.value().stringValue();
    return fact.property().getLocalName().endsWith("arcKey") && text.contains("$")
        ? NOT_HEADING.matcher(text).replaceAll(" ")
        : text;
  }

  /** A key is covered if the heading's label says all that it says, less the coding. */
  private static void map(Fact key, Output out) {
    Matcher life = LIFE.matcher(key.value().stringValue());
    if (life.matches()) {
      for (Resource person : out.counterparts(RDAC.PERSON)) {
        out.add(person, RDAA.DATE_OF_BIRTH, literal(life.group(1))).generalizing(key);
        if (life.group(2) != null) {
          out.add(person, RDAA.DATE_OF_DEATH, literal(life.group(2)));
        }
      }
    }
    if (!key.isUsed() && heading(key, out).contains(Texts.squeeze(text(key)))) {
      out.cover(key, Outcome.GENERALIZED);
    }
  }

  private static String heading(Fact key, Output out) {
    Source source = Source.of(out);
    Stream<Value> labels =
        Stream.of(RDFS.LABEL, MADSRDF.AUTHORITATIVE_LABEL, BFLC.AAP)
            .flatMap(each -> key.siblings(each).stream())
            .map(Fact::value);
    // A Hub's heading is its agent's name followed by its title.
    Stream<Value> parts =
        Stream.concat(
            key.siblings(BF.CONTRIBUTION_PROP).stream()
                .flatMap(each -> source.values(each.value(), BF.AGENT_PROP).stream()),
            key.siblings(BF.TITLE_PROP).stream().map(Fact::value));
    return Texts.squeeze(
        Stream.concat(labels, parts)
            .flatMap(each -> source.label(each).stream())
            .map(Literal::getLabel)
            .collect(joining(" ")));
  }
}
