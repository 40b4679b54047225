package org.bibmodels.core.io;

import static java.util.Objects.requireNonNullElse;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.CharMatcher;
import com.google.common.base.Throwables;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.jspecify.annotations.Nullable;

/** The reading of one document: where it is, what it has repaired and skipped, and its limits. */
final class Reading extends AbstractRDFHandler implements AutoCloseable {
  /** Stands for a value that could not be saved. Statements that hold it are left out. */
  static final IRI UNUSABLE = iri("urn:bibmodels:unusable");

  private static final int MOST_LISTED = 10_000;
  private static final int MOST_QUOTED = 100;
  // The parsers read this far ahead of what they have dealt with.
  private static final int LOOK_AHEAD = 1 << 18;

  final String name;
  final ReadSettings settings;
  long line;
  long charactersRead;

  private final Destination dataset;
  private final Relay relay;
  private final Multiset<String> codes = LinkedHashMultiset.create();
  private final Set<String> faults = new HashSet<>();
  private final int longestLiteral;
  private @Nullable Problem firstSkipped;
  private long tokenStart;
  private long kept;
  private long lost;

  Reading(String name, ReadSettings settings, Destination dataset) {
    this.relay = new Relay(dataset);
    this.name = name;
    this.settings = settings;
    this.dataset = dataset;
    this.longestLiteral = settings.limit(Limit.LITERAL_LENGTH);
  }

  @Override
  public void handleNamespace(String prefix, String namespace) {
    if (!namespace.equals(UNUSABLE.stringValue()) && DocumentValues.isAbsolute(namespace)) {
      dataset.namespace(prefix, namespace);
    }
  }

  @Override
  public void handleStatement(Statement statement) {
    if (firstSkipped == null
        || Stream.of(
                statement.getSubject(),
                statement.getPredicate(),
                statement.getObject(),
                statement.getContext())
            .noneMatch(UNUSABLE::equals)) {
      relay.add(statement);
      kept++;
    }
  }

  void add(Resource subject, IRI property, Value value) {
    if (dataset.keepsRecordsApart()) {
      dataset.add(subject, property, value);
      kept++;
    } else {
      handleStatement(SimpleValueFactory.getInstance().createStatement(subject, property, value));
    }
  }

  /** Says that what follows shares nothing but IRIs with what came before. */
  void startRecord() {
    dataset.startRecord();
  }

  /** Notes a fault that was put right, or refuses it in strict reading. */
  void repaired(String code, String fault, String repair) {
    refuseIfStrict(code, fault);
    note(Problem.warning(code, fault + "; " + repair));
  }

  /** Notes only the first of a kind of fault that runs through a whole document. */
  void repairedThroughout(String code, String fault, String repair) {
    if (!hasNoted(code)) {
      repaired(code, fault, repair);
    }
  }

  void refuseIfStrict(String code, String fault) {
    if (settings.isStrict) {
      throw refusal(code, fault);
    }
  }

  /** Notes what is left out, or refuses it in strict reading. */
  @CanIgnoreReturnValue
  IRI skipped(String code, String fault, String what) {
    repaired(code, fault, "skipped " + what);
    if (firstSkipped == null) {
      firstSkipped = located(Problem.error(code, fault));
    }
    lost++;
    return UNUSABLE;
  }

  boolean hasStatements() {
    return kept > 0;
  }

  /** Whether this is the first time that the document has a fault of this wording. */
  boolean isFirst(String fault) {
    return faults.add(fault);
  }

  boolean hasNoted(String code) {
    return codes.contains(code);
  }

  void note(Problem problem) {
    if (codes.add(problem.code(), 1) < MOST_LISTED) {
      dataset.problem(located(problem));
    }
  }

  /** Refuses a document of which over three quarters failed. */
  void finish() {
    if (firstSkipped != null && lost > 3 * kept && settings.scope == null) {
      throw new BibmodelsException(firstSkipped);
    }
    line = 0;
    codes.forEachEntry(
        (code, count) -> {
          if (count > MOST_LISTED) {
            dataset.problem(
                located(
                    Problem.warning(
                        code, (count - MOST_LISTED) + " more of this kind are not listed")));
          }
        });
  }

  @Override
  public void close() {
    relay.close();
  }

  /** Says that the parser holds no unfinished token. */
  void tokenEnded() {
    tokenStart = charactersRead;
  }

  /** Stops an endless token before it fills the memory. */
  void advance(int characters) {
    charactersRead += characters;
    checkLiteral(charactersRead - tokenStart - LOOK_AHEAD);
  }

  void checkLiteral(long length) {
    if (length > longestLiteral) {
      throw exceeded(Limit.LITERAL_LENGTH, "a literal or a line is too long");
    }
  }

  void checkNesting(int depth) {
    if (depth > settings.limit(Limit.NESTING)) {
      throw exceeded(Limit.NESTING, "nodes are nested too deeply");
    }
  }

  BibmodelsException exceeded(Limit limit, String what) {
    return new BibmodelsException(located(limit.exceeded(what, settings.limit(limit))));
  }

  BibmodelsException truncated() {
    return refusal(
        "truncated",
        "the file ends in the middle of a statement, so it may be cut short: fetch or export it again");
  }

  BibmodelsException refusal(String code, String message) {
    return new BibmodelsException(located(Problem.error(code, message)));
  }

  private Problem located(Problem problem) {
    return problem.in(name).atLine(line);
  }

  /** The start of a text, on one line and without the controls that would drive a terminal. */
  static String excerpt(CharSequence text) {
    return printable(text.length() > MOST_QUOTED ? text.subSequence(0, MOST_QUOTED) + "..." : text);
  }

  static String printable(CharSequence text) {
    return CharMatcher.javaIsoControl().replaceFrom(text, ' ');
  }

  /** A parser's message without the place, which a problem holds itself. */
  static String causeOf(Throwable failure) {
    Throwable root = Throwables.getRootCause(failure);
    return root instanceof IndexOutOfBoundsException
            || "Unexpected end of file".equals(root.getMessage())
        ? "the statement ends too early"
        : excerpt(
            requireNonNullElse(root.getMessage(), "unexpected input")
                .replaceAll("( \\[line [^]]*])+$", ""));
  }
}
