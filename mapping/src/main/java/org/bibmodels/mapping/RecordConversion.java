package org.bibmodels.mapping;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A mapping on its way through a stream of records. They are converted as the output is asked for,
 * which can be done once, and come in the order of the input. Not thread-safe.
 *
 * <pre>{@code
 * try (RecordConversion conversion = mapping.applyToEach(Rdf.reader().records(catalogue))) {
 *   Rdf.write(conversion.withoutRepeats(), Path.of("out.nt"), RdfSyntax.NTRIPLES);
 *   System.out.println(conversion.report().summary());
 * }
 * }</pre>
 */
public final class RecordConversion implements AutoCloseable {
  private static final int STATEMENTS_PER_THREAD = 4_000;

  private final Mapping mapping;
  private final Execution execution;
  private final Stream<Dataset> source;
  private final List<RecordTally> tallies;
  private final List<Problem> reading = new ArrayList<>();
  private final Repeats repeats = new Repeats();
  private long outputStatements;

  RecordConversion(Mapping mapping, Execution chosen, Stream<Dataset> source) {
    int threads = chosen.threads().orElse(Runtime.getRuntime().availableProcessors());
    this.mapping = mapping;
    this.execution = new Execution(OptionalInt.of(threads), chosen.executor(), share -> {});
    this.source = source;
    this.tallies = Stream.generate(() -> new RecordTally(mapping)).limit(threads).toList();
  }

  /** Each record's output, complete in itself. */
  public Stream<Dataset> records() {
    return converted()
        .map(
            record -> {
              outputStatements += repeats.newIn(record).size();
              return record;
            });
  }

  /**
   * Each record's output for one document: without what recent records have said of the terms and
   * authorities that it uses.
   */
  public Stream<Dataset> withoutRepeats() {
    return converted()
        .map(
            record -> {
              Dataset fresh = record.graphNames().isEmpty() ? repeats.newIn(record) : record;
              outputStatements += fresh.size();
              return fresh;
            });
  }

  private Stream<Dataset> converted() {
    Iterator<Dataset> input = source.iterator();
    return Streams.stream(
        Iterators.concat(
            new AbstractIterator<Iterator<Dataset>>() {
              @Override
              protected @Nullable Iterator<Dataset> computeNext() {
                return input.hasNext() ? convertSome(input).iterator() : endOfData();
              }
            }));
  }

  private List<Dataset> convertSome(Iterator<Dataset> input) {
    List<Dataset> records = new ArrayList<>();
    for (long size = 0; size < (long) STATEMENTS_PER_THREAD * tallies.size() && input.hasNext(); ) {
      Dataset record = input.next();
      records.add(record);
      size += record.size() + 1;
      // One more than a report lists, so that it can say that there are more.
      reading.addAll(
          record
              .problems()
              .subList(
                  0,
                  Math.min(
                      record.problems().size(), PartTally.MOST_PROBLEMS + 1 - reading.size())));
    }
    AtomicInteger next = new AtomicInteger();
    execution.forEach(
        tallies,
        tally -> {
          for (int i = next.getAndIncrement(); i < records.size(); i = next.getAndIncrement()) {
            records.set(i, tally.convert(records.get(i)));
          }
        });
    return records;
  }

  /** The report of the records that have been converted: after the output's end, of all. */
  public Report report() {
    return tally().toReport(mapping, reading, outputStatements);
  }

  /** The same without the problems of reading, for engines that add up several streams. */
  public PartTally tally() {
    PartTally all = new PartTally();
    tallies.forEach(each -> all.addAll(each.settle()));
    return all;
  }

  /** Closes the input. */
  @Override
  public void close() {
    source.close();
  }
}
