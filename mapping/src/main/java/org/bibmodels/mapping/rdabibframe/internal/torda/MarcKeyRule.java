package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.MarcKeys;
import org.bibmodels.core.values.MarcKey;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.rda.RDAA;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Accounts for the copies of a heading that converters keep for machines. */
final class MarcKeyRule {
  private MarcKeyRule() {}

  static Rule rule() {
    return Rule.forProperties("marc-keys", MarcKeys::isKey, MarcKeyRule::map);
  }

  /** A key is covered if the heading's label says all that it says, less the coding. */
  private static void map(Fact key, Output out) {
    if (MarkReader.isFromRda(out)) {
      // It was made from the label.
      out.cover(key, Outcome.MAPPED);
      return;
    }
    MarcKey field = MarcKey.of(key.value().stringValue());
    for (Resource person : out.counterparts(RDAC.PERSON)) {
      field
          .birthYear()
          .ifPresent(year -> out.add(person, RDAA.DATE_OF_BIRTH, literal(year)).generalizing(key));
      field.deathYear().ifPresent(year -> out.add(person, RDAA.DATE_OF_DEATH, literal(year)));
    }
    if (!key.isUsed() && heading(key, out).contains(Texts.squeeze(MarcKeys.textOf(key)))) {
      out.cover(key, Outcome.GENERALIZED);
    }
  }

  private static String heading(Fact key, Output out) {
    BibframeData source = Records.in(out);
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
