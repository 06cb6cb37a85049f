package dev.locus.vanishing.internal.laws;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.vanishing.internal.factor.Column;
import dev.locus.vanishing.internal.factor.GrowingFactor;
import dev.locus.vanishing.internal.factor.Lanczos;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The polynomials that meet some linear constraints, and the one among them with the least quotient
 * ‖Av‖ / √(vᵀHv).
 *
 * <p>With v = R⁻¹u the quotient is least for the top eigenvector of M = R⁻ᵀHR⁻¹. Each coefficient
 * is a linear function of u, and setting it to zero is one reflection of M and of the other
 * coefficients: O(k²).
 */
public final class Subspace {
  private static final int MAX_STEPS = 24;

  private final List<Column> quotient;
  private final List<Column> coefficients;
  private final LinearAlgebra backend;
  private final Lanczos.Pair best;

  private Subspace(
      List<Column> quotient,
      List<Column> coefficients,
      Column start,
      double tolerance,
      LinearAlgebra backend) {
    this.quotient = quotient;
    this.coefficients = coefficients;
    this.backend = backend;
    this.best =
        Lanczos.largest(this::apply, start.times(1 / start.norm()), tolerance, MAX_STEPS, backend);
  }

  /**
   * All polynomials in some terms.
   *
   * @param factor the triangular factor of their real evaluation matrix
   * @param gram the matrix H
   * @param ridge the share of each column's norm that is added as noise, so that exact data has a
   *     regular factor
   */
  public static Subspace of(Matrix factor, Matrix gram, double ridge, Context context) {
    int k = factor.columns();
    GrowingFactor regular =
        new GrowingFactor(
            Matrix.real(
                2 * k,
                k,
                (i, j) ->
                    i % 2 == 0
                        ? factor.re(i / 2, j)
                        : i / 2 == j
                            ? ridge
                                * Math.max(Column.of(factor, j).norm(), Math.abs(factor.re(0, 0)))
                            : 0),
            Long.MAX_VALUE);
    IntStream.range(0, k).forEach(regular::admit);
    Matrix identity = Matrix.identity(k);
    List<Column> rows =
        IntStream.range(0, k)
            .mapToObj(j -> regular.triangle().solveAdjoint(Column.of(identity, j)))
            .toList();
    context.checkpoint();
    Matrix inverse = Matrix.real(k, k, (i, j) -> rows.get(i).re(j));
    LinearAlgebra large = context.linearAlgebra(k / 4);
    Matrix m = large.multiply(inverse.transpose(), large.multiply(gram, inverse));
    return new Subspace(
        IntStream.range(0, k).mapToObj(j -> Column.of(m, j)).toList(),
        rows,
        Column.of(
            IntStream.range(0, k).mapToDouble(j -> Math.sqrt(Math.abs(m.re(j, j)))).toArray()),
        1e-8,
        context.linearAlgebra(0));
  }

  /** The number of coefficients that are still free. */
  public int dimension() {
    return quotient.size();
  }

  /** The least quotient. */
  public double distance() {
    return best.value() > 0 ? 1 / Math.sqrt(best.value()) : Double.POSITIVE_INFINITY;
  }

  /** A coefficient of the best polynomial, which is scaled so that its values have norm 1. */
  public double coefficient(int index) {
    return coefficients.get(index).dot(best.vector()).re();
  }

  /** The standard error of the quotient of two coefficients, for this many degrees of freedom. */
  double standardError(int index, int unit, long freedom) {
    double ratio = coefficient(index) / coefficient(unit);
    return coefficients.get(unit).times(-ratio).add(Complex.ONE, coefficients.get(index)).norm()
        / Math.abs(coefficient(unit))
        / Math.sqrt((double) freedom);
  }

  /** From 0 to 1, how much the best polynomial relies on a coefficient. */
  double reliance(int index) {
    return Math.abs(coefficient(index)) / coefficients.get(index).norm();
  }

  /** The same polynomials, whose coefficients are now these combinations of the present ones. */
  public Subspace inBasis(List<Map<Integer, Double>> combinations) {
    List<Column> changed = new ArrayList<>();
    for (Map<Integer, Double> combination : combinations) {
      Column sum = Column.zero(dimension(), false);
      combination.forEach((index, factor) -> sum.add(Complex.of(factor), coefficients.get(index)));
      changed.add(sum);
    }
    return new Subspace(quotient, changed, best.vector(), 1e-8, backend);
  }

  /**
   * The polynomials in which a coefficient is zero. It must still be free, and not the only one.
   */
  public Subspace without(int index) {
    int last = dimension() - 1;
    Column normal = coefficients.get(index).times(1 / coefficients.get(index).norm());
    normal.set(last, Complex.of(normal.re(last) + Math.copySign(1, normal.re(last))));
    Column unit = normal.times(Math.sqrt(2) / normal.norm());
    // (I − wwᵀ) M (I − wwᵀ) = M − wpᵀ − pwᵀ with p = Mw − (wᵀMw / 2) w.
    Column p = apply(unit);
    p.add(unit.dot(p).times(-0.5), unit);
    List<Column> reflected =
        IntStream.range(0, last)
            .mapToObj(
                j ->
                    quotient
                        .get(j)
                        .copy(last)
                        .add(p.get(j).negate(), unit)
                        .add(unit.get(j).negate(), p))
            .toList();
    UnaryOperator<Column> reflect =
        column ->
            column.length() == 0 ? column : column.copy(last).add(column.dot(unit).negate(), unit);
    List<Column> remaining =
        IntStream.range(0, coefficients.size())
            .mapToObj(j -> j == index ? Column.zero(0, false) : reflect.apply(coefficients.get(j)))
            .toList();
    Column start = reflect.apply(best.vector());
    // A little of every direction, in case the best polynomial has just been excluded.
    IntStream.range(0, last)
        .forEach(
            j ->
                start.set(
                    j,
                    Complex.of(
                        start.re(j)
                            + 1e-3 * Math.sqrt(Math.abs(reflected.get(j).re(j)) / best.value())
                            + 1e-12)));
    return new Subspace(reflected, remaining, start, last > 40 ? 1e-2 : 1e-9, backend);
  }

  private Column apply(Column u) {
    Column product = Column.zero(dimension(), false);
    for (int j = 0; j < dimension(); j++) {
      product.add(u.get(j), quotient.get(j));
    }
    return product;
  }
}
