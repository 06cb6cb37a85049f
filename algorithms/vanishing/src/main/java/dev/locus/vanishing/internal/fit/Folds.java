package dev.locus.vanishing.internal.fit;

import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.vanishing.internal.factor.Column;
import dev.locus.vanishing.internal.factor.GrowingFactor;
import dev.locus.vanishing.internal.rows.Data;
import dev.locus.vanishing.internal.rows.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Cross-validation from one small factor for each fold: the factor of a union of folds is the
 * factor of their stacked factors, and a fold's factor gives the errors of any model on it.
 */
final class Folds {
  private static final int COUNT = 5;

  /**
   * Runs of neighbouring rows go to one fold, since neighbours in time would give one another away.
   */
  private static final int RUNS = 20;

  private final List<Term> terms;
  private final List<Matrix> factors;
  private final boolean timeOrdered;
  private final Data data;
  private final Map<Integer, NestedModels> fitted = new HashMap<>();

  /** Folds of the data, whose rows lie among the table's first {@code span}. */
  Folds(Data data, long span, List<Term> terms, boolean timeOrdered) {
    this.data = data;
    this.terms = terms;
    this.timeOrdered = timeOrdered;
    long runs = Math.min(timeOrdered ? COUNT : RUNS, span);
    factors =
        IntStream.range(0, COUNT)
            .mapToObj(
                fold ->
                    data.restrictedTo(row -> row * runs / span % COUNT == fold, data.rows())
                        .factor(terms))
            .toList();
  }

  /** The models on all folds. */
  NestedModels whole() {
    return union(fold -> true);
  }

  /**
   * For each number of leading terms, the root mean square validation error; NaN where the other
   * folds do not determine the model.
   */
  double[] errors() {
    double[] squares = new double[terms.size() + 1];
    for (int fold = firstValidated(); fold < COUNT; fold++) {
      int own = fold;
      NestedModels others = without(own);
      List<Column> columns =
          IntStream.rangeClosed(0, terms.size())
              .mapToObj(j -> Column.of(factors.get(own), j))
              .toList();
      for (int count = 0; count <= terms.size(); count++) {
        squares[count] +=
            count > others.rank ? Double.NaN : squaredError(columns, others.coefficients(count));
      }
    }
    return Arrays.stream(squares).map(this::rootMean).toArray();
  }

  /**
   * The validation error of the model in some combinations of the terms, which are the matrix's
   * columns.
   */
  double error(Matrix combinations) {
    LinearAlgebra backend = data.context().linearAlgebra(terms.size() / 4);
    int k = combinations.columns();
    Matrix withTarget =
        Matrix.real(
            terms.size() + 1,
            k + 1,
            (i, j) ->
                i < combinations.rows() && j < k
                    ? combinations.re(i, j)
                    : i == terms.size() && j == k ? 1 : 0);
    double squares = 0;
    for (int fold = firstValidated(); fold < COUNT; fold++) {
      int own = fold;
      NestedModels others =
          new NestedModels(
              terms.subList(0, k),
              backend.qr(backend.multiply(without(own).factor, withTarget)).r());
      Matrix rows = backend.multiply(factors.get(own), withTarget);
      squares +=
          others.rank < k
              ? Double.NaN
              : squaredError(
                  IntStream.rangeClosed(0, k).mapToObj(j -> Column.of(rows, j)).toList(),
                  others.coefficients(k));
    }
    return rootMean(squares);
  }

  /** The models on the folds from which this one is predicted. */
  private NestedModels without(int fold) {
    return fitted.computeIfAbsent(
        fold, own -> union(other -> timeOrdered ? other < own : other != own));
  }

  private int firstValidated() {
    return timeOrdered ? 2 : 0;
  }

  private double rootMean(double squares) {
    return Math.sqrt(squares / data.rows() * COUNT / (COUNT - firstValidated()));
  }

  private static double squaredError(List<Column> columns, Column coefficients) {
    Column errors = columns.get(columns.size() - 1).times(-1);
    for (int j = 0; j < coefficients.length(); j++) {
      errors.add(coefficients.get(j), columns.get(j));
    }
    return errors.dot(errors).re();
  }

  private NestedModels union(IntPredicate chosen) {
    data.context().checkpoint();
    List<Matrix> parts = IntStream.range(0, COUNT).filter(chosen).mapToObj(factors::get).toList();
    int width = terms.size() + 1;
    int count = parts.size();
    // With their rows interleaved the stack is a staircase, which the reflections need not leave.
    Matrix stack =
        data.space().complex()
            ? Matrix.complex(width * count, width, (i, j) -> parts.get(i % count).get(i / count, j))
            : Matrix.real(width * count, width, (i, j) -> parts.get(i % count).re(i / count, j));
    GrowingFactor growing = new GrowingFactor(stack, Long.MAX_VALUE);
    IntStream.range(0, width).forEach(growing::admit);
    return new NestedModels(terms, growing.triangle().toMatrix());
  }
}
