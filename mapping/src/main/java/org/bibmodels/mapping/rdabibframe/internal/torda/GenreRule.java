package org.bibmodels.mapping.rdabibframe.internal.torda;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAM;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/**
 * The form of a manuscript, and the binding or provenance of a rare book, are no genres of its
 * Work.
 */
final class GenreRule {
  // The thesauri for the bindings, paper, printing, provenance, publishing and type of rare books.
  private static final ImmutableSet<String> OF_CARRIERS =
      ImmutableSet.of("rbbin", "rbpap", "rbpri", "rbprov", "rbpub", "rbtyp");

  private GenreRule() {}

  static Rule rule() {
    return Rule.forProperty("genres", BF.GENRE_FORM_PROP, GenreRule::map);
  }

  static boolean isManuscript(Resource work, Output out) {
    return Records.in(out).is(work, BF.MANUSCRIPT)
        && !Levels.across(out, work, RDAC.MANIFESTATION).isEmpty();
  }

  private static void map(Fact genre, Output out) {
    boolean isOfCarrier =
        isManuscript(genre.subject(), out)
            || !genre.follow(BFLC.APPLICABLE_INSTITUTION).isEmpty()
            || genre.follow(BF.SOURCE_PROP).stream()
                .map(
                    source ->
                        source.value() instanceof IRI scheme
                            ? scheme.getLocalName()
                            : RecordValue.of(source).toString())
                .anyMatch(OF_CARRIERS::contains);
    if (isOfCarrier && out.entityIs(BF.WORK) && !genre.isUsed() && !MarkReader.isFromRda(out)) {
      List<Resource> editions = Levels.across(out, genre.subject(), RDAC.MANIFESTATION);
      NodeValues.of(genre, out, Optional.empty(), true)
          .forEach(
              term -> term.write(out, editions, RDAM.CATEGORY_OF_MANIFESTATION, Outcome.MAPPED));
    }
  }
}
