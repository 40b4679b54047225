package org.bibmodels.mapping;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Ordering;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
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

/** Counts the fates of the values of an input's records, by field. */
final class FieldTally {
  private static final class Count {
    final EnumMultiset<Fate> values = EnumMultiset.create(Fate.class);
    final EnumMap<Fate, BitSet> records = new EnumMap<>(Fate.class);
    final Set<String> reasons = new HashSet<>();
  }

  private final Dataset source;
  private final Ontology model;
  private final FieldNames names;
  private final SourceRecords records;
  private final ValueFates fates;
  private final Map<String, Count> fields = new HashMap<>();
  private final Map<Resource, RecordName> named = new HashMap<>();

  FieldTally(Dataset source, Step.Done first, Ledger ledger, Predicate<Resource> isShared) {
    this.source = source;
    this.model = first.report().sourceModel();
    this.names = new FieldNames(model);
    this.records = new SourceRecords(source, model, names, first.entities(), isShared);
    this.fates = new ValueFates(source, ledger, names, records, isShared);
  }

  RecordAccount count(Map<IRI, String> titles) {
    // In the order of the statements, which is the order of memory.
    for (Resource subject : source.subjects()) {
      List<Integer> numbers = records.numbers.get(subject);
      if (numbers != null) {
        countValues(subject, numbers);
      }
    }
    List<FieldCount> counts = new ArrayList<>();
    fields.forEach((name, count) -> counts.add(finish(name, count)));
    return RecordAccount.of(records.editions.size(), counts, titles);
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
    return !(records.isLink(statement.getPredicate()) && records.isMember(statement.getObject()));
  }

  private void add(IRI property, Fate fate, List<Integer> numbers) {
    Count count = fields.computeIfAbsent(names.of(property).field(), key -> new Count());
    count.values.add(fate);
    BitSet affected = count.records.computeIfAbsent(fate, key -> new BitSet());
    numbers.forEach(affected::set);
    if (fate == Fate.LEFT_OUT) {
      count.reasons.add(fates.reason);
    }
  }

  private RecordName nameOf(Resource edition) {
    String title = new RecordTitles(source, model, names).of(edition);
    return new RecordName(edition.isIRI() ? edition.stringValue() : "", title);
  }

  private FieldCount finish(String name, Count count) {
    ImmutableMultiset.Builder<Fate> affected = ImmutableMultiset.builder();
    count.records.forEach((fate, numbers) -> affected.addCopies(fate, numbers.cardinality()));
    BitSet losing = new BitSet();
    for (Fate fate : List.of(Fate.IN_PART, Fate.DROPPED)) {
      losing.or(count.records.getOrDefault(fate, new BitSet()));
    }
    List<Resource> editions = losing.stream().mapToObj(records.editions::get).toList();
    List<Resource> first =
        new ArrayList<>(
            Ordering.from(Comparator.comparing(Resource::stringValue))
                .leastOf(
                    editions.stream().filter(Value::isIRI).iterator(), FieldCount.MOST_EXAMPLES));
    editions.stream().filter(Value::isBNode).forEach(first::add);
    return new FieldCount(
        name,
        ImmutableMultiset.copyOf(count.values),
        affected.build(),
        ImmutableSortedSet.copyOf(count.reasons),
        ImmutableSortedSet.copyOf(
            first.stream()
                .map(id -> named.computeIfAbsent(id, this::nameOf))
                .distinct()
                .sorted()
                .limit(FieldCount.MOST_EXAMPLES)
                .iterator()));
  }
}
