package org.bibmodels.mapping;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.core.Description;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.jspecify.annotations.Nullable;

/**
 * A named part of a mapping. Rules are immutable, and their code must be a pure function of its
 * arguments, because entities are mapped on several threads and in no fixed order.
 *
 * <p>Each statement about an entity is offered to the rules for its property, in order, until one
 * takes it by writing something. If none does, it is offered to the rules of the property's nearest
 * ancestor (and then counts as generalized), then as its inverse, then to the fallbacks. A rule
 * that cites only what lies behind a statement, such as the main title behind a title, leaves the
 * statement to the property's other rules as well.
 *
 * <pre>{@code
 * Rule upperCase = Rule.forProperty("upper-case-edition", RDAM.EDITION_STATEMENT, (fact, out) -> {
 *   for (Resource instance : out.counterparts(BF.INSTANCE)) {
 *     out.add(instance, BF.EDITION_STATEMENT, literal(fact.value().stringValue().toUpperCase(ROOT)));
 *   }
 * });
 * }</pre>
 *
 * @see PathRule
 */
public abstract class Rule {
  /** Maps one statement, or leaves it to later rules by writing nothing. */
  @FunctionalInterface
  public interface FactMapper {
    void map(Fact fact, Output out);
  }

  /** Writes what follows from an entity as a whole. */
  @FunctionalInterface
  public interface EntityMapper {
    void map(Resource entity, Output out);
  }

  private final String name;

  Rule(String name) {
    checkArgument(!name.isBlank(), "A rule needs a name");
    this.name = name;
  }

  /** A rule for one property, in any of its spellings. */
  public static Rule forProperty(String name, IRI property, FactMapper mapper) {
    return new ForFacts(
        name,
        (canonical, ontology) -> canonical.equals(ontology.canonical(property)),
        mapper,
        false);
  }

  /** A rule for every property whose canonical IRI passes a test. */
  public static Rule forProperties(String name, Predicate<IRI> properties, FactMapper mapper) {
    return new ForFacts(name, (canonical, ontology) -> properties.test(canonical), mapper, false);
  }

  /** A rule for the statements that no other rule has used. */
  public static Rule fallback(String name, FactMapper mapper) {
    return new ForFacts(name, (canonical, ontology) -> true, mapper, true);
  }

  /**
   * A rule that runs once for each entity of a source class, before its statements are mapped.
   * Every entity is an {@code rdfs:Resource}.
   */
  public static Rule forEntities(String name, IRI sourceClass, EntityMapper mapper) {
    return new ForEntities(name, sourceClass, mapper);
  }

  /**
   * A rule that leaves a property of the entities out, with its subproperties and its inverse, and
   * has the report say that it did.
   */
  public static Rule suppressing(String name, IRI property) {
    return new ForFacts(
        name,
        (canonical, ontology) ->
            Stream.concat(Stream.of(canonical), ontology.inverse(canonical).stream())
                .flatMap(each -> ontology.lineage(each).stream())
                // Unconstrained properties reach the rules in their constrained forms.
                .flatMap(
                    each ->
                        Stream.concat(
                            Stream.of(each),
                            ontology.term(each).flatMap(Term::unconstrained).stream()))
                .anyMatch(ontology.canonical(property)::equals),
        new Suppression(name),
        false);
  }

  /**
   * This rule for the statements that pass a test; the others go on to later rules. The report
   * counts those that passed under the rule's name.
   *
   * @throws IllegalStateException for a rule {@linkplain #forEntities for entities}, which is given
   *     no statement
   */
  public final Rule when(Predicate<Fact> condition) {
    checkState(
        !(this instanceof ForEntities), "Rule %s runs for whole entities: use whenEntity", name);
    return guarded((fact, out) -> condition.test(fact));
  }

  /** This rule for the entities that pass a test; the statements of others go on to later rules. */
  public final Rule whenEntity(Predicate<Description> condition) {
    if (this instanceof ForEntities rule) {
      return new ForEntities(
          name,
          rule.sourceClass,
          (entity, out) -> {
            if (condition.test(out.source().describe(entity))) {
              out.count("rule: " + name);
              rule.mapper.map(entity, out);
            }
          });
    }
    return guarded((fact, out) -> condition.test(out.source().describe(fact.subject())));
  }

  private Rule guarded(BiPredicate<Fact, Output> condition) {
    ForFacts rule = this instanceof PathRule path ? path.compile() : (ForFacts) this;
    FactMapper mapper =
        (fact, out) -> {
          if (condition.test(fact, out)) {
            if (rule.guarded == null) {
              out.count("rule: " + name);
            }
            rule.mapper.map(fact, out);
          }
        };
    return new ForFacts(name, rule.reads, mapper, rule.isFallback, unconditional());
  }

  /** The rule that this one is but for its conditions. */
  Rule unconditional() {
    return this;
  }

  /** The name by which the rule is replaced or removed. Rules that belong together share one. */
  public final String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }

  record Suppression(String name) implements FactMapper {
    @Override
    public void map(Fact fact, Output out) {
      out.suppress(fact, name);
    }
  }

  static final class ForFacts extends Rule {
    final BiPredicate<IRI, Ontology> reads;
    final FactMapper mapper;
    final boolean isFallback;
    private final @Nullable Rule guarded;

    ForFacts(String name, BiPredicate<IRI, Ontology> reads, FactMapper mapper, boolean isFallback) {
      this(name, reads, mapper, isFallback, null);
    }

    ForFacts(
        String name,
        BiPredicate<IRI, Ontology> reads,
        FactMapper mapper,
        boolean isFallback,
        @Nullable Rule guarded) {
      super(name);
      this.guarded = guarded;
      this.reads = reads;
      this.mapper = requireNonNull(mapper);
      this.isFallback = isFallback;
    }

    @Override
    Rule unconditional() {
      return guarded == null ? this : guarded;
    }
  }

  static final class ForEntities extends Rule {
    final IRI sourceClass;
    final EntityMapper mapper;

    ForEntities(String name, IRI sourceClass, EntityMapper mapper) {
      super(name);
      this.sourceClass = requireNonNull(sourceClass);
      this.mapper = requireNonNull(mapper);
    }
  }
}
