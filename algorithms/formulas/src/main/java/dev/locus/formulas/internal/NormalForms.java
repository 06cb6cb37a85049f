package dev.locus.formulas.internal;

import dev.locus.exact.internal.free.Budget;
import dev.locus.exact.internal.free.Derivation;
import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.exact.internal.free.Reducer;
import dev.locus.exact.internal.free.Rule;
import dev.locus.exact.internal.parse.Expression;
import dev.locus.formulas.internal.text.Complexity;
import dev.locus.formulas.internal.text.Trees;
import dev.locus.formulas.internal.theory.Atom;
import dev.locus.formulas.internal.theory.Presentation;
import dev.locus.formulas.internal.theory.Speller;
import dev.locus.formulas.internal.theory.Theory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The normal forms of polynomials under one or more orders, as formulas.
 *
 * @param <C> the coefficients
 */
final class NormalForms<C> {
  /**
   * A normal form.
   *
   * @param <C> the coefficients
   */
  record Form<C>(Expression formula, long length, boolean isRewritten, Derivation<C> derivation) {}

  private final Theory<C> theory;
  private final Map<Presentation<C>, Reducer<C>> reducers = new LinkedHashMap<>();
  private final Complexity complexity = new Complexity();
  private final Map<Integer, Expression> letters = new HashMap<>();
  private final Set<C> coefficientsUsed = new LinkedHashSet<>();
  private boolean exhausted;

  NormalForms(Theory<C> theory) {
    this.theory = theory;
  }

  void add(Presentation<C> presentation, List<Rule<C>> rules, Budget budget) {
    try {
      reducers.put(presentation, new Reducer<>(presentation.algebra(), rules, budget));
    } catch (Budget.Exhausted e) {
      exhausted = true;
    }
  }

  /** One form for each order whose budget suffices. */
  List<Form<C>> of(FreePolynomial<C> p) {

    List<Form<C>> forms = new ArrayList<>();
    reducers.forEach(
        (presentation, reducer) -> {
          try {
            FreePolynomial<C> encoded = presentation.encode(p);
            Reducer.Reduction<C> reduction = reducer.reduce(encoded);
            Expression formula =
                theory
                    .speller()
                    .spell(
                        Speller.ascending(presentation.decode(reduction.remainder())),
                        this::letter,
                        Speller.SHORTEST_POWER);
            forms.add(
                new Form<>(
                    formula,
                    length(formula),
                    !reduction.remainder().equals(encoded),
                    reduction.difference()));
          } catch (Budget.Exhausted e) {
            exhausted = true;
          }
        });
    return forms;
  }

  /** The shortest form, if it is no longer than the formula that it would replace. */
  Optional<Form<C>> within(long length, List<Form<C>> forms) {
    return forms.stream()
        .filter(form -> form.length() <= length)
        .min(Comparator.comparingLong(Form::length));
  }

  /** The formula of a form that goes into the result. */
  Expression use(Form<C> form) {
    coefficientsUsed.addAll(form.derivation().factors());
    return form.formula();
  }

  /** The coefficients in the derivations of the forms that were used. */
  Set<C> coefficientsUsed() {
    return coefficientsUsed;
  }

  boolean isExhausted() {
    return exhausted;
  }

  long length(Expression e) {
    return complexity.length(e);
  }

  /** A letter, with its argument in normal form if rules apply to that and leave it no longer. */
  private Expression letter(int letter) {
    Expression known = letters.get(letter);
    if (known != null) {
      return known;
    }
    Expression written = theory.speller().letter(letter);
    letters.put(letter, written); // in case the argument's normal form holds the letter itself
    if (!(theory.alphabet().atom(letter) instanceof Atom.Applied<C> applied)) {
      return written;
    }
    long length = length(Trees.parts(written).get(0));

    Expression shortest =
        within(length, of(applied.argument()))
            .filter(form -> form.length() < length || form.isRewritten())
            .map(form -> Trees.call(applied.function(), use(form)))
            .orElse(written);
    letters.put(letter, shortest);
    return shortest;
  }
}
