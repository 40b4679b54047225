package org.bibmodels.cli;

import com.google.common.base.Suppliers;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.RecordConversion;
import org.bibmodels.mapping.Report;
import org.bibmodels.mapping.Result;
import org.jspecify.annotations.Nullable;

/** The output of a conversion, which was made at once or is made as it is written. */
sealed interface Converted {
  /** The datasets, each complete in itself. */
  Stream<Dataset> datasets();

  /** Complete once the datasets have been taken. */
  Report report();

  record Whole(Result result) implements Converted {
    @Override
    public Stream<Dataset> datasets() {
      return Stream.of(result.dataset());
    }

    @Override
    public Report report() {
      return result.report();
    }
  }

  final class EachRecord implements Converted {
    private final RecordConversion conversion;
    private final Consumer<Report> check;
    private final Supplier<Report> report;

    /** The check may refuse the conversion at its end, while no file has appeared yet. */
    EachRecord(RecordConversion conversion, Consumer<Report> check) {
      this.conversion = conversion;
      this.check = check;
      this.report = Suppliers.memoize(conversion::report);
    }

    @Override
    public Stream<Dataset> datasets() {
      return checked(conversion.records());
    }

    Stream<Dataset> withoutRepeats() {
      return checked(conversion.withoutRepeats());
    }

    private Stream<Dataset> checked(Stream<Dataset> records) {
      Iterator<Dataset> each = records.iterator();
      return Streams.stream(
          new AbstractIterator<Dataset>() {
            @Override
            protected @Nullable Dataset computeNext() {
              if (each.hasNext()) {
                return each.next();
              }
              check.accept(report());
              return endOfData();
            }
          });
    }

    @Override
    public Report report() {
      return report.get();
    }
  }
}
