package org.bibmodels.mapping;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.internal.citations.CitationReader;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;

/**
 * The choices that every mapping offers. A mapping between two models extends this with its own
 * strategies. Not thread-safe.
 *
 * @param <B> the builder itself
 */
public abstract class MappingBuilder<B extends MappingBuilder<B>> {
  private final Ontology source;
  private final Ontology target;
  private final List<Rule> added = new ArrayList<>();
  private final Map<String, List<Rule>> replacements = new LinkedHashMap<>();
  private final List<String> ruleSets = new ArrayList<>();
  private final Map<Class<?>, Strategy> chosen = new HashMap<>();
  private final List<Problem> warnings = new ArrayList<>();
  private Unmapped unmapped = Unmapped.DROP;
  private IriStrategy iris = IriStrategy.keep();
  private Optional<CitationReader> citations = Optional.empty();

  protected MappingBuilder(Ontology source, Ontology target) {
    this.source = source;
    this.target = target;
  }

  /** Adds a rule, to be tried after those added before it and before the built-in ones. */
  @CanIgnoreReturnValue
  public final B addRule(Rule rule) {
    added.add(requireNonNull(rule));
    return self();
  }

  /**
   * Adds the rules of a set, as {@link #addRule} would one by one.
   *
   * @throws IllegalArgumentException if the set is for other models
   */
  @CanIgnoreReturnValue
  public final B addRules(RuleSet set) {
    checkArgument(
        set.isBetween(source, target),
        "The rule set %s is not for a mapping from %s to %s",
        set,
        source,
        target);
    added.addAll(set.rules());
    ruleSets.add(set.name());
    return self();
  }

  /** Puts a rule in the place of the built-in rules of a name. {@link Mapping#rules} lists them. */
  @CanIgnoreReturnValue
  public final B replaceRule(String name, Rule rule) {
    if (rule.unconditional() instanceof Rule.ForFacts each
        && each.mapper instanceof Rule.Suppression) {
      // In that place, it would come after the rules for some of the subproperties.
      return removeRule(name).addRule(rule);
    }
    replacements.put(name, List.of(rule));
    return self();
  }

  /**
   * Removes the built-in rules of a name. Their statements then fall to more general rules; {@link
   * Rule#suppressing} leaves statements out instead.
   */
  @CanIgnoreReturnValue
  public final B removeRule(String name) {
    replacements.put(name, List.of());
    return self();
  }

  @CanIgnoreReturnValue
  public final B unmapped(Unmapped strategy) {
    unmapped = choose(Unmapped.class, strategy);
    return self();
  }

  @CanIgnoreReturnValue
  public final B iris(IriStrategy strategy) {
    iris = choose(IriStrategy.class, strategy);
    return self();
  }

  /**
   * The mapping.
   *
   * @throws IllegalArgumentException if strategies contradict each other, a rule to replace does
   *     not exist, or a path rule uses a term that its model lacks
   */
  public final Mapping build() {
    Planner planner = planner();
    List<Rule> rules = new ArrayList<>(added);
    Set<String> replaced = new HashSet<>();
    for (Rule rule : builtInRules()) {
      List<Rule> replacement = replacements.get(rule.name());
      if (replacement == null) {
        rules.add(rule);
      } else if (replaced.add(rule.name())) {
        rules.addAll(replacement);
      }
    }
    Set<String> unknown = Sets.difference(replacements.keySet(), replaced);
    checkArgument(
        unknown.isEmpty(),
        "There is no built-in rule named %s; Mapping.rules() lists them",
        unknown);
    for (Rule rule : rules) {
      if (rule.unconditional() instanceof PathRule path) {
        path.source().check(source, rule.name());
        path.target().check(target, rule.name());
      }
    }
    Map<String, String> options = new LinkedHashMap<>(options());
    options.put("unmapped", Ascii.toLowerCase(unmapped.name()));
    options.put("iris", iris.name());
    if (!ruleSets.isEmpty()) {
      options.put("rule-sets", String.join(", ", ruleSets));
    }
    List<Problem> replacedStrategies = List.copyOf(warnings);
    return Mapping.of(
        new RuleStep(
            source,
            target,
            planner,
            new RuleIndex(List.copyOf(rules), source),
            unmapped,
            iris,
            sourceRecord(),
            review()
                .andThen(
                    found ->
                        ImmutableList.<Problem>builder()
                            .addAll(replacedStrategies)
                            .addAll(found)
                            .build()),
            citations,
            options,
            chosen.entrySet().stream()
                .filter(each -> each.getValue().needsAllRecords())
                .map(each -> Ascii.toLowerCase(each.getKey().getSimpleName()))
                .sorted()
                .toList(),
            ImmutableSortedMap.copyOf(target.namespaces())));
  }

  protected abstract B self();

  /**
   * Returns a strategy that is being set. If another of its kind was set before, each report will
   * warn of that.
   */
  protected final <S extends Strategy> S choose(Class<S> kind, S strategy) {
    Strategy earlier = chosen.put(kind, requireNonNull(strategy));
    if (earlier != null && !earlier.equals(strategy)) {
      warnings.add(
          Problem.warning(
              "strategy-replaced",
              "of two strategies of the kind %s, only the last was used; give one, or combine them if the kind has orElse"
                  .formatted(kind.getSimpleName())));
    }
    return strategy;
  }

  /** Offered along a route, finds the builder of the step between two models. */
  record Search(Ontology from, Ontology to, List<MappingBuilder<?>> found) implements Strategy {}

  /**
   * Takes a strategy if it is of a kind that this mapping has, and returns whether it was. A {@link
   * Registry} calls this; a mapping with strategies of its own overrides it, and passes the others
   * on.
   */
  protected boolean offer(Strategy strategy) {
    if (strategy instanceof Unmapped chosen) {
      unmapped(chosen);
    } else if (strategy instanceof IriStrategy chosen) {
      iris(chosen);
    } else if (strategy instanceof RuleSet set && set.isBetween(source, target)) {
      addRules(set);
    } else if (strategy instanceof CitationReader reader) {
      citations = Optional.of(reader);
    } else if (strategy instanceof RuleFile file) {
      return file.applyTo(this, source, target);
    } else if (strategy instanceof Search search
        && search.from().id().equals(source.id())
        && search.to().id().equals(target.id())) {
      search.found().add(this);
    } else {
      return false;
    }
    return true;
  }

  /**
   * The planner for the chosen strategies; the place to refuse those that contradict each other.
   */
  protected abstract Planner planner();

  /** The rules for the chosen strategies. */
  protected abstract List<Rule> builtInRules();

  /** The chosen strategies by name, for the report. */
  protected Map<String, String> options() {
    return Map.of();
  }

  /** Where a counterpart with a minted IRI records the IRI of its source. */
  protected Optional<PropertyPath> sourceRecord() {
    return Optional.of(PropertyPath.onAny().then(DCTERMS.SOURCE));
  }

  /** Finds the problems in a finished output, such as a record that its recipient would refuse. */
  protected Function<Dataset, List<Problem>> review() {
    return output -> List.of();
  }

  /** Whether statements that no rule maps will be kept. */
  protected final boolean carriesUnmapped() {
    return unmapped == Unmapped.CARRY;
  }
}
