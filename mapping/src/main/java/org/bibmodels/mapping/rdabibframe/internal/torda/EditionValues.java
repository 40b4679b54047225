package org.bibmodels.mapping.rdabibframe.internal.torda;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.SetMultimap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/**
 * The dates, genres and added entries that only some editions of a merged Work have. They go on
 * their Expressions.
 */
final class EditionValues {
  private static final String OF_EDITION = "of-edition ";
  private static final ImmutableSet<IRI> ADDED_ENTRIES =
      ImmutableSet.of(BF.RELATED_TO, BF.HAS_PART, BF.PART_OF, BF.HAS_SERIES);

  private EditionValues() {}

  /** A value is the Work's if most of its records have it. */
  static void plan(List<Resource> records, BibframeData source, Plan.Builder plan) {
    if (records.size() < 2) {
      return;
    }
    decide(
        records,
        each -> source.statements(each, BF.ORIGIN_DATE).stream().map(RecordValue::of),
        1,
        plan);
    decide(
        records,
        each -> source.statements(each, BF.GENRE_FORM_PROP).stream().map(RecordValue::of),
        2,
        plan);
    int most = records.size() / 2 + 1;
    decide(
        records,
        each -> source.contributors(each).stream().filter(agent -> !agent.isPrimary()),
        most,
        plan);
    decide(
        records,
        each ->
            source.relationships(each).stream()
                .filter(link -> ADDED_ENTRIES.contains(link.type().property())),
        most,
        plan);
  }

  /** Records that have no value of a kind are not asked, but the value needs some least number. */
  private static void decide(
      List<Resource> records,
      Function<Resource, Stream<? extends RecordValue>> values,
      int least,
      Plan.Builder plan) {
    SetMultimap<String, Resource> having = HashMultimap.create();
    records.forEach(
        record -> values.apply(record).forEach(value -> having.put(keyOf(value), record)));
    int needed = Math.max(least, new HashSet<>(having.values()).size() / 2 + 1);
    for (Resource record : records) {
      values
          .apply(record)
          .filter(value -> having.get(keyOf(value)).size() < needed)
          .forEach(value -> plan.decide(record, OF_EDITION + value.value(), literal(true)));
    }
  }

  private static String keyOf(RecordValue value) {
    return value
        .text()
        .map(text -> Texts.fold(text.getLabel()))
        .orElse(value.value().stringValue());
  }

  static boolean isOfEdition(Resource record, Value value, Output out) {
    return out.plan().decision(record, BibframePlanner.MERGED).isPresent()
        && out.plan().decision(record, OF_EDITION + value).isPresent();
  }

  static Rule rule() {
    return Rule.forProperties(
        "values-of-editions",
        Set.of(BF.ORIGIN_DATE, BF.GENRE_FORM_PROP)::contains,
        (fact, out) -> {
          if (isOfEdition(fact.subject(), fact.value(), out)) {
            boolean isDate = fact.property().equals(BF.ORIGIN_DATE);
            NodeValues.of(fact, out, Optional.empty(), !isDate)
                .forEach(
                    value ->
                        value.write(
                            out,
                            out.counterparts(RDAC.EXPRESSION),
                            isDate
                                ? RDAE.RELATED_TIMESPAN_OF_EXPRESSION
                                : RDAE.CATEGORY_OF_EXPRESSION,
                            Records.outcome(!isDate)));
          }
        });
  }
}
