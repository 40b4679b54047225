package org.bibmodels.mapping;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.report.Fate;
import org.bibmodels.mapping.internal.report.FieldNames;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Tells the fate of a value from the outcomes of its content: the texts and links that hang on it,
 * but for classes, sources and filing keys. Not thread-safe.
 *
 * <p>A resource that several values share, such as an authority, is judged by the link to it: that
 * its name arrived for one record says nothing of another.
 */
final class ValueFates {
  private static final int MAX_DEPTH = 40;

  /** A resource with more links than this is no part of one value. */
  private static final int MOST_LINKS = 40;

  private static final Splitter WORDS = Splitter.on(' ').omitEmptyStrings();

  private final Dataset source;
  private final Ledger ledger;
  private final FieldNames names;
  private final SourceRecords records;
  private final Predicate<Resource> isShared;
  private final List<Statement> content = new ArrayList<>();

  /** The strategy that left out the value last judged. */
  String reason = "";

  ValueFates(
      Dataset source,
      Ledger ledger,
      FieldNames names,
      SourceRecords records,
      Predicate<Resource> isShared) {
    this.source = source;
    this.ledger = ledger;
    this.names = names;
    this.records = records;
    this.isShared = isShared;
  }

  /** The fate of a statement's object. */
  Fate of(Statement link) {
    if (link.getObject().isLiteral() && outcome(link) == Outcome.MAPPED) {
      return Fate.EXACT;
    }
    content.clear();
    collect(link, 0);
    return judge(link);
  }

  /** The fate of a statement's subject, such as an event, that names the record it belongs to. */
  Fate ofSubject(Statement link) {
    content.clear();
    Resource node = link.getSubject();
    if (source.pointingTo(node).isEmpty() && source.about(node).size() <= MOST_LINKS) {
      for (Statement each : source.about(node)) {
        if (!names.of(each.getPredicate()).isQualifier() && !records.isMember(each.getObject())) {
          collect(each, 1);
        }
      }
    }
    if (content.isEmpty() || !arrived(link)) {
      content.clear();
      content.add(link);
    }
    return judge(link);
  }

  private void collect(Statement link, int depth) {
    int before = content.size();
    if (depth < MAX_DEPTH
        && link.getObject() instanceof Resource node
        && !records.isLink(link.getPredicate())
        && isOwned(node)) {
      for (Statement each : source.about(node)) {
        if (!names.of(each.getPredicate()).isQualifier() && !each.getObject().equals(RDF.NIL)) {
          collect(each, depth + 1);
        }
      }
      List<Statement> own = content.subList(before, content.size());
      // An authority's IRI is content itself, and may arrive without the labels beside it.
      if (!SourceRecords.isLocal(node) && arrived(link) && own.stream().noneMatch(this::arrived)) {
        own.clear();
      }
    }
    if (content.size() == before) {
      content.add(link);
    }
  }

  private boolean isOwned(Resource node) {
    if (!records.isMember(node)) {
      return source.pointingTo(node).size() == 1 && !isShared.test(node);
    }
    return !records.numbers.containsKey(node)
        && source.pointingTo(node).size() <= MOST_LINKS
        && source.pointingTo(node, property -> !records.isLink(property)).size() == 1;
  }

  private Fate judge(Statement link) {
    Outcome best = Outcome.UNMAPPED;
    Outcome worst = Outcome.MAPPED;
    for (Statement each : content) {
      Outcome outcome = outcome(each);
      if (outcome.compareTo(best) < 0) {
        best = outcome;
        reason = ledger.strategy(source.indexOf(each));
      }
      worst = outcome.compareTo(worst) > 0 ? outcome : worst;
    }
    // What hangs on an IRI is not suppressed with the link, and may have arrived for another use.
    if (!arrived(link) && (outcome(link) != Outcome.UNMAPPED || best != Outcome.SUPPRESSED)) {
      best = outcome(link);
      reason = ledger.strategy(source.indexOf(link));
    }
    return switch (best) {
      case UNMAPPED -> Fate.DROPPED;
      case SUPPRESSED -> Fate.LEFT_OUT;
      case CARRIED -> Fate.CARRIED;
      case MAPPED, GENERALIZED -> {
        if (worst == Outcome.MAPPED || (best == Outcome.MAPPED && isSaidBy(Outcome.MAPPED))) {
          yield Fate.EXACT;
        }
        yield worst == Outcome.GENERALIZED || isSaidBy(Outcome.GENERALIZED)
            ? Fate.LESS_EXACT
            : Fate.IN_PART;
      }
    };
  }

  /**
   * Whether what fared worse than this only repeats words that fared as well, as the parts of a
   * heading repeat its label.
   */
  private boolean isSaidBy(Outcome least) {
    List<Value> said = new ArrayList<>();
    List<Value> rest = new ArrayList<>();
    for (Statement each : content) {
      (outcome(each).compareTo(least) <= 0 ? said : rest).add(each.getObject());
    }
    rest.removeAll(new HashSet<>(said));
    if (rest.isEmpty() || !rest.stream().allMatch(Value::isLiteral)) {
      return rest.isEmpty();
    }
    return words(said).containsAll(words(rest));
  }

  private static Set<String> words(List<Value> values) {
    Set<String> words = new HashSet<>();
    for (Value each : values) {
      if (each.isLiteral()) {
        WORDS.split(Texts.fold(each.stringValue())).forEach(words::add);
      }
    }
    return words;
  }

  private boolean arrived(Statement statement) {
    return outcome(statement).compareTo(Outcome.GENERALIZED) <= 0;
  }

  private Outcome outcome(Statement statement) {
    return ledger.outcome(source.indexOf(statement));
  }
}
