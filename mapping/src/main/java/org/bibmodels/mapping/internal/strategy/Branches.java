package org.bibmodels.mapping.internal.strategy;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.core.BibmodelsException;

/**
 * Strategies joined by "both", "the first that applies" and "only when". Immutable.
 *
 * @param name the whole, for the report's options
 * @param all every strategy in it, from left to right
 * @param choice the positions in {@code all} of those that act on a case
 * @param isComposed false for one strategy that always applies
 * @param <S> the kind of strategy
 * @param <C> what a condition is asked about
 */
public record Branches<S, C>(
    String name, List<Branch<S>> all, Function<C, List<Integer>> choice, boolean isComposed) {
  /** One strategy, named with the conditions that lead to it. */
  public record Branch<S>(String name, S strategy) {}

  /** In the report, where no branch applies. */
  private static final String NO_BRANCH = "no branch";

  /** A strategy that always applies. */
  public static <S, C> Branches<S, C> of(String name, S strategy) {
    return new Branches<>(
        name, List.of(new Branch<>(name, strategy)), anyCase -> List.of(0), false);
  }

  public Branches<S, C> plus(Branches<S, C> other) {
    return joined(
        " plus ", other, each -> concat(choice.apply(each), other.choiceAfter(this, each)));
  }

  public Branches<S, C> orElse(Branches<S, C> other) {
    return joined(
        ", or else ",
        other,
        each -> {
          List<Integer> first = choice.apply(each);
          return first.isEmpty() ? other.choiceAfter(this, each) : first;
        });
  }

  public Branches<S, C> when(String description, Predicate<C> condition) {
    checkArgument(!description.isBlank(), "A condition needs a description, for the report");
    return new Branches<>(
        operand() + " when " + description,
        all.stream()
            .map(each -> new Branch<>(each.name() + " when " + description, each.strategy()))
            .toList(),
        each -> holds(description, condition, each) ? choice.apply(each) : List.of(),
        true);
  }

  private static <C> boolean holds(String description, Predicate<C> condition, C each) {
    try {
      return condition.test(each);
    } catch (RuntimeException e) {
      Throwables.throwIfInstanceOf(e, BibmodelsException.class);
      throw new IllegalStateException(
          "The condition '" + description + "' failed on " + each + ": " + e, e);
    }
  }

  /** The same choice among other strategies, for cases of another form. */
  public <T, D> Branches<T, D> adapted(Function<S, T> strategies, Function<D, C> cases) {
    return new Branches<>(
        name,
        all.stream()
            .map(each -> new Branch<>(each.name(), strategies.apply(each.strategy())))
            .toList(),
        cases.andThen(choice),
        isComposed);
  }

  public List<Branch<S>> actingOn(C each) {
    return at(choice.apply(each));
  }

  public List<Branch<S>> at(List<Integer> positions) {
    return Lists.transform(positions, all::get);
  }

  public static <S> String nameOf(List<Branch<S>> acting) {
    return acting.isEmpty()
        ? NO_BRANCH
        : acting.stream().map(Branch::name).collect(joining(" plus "));
  }

  private Branches<S, C> joined(
      String word, Branches<S, C> other, Function<C, List<Integer>> both) {
    return new Branches<>(operand() + word + other.operand(), concat(all, other.all), both, true);
  }

  private String operand() {
    return all.size() > 1 ? "(" + name + ")" : name;
  }

  private List<Integer> choiceAfter(Branches<S, C> first, C each) {
    return Lists.transform(choice.apply(each), position -> position + first.all.size());
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
