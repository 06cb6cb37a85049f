package dev.locus.formulas;

import dev.locus.api.formulas.ProofResult.Counterexample;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.parse.Expression;
import dev.locus.exact.internal.parse.Expression.Call;
import dev.locus.exact.internal.parse.Expression.Literal;
import dev.locus.exact.internal.parse.Expression.Negation;
import dev.locus.exact.internal.parse.Expression.Power;
import dev.locus.exact.internal.parse.Expression.Product;
import dev.locus.exact.internal.parse.Expression.Reciprocal;
import dev.locus.exact.internal.parse.Expression.Sum;
import dev.locus.exact.internal.parse.Expression.Symbol;
import dev.locus.exact.internal.parse.ExpressionParser;
import dev.locus.exact.internal.ring.Fields;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Evaluates the text of a formula at square matrices, without any of the solvers' code. */
record Matrices(int order, Map<String, FieldMatrix<Rational>> values) {
  /** Random values for whichever symbols are asked for. */
  static Matrices random(int order, long seed) {
    Random random = new Random(seed);
    Map<String, FieldMatrix<Rational>> values = new TreeMap<>();
    for (char name = 'a'; name <= 'z'; name++) {
      values.put(
          "" + name,
          FieldMatrix.of(
              Fields.RATIONALS, order, order, (i, j) -> Rational.of(random.nextInt(41) - 20)));
    }
    return new Matrices(order, values);
  }

  static Matrices of(Counterexample counterexample) {
    Map<String, FieldMatrix<Rational>> values = new TreeMap<>();
    counterexample
        .matrices()
        .forEach((name, rows) -> values.put(name, FieldMatrix.ofRows(Fields.RATIONALS, rows)));
    return new Matrices(values.values().iterator().next().rows(), values);
  }

  /** The value; it throws an {@link ArithmeticException} where an inverse does not exist. */
  FieldMatrix<Rational> evaluate(String text) {
    return evaluate(ExpressionParser.parseEquation(text, ExpressionParser.DoubleStar.PRODUCT));
  }

  private FieldMatrix<Rational> evaluate(Expression e) {
    FieldMatrix<Rational> one = FieldMatrix.identity(Fields.RATIONALS, order);
    if (e instanceof Literal literal) {
      return one.map(literal.value()::times);
    } else if (e instanceof Symbol symbol) {
      return values.get(symbol.name());
    } else if (e instanceof Sum sum) {
      return sum.terms().stream().map(this::evaluate).reduce(FieldMatrix::plus).orElseThrow();
    } else if (e instanceof Product product) {
      return product.factors().stream().map(this::evaluate).reduce(one, FieldMatrix::times);
    } else if (e instanceof Negation negation) {
      return evaluate(negation.operand()).map(Rational::negate);
    } else if (e instanceof Reciprocal reciprocal) {
      return inverse(evaluate(reciprocal.operand()));
    } else if (e instanceof Power power) {
      return Collections.nCopies(
              Integer.parseInt(power.exponent().span().text()), evaluate(power.base()))
          .stream()
          .reduce(one, FieldMatrix::times);
    }
    Call call = (Call) e;
    FieldMatrix<Rational> argument = evaluate(call.arguments().get(0));
    return call.function().equals("inv") ? inverse(argument) : argument.transpose();
  }

  private static FieldMatrix<Rational> inverse(FieldMatrix<Rational> m) {
    return m.inverse(() -> {}).orElseThrow(ArithmeticException::new);
  }
}
