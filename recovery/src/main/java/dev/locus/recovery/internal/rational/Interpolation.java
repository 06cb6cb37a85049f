package dev.locus.recovery.internal.rational;

import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.exact.internal.groebner.MultiplicationTable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The border basis through given points in floating point, and how far it is from the input. */
final class Interpolation {
  private final MultiplicationTable table;
  private final Matrix target;
  private final double[] weights;
  private final LinearAlgebra algebra;

  /** Takes the weights in the order of the border. */
  Interpolation(Prebasis input, double[] weights, LinearAlgebra algebra) {
    this.table = input.table();
    this.target = input.coefficients();
    this.weights = weights;
    this.algebra = algebra;
  }

  static double largestColumn(Matrix a) {
    return IntStream.range(0, a.columns())
        .mapToDouble(j -> a.selectColumns(j).norm())
        .max()
        .orElse(0);
  }

  /** The norm of the longest monic polynomial of the input. */
  double scale() {
    return Math.hypot(1, largestColumn(target));
  }

  /** The largest weighted distance of a polynomial; infinite if the points determine no basis. */
  double distance(List<List<Complex>> points) {
    return coefficients(points)
        .map(c -> largestColumn(weightedError(c)))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The solution C of O(points)·C = ∂O(points), if there is just one. */
  Optional<Matrix> coefficients(List<List<Complex>> points) {
    return solve(values(points, table.terms()), values(points, table.border()));
  }

  /** The solution of a square system, if it has one that doubles hold. */
  Optional<Matrix> solve(Matrix a, Matrix b) {
    try {
      return a.isFinite() && b.isFinite() ? Optional.of(algebra.solve(a, b)) : Optional.empty();
    } catch (NoAnswerException e) {
      return Optional.empty();
    }
  }

  /** The inverse of O(points). */
  Optional<Matrix> inverse(List<List<Complex>> points) {
    return solve(values(points, table.terms()), Matrix.identity(points.size()));
  }

  Matrix weightedError(Matrix coefficients) {
    return weighted(coefficients.minus(target));
  }

  /**
   * The weighted gradients of a basis: a row for each point and variable, a column for each
   * polynomial.
   */
  Matrix weightedGradients(List<List<Complex>> points, Matrix coefficients) {
    return weighted(
        slopes(points, table.border())
            .minus(algebra.multiply(slopes(points, table.terms()), coefficients)));
  }

  private Matrix weighted(Matrix a) {
    return a.scaleColumns(b -> Math.sqrt(weights[b]));
  }

  private static Matrix values(List<List<Complex>> points, List<Monomial> terms) {
    return realIfItIs(
        Matrix.complex(points.size(), terms.size(), (k, t) -> value(terms.get(t), points.get(k))));
  }

  private Matrix slopes(List<List<Complex>> points, List<Monomial> terms) {
    int n = table.variables();
    return realIfItIs(
        Matrix.complex(
            points.size() * n,
            terms.size(),
            (row, t) -> {
              int exponent = terms.get(t).exponent(row % n);
              return exponent == 0
                  ? Complex.ZERO
                  : value(terms.get(t).dividedByVariable(row % n), points.get(row / n))
                      .times(exponent);
            }));
  }

  private static Complex value(Monomial term, List<Complex> point) {
    Complex product = Complex.ONE;
    for (int i = 0; i < point.size(); i++) {
      for (int k = 0; k < term.exponent(i); k++) {
        product = product.times(point.get(i));
      }
    }
    return product;
  }

  static Matrix realIfItIs(Matrix a) {
    return a.imaginaryPart().maxAbs() == 0 ? a.realPart() : a;
  }
}
