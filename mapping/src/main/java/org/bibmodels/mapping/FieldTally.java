package org.bibmodels.mapping;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableSortedSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.internal.report.Fate;
import org.bibmodels.mapping.internal.report.FieldCount;
import org.bibmodels.mapping.internal.report.FieldNames;
import org.bibmodels.mapping.internal.report.RecordAccount;
import org.bibmodels.mapping.internal.report.RecordName;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Counts the fates of the values of records, by field, for one input or for several in turn. */
final class FieldTally {
  private static final Fate[] FATES = Fate.values();

  private final Map<String, Count> fields = new HashMap<>();
  private final Map<IRI, Count> byProperty = new HashMap<>();
  private final Map<IRI, String> titles = new HashMap<>();
  private long recordCount;

  @SuppressWarnings("EnumOrdinal") // Never stored.
  private static final class Count {
    final int[] values = new int[FATES.length];
    final int[] records = new int[FATES.length];
    final Set<String> reasons = new HashSet<>();
    final TreeSet<RecordName> examples = new TreeSet<>();

    /** The records of the input in hand that have a value with each fate. */
    final BitSet[] affected =
        Stream.generate(BitSet::new).limit(FATES.length).toArray(BitSet[]::new);

    boolean isInHand;

    void add(Fate fate, List<Integer> numbers) {
      values[fate.ordinal()]++;
      for (int i = 0; i < numbers.size(); i++) {
        affected[fate.ordinal()].set(numbers.get(i));
      }
    }

    void finishInput(List<Resource> editions, Function<Resource, RecordName> names) {
      for (Fate fate : FATES) {
        BitSet numbers = affected[fate.ordinal()];
        if (numbers.isEmpty()) {
          continue;
        }
        records[fate.ordinal()] += numbers.cardinality();
        if (fate == Fate.IN_PART || fate == Fate.DROPPED) {
          for (int i = numbers.nextSetBit(0); i >= 0; i = numbers.nextSetBit(i + 1)) {
            offer(editions.get(i), names);
          }
        }
        numbers.clear();
      }
      isInHand = false;
    }

    private void offer(Resource edition, Function<Resource, RecordName> names) {
      if ((examples.size() < FieldCount.MOST_EXAMPLES
              || edition.isBNode()
              || edition.stringValue().compareTo(examples.last().iri()) <= 0)
          && examples.add(names.apply(edition))
          && examples.size() > FieldCount.MOST_EXAMPLES) {
        examples.pollLast();
      }
    }

    FieldCount finish(String name) {
      return new FieldCount(
          name,
          byFate(values),
          byFate(records),
          ImmutableSortedSet.copyOf(reasons),
          ImmutableSortedSet.copyOf(examples));
    }

    private static ImmutableMultiset<Fate> byFate(int[] counts) {
      ImmutableMultiset.Builder<Fate> fates = ImmutableMultiset.builder();
      for (Fate fate : FATES) {
        fates.addCopies(fate, counts[fate.ordinal()]);
      }
      return fates.build();
    }
  }

  /** Adds the records of an input, whose statements have these outcomes after all the steps. */
  @CanIgnoreReturnValue
  FieldTally add(
      Dataset input, List<Step.Done> steps, Ledger ledger, Predicate<Resource> isShared) {
    Dataset read = input;
    for (Step.Done step : steps) {
      if (!step.report().problems().isEmpty()) {
        Ontology model = step.report().sourceModel();
        RecordTitles finder = new RecordTitles(read, model, new FieldNames(model));
        WholeReport.notUnderstood(step.report().problems())
            .forEach(id -> titles.computeIfAbsent(id, finder::of));
      }
      read = step.output();
    }
    new Input(input, steps.get(0), ledger, isShared).count();
    return this;
  }

  /** The number of titles that are kept for records with a value that was not understood. */
  int titleCount() {
    return titles.size();
  }

  RecordAccount toAccount() {
    List<FieldCount> counts = new ArrayList<>();
    fields.forEach((name, count) -> counts.add(count.finish(name)));
    return RecordAccount.of(recordCount, counts, titles);
  }

  private final class Input {
    private final Dataset source;
    private final Ontology model;
    private final FieldNames names;
    private final SourceRecords records;
    private final ValueFates fates;
    private final List<Count> inHand = new ArrayList<>();
    private final Map<Resource, RecordName> named = new HashMap<>();

    Input(Dataset source, Step.Done first, Ledger ledger, Predicate<Resource> isShared) {
      this.source = source;
      this.model = first.report().sourceModel();
      this.names = new FieldNames(model);
      this.records = new SourceRecords(source, model, names, first.entities(), isShared);
      this.fates = new ValueFates(source, ledger, names, records, isShared);
    }

    void count() {
      // In the order of the statements, which is the order of memory.
      for (Resource subject : source.subjects()) {
        List<Integer> numbers = records.numbers.get(subject);
        if (numbers != null) {
          countValues(subject, numbers);
        }
      }
      Function<Resource, RecordName> naming = id -> named.computeIfAbsent(id, this::nameOf);
      inHand.forEach(count -> count.finishInput(records.editions, naming));
      recordCount += records.editions.size();
    }

    private void countValues(Resource part, List<Integer> numbers) {
      for (Statement each : source.about(part)) {
        if (isValue(each)) {
          add(each.getPredicate(), fates.of(each), numbers);
        }
      }
      Set<Value> stated = new HashSet<>();
      for (Statement each : source.pointingTo(part)) {
        Resource node = each.getSubject();
        if (!records.isMember(node)
            && (!SourceRecords.isLocal(node) || source.pointingTo(node).isEmpty())) {
          if (stated.isEmpty()) {
            source.about(part).forEach(own -> stated.add(own.getObject()));
          }
          if (!stated.contains(node)) {
            IRI property = model.inverse(each.getPredicate()).orElse(each.getPredicate());
            add(property, fates.ofSubject(each), numbers);
          }
        }
      }
    }

    /** The links within a record are no values, nor are the classes that make its parts. */
    private boolean isValue(Statement statement) {
      if (statement.getPredicate().equals(RDF.TYPE)) {
        return statement.getObject() instanceof IRI type
            && model.isCore(type)
            && !model.coreClasses().contains(model.canonical(type));
      }
      return statement.getObject().isLiteral()
          || !(records.isLink(statement.getPredicate()) && records.isMember(statement.getObject()));
    }

    private void add(IRI property, Fate fate, List<Integer> numbers) {
      Count count = byProperty.get(property);
      if (count == null) {
        count = fields.computeIfAbsent(names.of(property).field(), key -> new Count());
        byProperty.put(property, count);
      }
      if (!count.isInHand) {
        count.isInHand = true;
        inHand.add(count);
      }
      count.add(fate, numbers);
      if (fate == Fate.LEFT_OUT) {
        count.reasons.add(fates.reason);
      }
    }

    private RecordName nameOf(Resource edition) {
      String title = new RecordTitles(source, model, names).of(edition);
      return new RecordName(edition.isIRI() ? edition.stringValue() : "", title);
    }
  }
}
