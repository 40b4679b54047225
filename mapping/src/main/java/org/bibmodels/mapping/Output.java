package org.bibmodels.mapping;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/**
 * Where a rule writes, and what it may know: the entity in hand, the plan and the source. Valid
 * only during the call that it was given to.
 *
 * <p>A rule that writes and cites nothing has mapped the fact that it was given. A rule that reads
 * further facts cites each with {@link Written#from}; what is never cited is reported as unmapped.
 */
public final class Output {
  private final Run run;
  private final Batch batch;
  private final List<IRI> classes;
  private final List<Counterpart> counterparts;
  final Facts facts;
  private boolean generalizing;
  private boolean cited;

  Output(Run run, Batch batch, Resource entity, List<IRI> classes, List<Counterpart> counterparts) {
    this.run = run;
    this.batch = batch;
    this.classes = classes;
    this.counterparts = counterparts;
    this.facts = run.factsAbout(entity, classes);
  }

  /** The input. Rules should read only near their entity, so that work can be split up. */
  public Dataset source() {
    return run.source;
  }

  /** The source model, with the input's local spellings. */
  public Ontology ontology() {
    return run.ontology;
  }

  public Plan plan() {
    return run.plan;
  }

  /** Whether the entity in hand is read as a member of a source class or of a subclass. */
  public boolean entityIs(IRI sourceClass) {
    for (IRI each : classes) {
      if (run.ontology.isA(each, sourceClass)) {
        return true;
      }
    }
    return false;
  }

  /** What the entity in hand becomes, its closest counterpart first. */
  public List<Counterpart> counterparts() {
    return counterparts;
  }

  /** The identifiers of those counterparts that are of one target class. */
  public List<Resource> counterparts(IRI targetClass) {
    return Plan.idsOf(counterparts, targetClass);
  }

  /** The facts about the entity in hand. */
  public List<Fact> facts() {
    return facts.all();
  }

  /** The facts about the entity in hand that have a property. */
  public List<Fact> facts(IRI property) {
    return facts.having(run.ontology.canonical(property));
  }

  /** The facts about another resource. */
  public List<Fact> factsAbout(Resource other) {
    return run.factsAbout(other, run.plan.classesOf(other)).all();
  }

  /**
   * A statement of the input as a fact, so that it can be cited.
   *
   * @throws IllegalArgumentException if the input does not hold it
   */
  public Fact fact(Statement statement) {
    checkArgument(run.source.indexOf(statement) >= 0, "The input does not hold %s", statement);
    return run.factsAbout(statement.getSubject(), run.plan.classesOf(statement.getSubject()))
        .create(statement);
  }

  /** Writes a statement. Writing it again changes nothing. */
  @CanIgnoreReturnValue
  public Written add(Resource subject, IRI property, Value value) {
    // Using the results would cost three casts to interfaces for each statement.
    requireNonNull(subject);
    requireNonNull(property);
    requireNonNull(value);
    Written written = new Written(this, subject, property, value);
    batch.written.add(written);
    return written;
  }

  /**
   * Writes a blank node of a class as a value of a property, and returns it. Equal arguments give
   * the same node, from whichever rule or entity they come.
   */
  public Resource addNode(Resource owner, IRI property, IRI type, List<? extends Value> identity) {
    List<Value> key = new ArrayList<>(List.of(owner, property, type));
    key.addAll(identity);
    Resource node = Identifiers.blankNode(key);
    add(owner, property, node);
    add(node, RDF.TYPE, type);
    return node;
  }

  /**
   * Has the rules map a resource that the plan left out, such as an agent or a concept, because the
   * output now refers to it. It keeps its identifier. Planned entities are not mapped again.
   */
  public void include(Resource resource, IRI sourceClass, IRI targetClass) {
    if (!run.plan.isEntity(resource)) {
      batch.include(new Run.Inclusion(resource, sourceClass, targetClass));
    }
  }

  /** Cites a fact as mapped or generalized because the output expresses it anyway. */
  public void cover(Fact fact, Outcome outcome) {
    cite(fact, outcome, null);
  }

  /** Leaves a fact out, with the blank nodes that hang on it, and names the strategy that did. */
  public void suppress(Fact fact, String strategy) {
    cited = true;
    fact.taken = true;
    for (Fact step = fact; step != null; step = step.parent) {
      step.used = true;
      batch.suppress(run.source.indexOf(step.statement), strategy);
    }
    if (fact.value() instanceof BNode node) {
      run.source
          .describe(node)
          .statements()
          .forEach(each -> batch.suppress(run.source.indexOf(each), strategy));
    }
  }

  /** Adds one to a {@linkplain Report#figures() figure} of the report. */
  public void count(String figure) {
    run.count(figure);
  }

  public void report(Problem problem) {
    batch.problems.add(problem);
  }

  void run(Rule.ForFacts rule, Fact fact, boolean throughAncestor) {
    int before = batch.written.size();
    generalizing = throughAncestor;
    cited = false;
    rule.mapper.map(fact, this);
    if (!cited) {
      for (int i = before; i < batch.written.size(); i++) {
        batch.written.get(i).from(fact);
      }
    }
    generalizing = false;
  }

  void cite(Fact fact, Outcome claimed, @Nullable Written written) {
    checkArgument(
        claimed == Outcome.MAPPED || claimed == Outcome.GENERALIZED,
        "A fact is cited as mapped or generalized, not %s",
        claimed);
    Outcome outcome = generalizing ? Outcome.GENERALIZED : claimed;
    cited = true;
    fact.taken = true;
    for (Fact step = fact; step != null; step = step.parent) {
      account(step, outcome, written);
      for (Fact condition : step.conditions) {
        account(condition, outcome, written);
      }
      if (step != fact && !run.plan.isEntity(step.value())) {
        accountTypes(step, outcome, written);
      }
    }
  }

  /** A node on the way to a value is typed by the rule that passed it, exactly or not. */
  private void accountTypes(Fact link, Outcome outcome, @Nullable Written written) {
    for (Fact type : link.follow(RDF.TYPE)) {
      boolean exact =
          type.value() instanceof IRI stated
              && ((link.matchedClass != null && run.ontology.isA(link.matchedClass, stated))
                  || run.ontology
                      .term(link.property())
                      .map(term -> term.range().contains(stated))
                      .orElse(false));
      account(type, exact ? outcome : Outcome.GENERALIZED, written);
    }
  }

  private void account(Fact fact, Outcome outcome, @Nullable Written written) {
    fact.used = true;
    batch.account(run.source.indexOf(fact.statement), outcome, written);
  }
}
