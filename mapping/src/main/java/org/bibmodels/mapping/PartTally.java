package org.bibmodels.mapping;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.bibmodels.mapping.Report.PROBLEM_ORDER;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.internal.report.RecordAccount;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;

/**
 * The report of some {@linkplain PartResult parts}, whose size does not grow with theirs: it keeps
 * 10,000 problems of each kind. Not thread-safe, and serializable only within one release.
 */
public final class PartTally implements Serializable {
  private static final long serialVersionUID = 1;
  static final int MOST_PROBLEMS = 10_000;

  private final TreeMap<Integer, Stage> stages = new TreeMap<>();
  private RecordAccount records = RecordAccount.NONE;

  /** A step or, after the last, the whole chain. */
  private static final class Stage implements Serializable {
    private static final long serialVersionUID = 1;
    final StatementTally statements = new StatementTally();
    final LinkedHashMap<String, String> options = new LinkedHashMap<>();
    final LinkedHashMap<IRI, Long> before = new LinkedHashMap<>();
    final LinkedHashMap<IRI, Long> after = new LinkedHashMap<>();
    final TreeMap<String, Long> figures = new TreeMap<>();
    final HashMap<String, HashSet<Problem>> problems = new HashMap<>();

    /** The codes of problems that are true only if every part has them, and one has not. */
    final HashSet<String> refuted = new HashSet<>();

    void add(
        Map<String, String> chosen,
        Map<IRI, Long> entitiesBefore,
        Map<IRI, Long> entitiesAfter,
        Map<String, Long> counts,
        Iterable<Problem> found) {
      options.putAll(chosen);
      entitiesBefore.forEach((type, count) -> before.merge(type, count, Long::sum));
      entitiesAfter.forEach((type, count) -> after.merge(type, count, Long::sum));
      counts.forEach((name, count) -> figures.merge(name, count, Long::sum));
      found.forEach(this::add);
    }

    void add(Problem problem) {
      HashSet<Problem> alike = problems.computeIfAbsent(problem.code(), code -> new HashSet<>());
      if (alike.add(problem) && alike.size() > 2 * MOST_PROBLEMS) {
        // One more than is listed, to show that there are more.
        problems.put(
            problem.code(), new HashSet<>(PROBLEM_ORDER.leastOf(alike, MOST_PROBLEMS + 1)));
      }
    }

    List<Problem> listedProblems() {
      List<Problem> all = new ArrayList<>();
      for (String code : Sets.difference(problems.keySet(), refuted)) {
        all.addAll(
            listed(
                PROBLEM_ORDER.sortedCopy(requireNonNull(problems.get(code))), code + " problems"));
      }
      return PROBLEM_ORDER.sortedCopy(all);
    }
  }

  /** The tally of no parts. */
  public PartTally() {}

  private Stage stage(int number) {
    return stages.computeIfAbsent(number, key -> new Stage());
  }

  void addStep(int number, Report report) {
    Stage stage = stage(number);
    stage.add(
        report.options(),
        report.entitiesBefore(),
        report.entitiesAfter(),
        report.figures(),
        report.problems());
    if (report.statements() > 0 && !has(report, "no-entities")) {
      stage.refuted.add("no-entities");
    }
    if (Iterables.any(report.entitiesBefore().values(), count -> count > 0)
        && !has(report, "nothing-online")) {
      stage.refuted.add("nothing-online");
    }
  }

  private static boolean has(Report report, String code) {
    return Iterables.any(report.problems(), each -> each.code().equals(code));
  }

  void addProblems(List<Problem> ofReading) {
    ofReading.forEach(stage(0)::add);
  }

  void addStatements(int stage, Dataset input, Ledger ledger) {
    stage(stage).statements.add(input, ledger);
  }

  /** Adds records whose problems have been added, as it keeps titles only for those. */
  void addRecords(RecordAccount more) {
    List<Problem> listed = new ArrayList<>();
    stages.values().forEach(stage -> stage.problems.values().forEach(listed::addAll));
    records = records.plus(more, WholeReport.notUnderstood(listed));
  }

  void add(int stage, Statement statement, Outcome outcome, String strategy) {
    stage(stage).statements.add(statement, outcome, strategy);
  }

  static String keyOf(int stage, Statement statement) {
    return stage
        + Stream.of(statement.getSubject(), statement.getPredicate(), statement.getObject())
            .map(
                each ->
                    each.isBNode()
                        ? "_:" + each.stringValue()
                        : NTriplesUtil.toNTriplesString(each))
            .collect(joining("\t", "\t", ""));
  }

  // The better outcome sorts first.
  static String claimOf(Outcome outcome, String strategy) {
    return List.of(Outcome.values()).indexOf(outcome) + strategy;
  }

  /** Counts a shared statement, once. */
  @CanIgnoreReturnValue
  public PartTally addClaim(String key, String claim) {
    List<String> fields = Splitter.on('\t').limit(4).splitToList(key);
    ValueFactory values = SimpleValueFactory.getInstance();
    add(
        Integer.parseInt(fields.get(0)),
        values.createStatement(
            NTriplesUtil.parseResource(fields.get(1), values),
            NTriplesUtil.parseURI(fields.get(2), values),
            NTriplesUtil.parseValue(fields.get(3), values)),
        List.of(Outcome.values()).get(claim.charAt(0) - '0'),
        claim.substring(1));
    return this;
  }

  @CanIgnoreReturnValue
  public PartTally addAll(PartTally other) {
    other.stages.forEach(
        (number, theirs) -> {
          Stage ours = stage(number);
          ours.add(
              theirs.options,
              theirs.before,
              theirs.after,
              theirs.figures,
              Iterables.concat(theirs.problems.values()));
          ours.refuted.addAll(theirs.refuted);
          ours.statements.addAll(theirs.statements);
        });
    addRecords(other.records);
    return this;
  }

  /**
   * The report of the whole.
   *
   * @param reading the problems met in reading the input; as of any kind, 10,000 are listed
   * @param outputStatements the number of distinct statements that the parts gave
   */
  public Report toReport(Mapping mapping, List<Problem> reading, long outputStatements) {
    List<Step> steps = mapping.steps();
    List<Report> reports = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Stage stage = stage(i);
      reports.add(
          stage
              .statements
              .startReport(steps.get(i).source(), steps.get(i).target())
              .options(stage.options)
              .entitiesBefore(stage.before)
              .entitiesAfter(stage.after)
              .figures(stage.figures)
              .outputStatements(
                  i + 1 < steps.size() ? stage(i + 1).statements.size() : outputStatements)
              .problems(i == 0 ? listed(reading, "problems in reading") : List.of())
              .addAllProblems(stage.listedProblems())
              .build());
    }
    return WholeReport.of(
        reports.size() == 1 ? reports.get(0) : stage(steps.size()).statements.chainReport(reports),
        records);
  }

  private static List<Problem> listed(List<Problem> problems, String what) {
    if (problems.size() <= MOST_PROBLEMS) {
      return problems;
    }
    List<Problem> first = new ArrayList<>(problems.subList(0, MOST_PROBLEMS));
    first.add(
        Problem.info(
            "more-problems", "only the first " + MOST_PROBLEMS + " " + what + " are listed"));
    return first;
  }
}
