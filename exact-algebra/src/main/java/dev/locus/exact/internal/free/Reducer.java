package dev.locus.exact.internal.free;

import dev.locus.exact.internal.ring.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Applies rules to a polynomial until none applies (Helton, Stankus and Wavrik, Section II-A).
 *
 * @param <C> the coefficients
 */
public final class Reducer<C> {
  /**
   * What is left of a polynomial.
   *
   * @param remainder the normal form
   * @param difference how the polynomial less the remainder follows from the generators
   * @param <C> the coefficients
   */
  public record Reduction<C>(FreePolynomial<C> remainder, Derivation<C> difference) {}

  private final FreeAlgebra<C> algebra;
  private final Function<Word, Optional<Multiple<C>>> divisors;
  private final Budget budget;

  public Reducer(FreeAlgebra<C> algebra, List<Rule<C>> rules, Budget budget) {
    this(algebra, new LeadAutomaton<>(rules, budget)::divisor, budget);
  }

  Reducer(FreeAlgebra<C> algebra, Function<Word, Optional<Multiple<C>>> divisors, Budget budget) {
    this.algebra = algebra;
    this.divisors = divisors;
    this.budget = budget;
  }

  public Reduction<C> reduce(FreePolynomial<C> p) {
    TreeMap<Word, C> terms = new TreeMap<>(algebra);
    algebra.addMultiple(terms, algebra.field().one(), Word.EMPTY, p, Word.EMPTY);
    List<Derivation.Step<C>> steps = new ArrayList<>();
    return new Reduction<>(reduce(terms, steps, algebra.field().one()), Derivation.sum(steps));
  }

  /** The rule of a sum of multiples after its reduction; empty if nothing is left. */
  Optional<Rule<C>> reduce(List<Multiple<C>> plus, List<Multiple<C>> minus) {
    Field<C> field = algebra.field();
    TreeMap<Word, C> terms = new TreeMap<>(algebra);
    List<Derivation.Step<C>> steps = new ArrayList<>();
    for (List<Multiple<C>> side : List.of(plus, minus)) {
      C sign = steps.size() < plus.size() ? field.one() : field.negate(field.one());
      for (Multiple<C> part : side) {
        algebra.addMultiple(terms, sign, part.left(), part.rule().polynomial(), part.right());
        steps.add(part.times(sign));
      }
    }
    FreePolynomial<C> remainder = reduce(terms, steps, field.negate(field.one()));
    return remainder.isZero()
        ? Optional.empty()
        : Optional.of(Rule.monic(algebra, remainder, Derivation.sum(steps)));
  }

  /** The rule with its tail in normal form. */
  Rule<C> reduceTail(Rule<C> rule) {
    Field<C> field = algebra.field();
    Reduction<C> tail = reduce(rule.polynomial().tail());
    return new Rule<>(
        algebra.sum(List.of(algebra.term(field.one(), rule.lead()), tail.remainder())),
        Derivation.sum(
            List.of(
                Multiple.at(rule.lead(), 0, rule).times(field.one()),
                new Derivation.Step<>(
                    field.negate(field.one()), Word.EMPTY, tail.difference(), Word.EMPTY))));
  }

  /** Empties the terms, and notes each multiple that it subtracts with the given sign. */
  private FreePolynomial<C> reduce(
      NavigableMap<Word, C> terms, List<Derivation.Step<C>> steps, C sign) {
    Field<C> field = algebra.field();
    List<Word> words = new ArrayList<>();
    List<C> coefficients = new ArrayList<>();
    while (!terms.isEmpty()) {
      Map.Entry<Word, C> top = terms.pollLastEntry();
      C factor = top.getValue();
      budget.spend(1 + top.getKey().length() / 16);
      if (field.isZero(factor)) {
        continue;
      }
      Multiple<C> divisor = divisors.apply(top.getKey()).orElse(null);
      if (divisor == null) {
        words.add(top.getKey());
        coefficients.add(factor);
        continue;
      }
      Rule<C> rule = divisor.rule();
      budget.spend(2 * rule.cost(factor));
      budget.hold(
          ((long) terms.size() + rule.polynomial().size() + words.size() + steps.size())
              * Budget.bytes(top.getKey(), factor));
      algebra.addMultiple(
          terms, field.negate(factor), divisor.left(), rule.polynomial().tail(), divisor.right());
      if (rule.derivation().isTraced()) {
        steps.add(divisor.times(field.multiply(sign, factor)));
      }
    }
    return new FreePolynomial<>(words, coefficients);
  }
}
