package dev.locus.formulas.internal.proof;

import dev.locus.api.math.Rational;
import dev.locus.exact.internal.free.Budget;
import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.exact.internal.free.Word;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.formulas.internal.theory.Atom;
import dev.locus.formulas.internal.theory.Roots;
import dev.locus.formulas.internal.theory.Theory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The exact values of polynomials at real matrices. Where an inverse does not exist, or a root is
 * not rational, it throws an {@link ArithmeticException}.
 *
 * @param <C> the coefficients
 */
final class Evaluation<C> {
  private final Theory<C> theory;
  private final Map<String, FieldMatrix<Rational>> matrices;
  private final Map<String, Rational> parameters;
  private final Map<String, List<Rational>> functions;
  private final Budget budget;
  private final Map<Integer, FieldMatrix<Rational>> letters = new HashMap<>();

  /** Each function is a polynomial, given by its coefficients in descending powers. */
  Evaluation(
      Theory<C> theory,
      Map<String, FieldMatrix<Rational>> matrices,
      Map<String, Rational> parameters,
      Map<String, List<Rational>> functions,
      Budget budget) {
    this.theory = theory;
    this.matrices = matrices;
    this.parameters = parameters;
    this.functions = functions;
    this.budget = budget;
  }

  /** The value; that of a constant is of order 1. */
  FieldMatrix<Rational> of(FreePolynomial<C> p) {
    FieldMatrix<Rational> sum = null;
    for (int i = 0; i < p.size(); i++) {
      Word word = p.word(i);
      FieldMatrix<Rational> product =
          word.length() > 0 ? letter(word.letter(0)) : identity(sum == null ? 1 : sum.rows());
      for (int k = 1; k < word.length(); k++) {
        product = times(product, letter(word.letter(k)));
      }
      budget.spend(Budget.cost(Objects.requireNonNull(p.coefficient(i))) + cost(product));
      product = product.map(theory.scalars().at(p.coefficient(i), parameters)::times);
      sum = sum == null ? product : sum.plus(product);
    }
    return sum == null ? identity(1).map(one -> Rational.ZERO) : sum;
  }

  FieldMatrix<Rational> letter(int letter) {
    FieldMatrix<Rational> value = letters.get(letter);
    if (value == null) {
      Atom<C> atom = theory.alphabet().atom(letter);
      if (atom instanceof Atom.Applied<C> applied) {
        value = apply(applied, of(applied.argument()));
      } else {
        Atom.Named<C> named = (Atom.Named<C>) atom;
        FieldMatrix<Rational> matrix = Objects.requireNonNull(matrices.get(named.name()));
        value = named.involution().reverses() ? matrix.transpose() : matrix;
      }
      letters.put(letter, value);
    }
    return value;
  }

  private FieldMatrix<Rational> apply(Atom.Applied<C> applied, FieldMatrix<Rational> argument) {
    budget.spend(4L * argument.rows() * cost(argument));
    if (applied.isInverse() || applied.isRoot()) {
      return (applied.isRoot() ? Roots.principal(argument) : argument.inverse(budget::checkTime))
          .orElseThrow(
              () -> new ArithmeticException(applied.function() + " has no exact value here"));
    }
    FieldMatrix<Rational> value = argument.map(entry -> Rational.ZERO);
    for (Rational coefficient : Objects.requireNonNull(functions.get(applied.function()))) {
      value = times(value, argument).plus(identity(argument.rows()).map(coefficient::times));
    }
    return value;
  }

  private FieldMatrix<Rational> times(FieldMatrix<Rational> a, FieldMatrix<Rational> b) {
    budget.spend((cost(a) * b.columns() + cost(b) * a.rows()) / 2);
    return a.times(b);
  }

  /** The work of one operation on each entry. */
  static long cost(FieldMatrix<Rational> m) {
    long cost = 4;
    for (List<Rational> row : m.toRows()) {
      for (Rational entry : row) {
        cost += Budget.cost(entry);
      }
    }
    return cost;
  }

  private static FieldMatrix<Rational> identity(int order) {
    return FieldMatrix.identity(Fields.RATIONALS, order);
  }
}
