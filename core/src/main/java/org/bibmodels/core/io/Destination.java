package org.bibmodels.core.io;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** Where a reader puts what it reads: into one dataset, or into one for each record. */
final class Destination {
  private final ReadSettings settings;
  private final @Nullable Consumer<Dataset> records;
  private final Map<String, String> declared = new HashMap<>();
  private Map<String, String> namespaces = Map.of();
  private Dataset.Builder dataset = Dataset.builder();
  private @Nullable Dataset finished;
  private boolean hasStatements;

  /** Without a consumer of records, all goes into one dataset. */
  Destination(ReadSettings settings, @Nullable Consumer<Dataset> records) {
    this.settings = settings;
    this.records = records;
  }

  boolean keepsRecordsApart() {
    return records != null;
  }

  void add(Statement statement) {
    dataset.add(statement);
    hasStatements = true;
  }

  void add(Resource subject, IRI property, Value value) {
    dataset.add(subject, property, value);
    hasStatements = true;
  }

  void namespace(String prefix, String namespace) {
    if (declared.putIfAbsent(prefix, namespace) == null) {
      namespaces = Map.of();
    }
  }

  void problem(Problem problem) {
    dataset.problem(problem);
  }

  /** The prefixes of one document do not hold for the records of the next. */
  void startDocument() {
    startRecord();
    if (records != null) {
      declared.clear();
      namespaces = Map.of();
    }
  }

  void startRecord() {
    if (records != null && hasStatements) {
      if (finished != null) {
        records.accept(finished);
      }
      finished = toDataset();
      dataset = Dataset.builder();
      hasStatements = false;
    }
  }

  /** Hands on the last record, with the problems that came after it. */
  void finish() {
    startRecord();
    Dataset rest = dataset.build();
    if (finished != null || !rest.problems().isEmpty()) {
      requireNonNull(records)
          .accept(
              finished == null
                  ? rest
                  : rest.problems().isEmpty() ? finished : finished.union(rest));
    }
  }

  Dataset toDataset() {
    if (namespaces.isEmpty()) {
      namespaces = ImmutableSortedMap.copyOf(declared);
    }
    return dataset.namespaces(namespaces).declare(settings.declarations).build();
  }
}
