package dev.locus.vanishing.internal.laws;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Monomial;
import dev.locus.vanishing.internal.factor.Column;
import dev.locus.vanishing.internal.rows.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The zero set of a real polynomial in the standardised variables, with first-order distances from
 * it.
 */
final class Surface {
  private static final double ROUNDING = 1e-13;

  private final int[][] factors;
  private final double[] coefficients;
  private final double[] weights;

  /** The weights say how far each variable may move for one unit of distance. */
  Surface(Map<Monomial, Complex> polynomial, double[] weights) {
    this.factors =
        polynomial.keySet().stream()
            .map(
                monomial ->
                    Term.of(monomial)
                        .support()
                        .flatMap(i -> IntStream.generate(() -> i).limit(monomial.exponent(i)))
                        .toArray())
            .toArray(int[][]::new);
    this.coefficients = polynomial.values().stream().mapToDouble(Complex::re).toArray();
    this.weights = weights;
  }

  /** The value at a point; the weighted gradient is added to the given array. */
  double evaluate(double[] point, double[] gradient) {
    double value = 0;
    double size = 0;
    for (int t = 0; t < factors.length; t++) {
      int[] variables = factors[t];
      double whole = coefficients[t];
      for (int a = 0; a < variables.length; a++) {
        whole *= point[variables[a]];
        double rest = coefficients[t] * weights[variables[a]];
        for (int b = 0; b < variables.length; b++) {
          rest *= a == b ? 1 : point[variables[b]];
        }
        gradient[variables[a]] += rest;
      }
      value += whole;
      size += Math.abs(whole);
    }
    // At a singular point the gradient is rounding too, and their quotient would be noise.
    return Math.abs(value) <= ROUNDING * size ? 0 : value;
  }

  /** The variables that occur in the polynomial. */
  IntStream variables() {
    return Arrays.stream(factors).flatMapToInt(Arrays::stream).distinct();
  }

  double value(double[] point) {
    return evaluate(point, new double[point.length]);
  }

  /** Sampson's distance |f| / ‖∇f‖, cut off at the width of the data. */
  double distance(double[] point) {
    double[] gradient = new double[point.length];
    double value = Math.abs(evaluate(point, gradient));
    return value == 0 ? 0 : Math.min(value / Column.of(gradient).norm(), 3);
  }

  double rmsDistance(List<double[]> points) {
    return Math.sqrt(
        points.stream().mapToDouble(this::distance).map(d -> d * d).average().orElse(0));
  }

  /** √(Σf² / Σ‖∇f‖²), in which points count little if the polynomial is flat there. */
  double pooledDistance(List<double[]> points) {
    double squares = points.stream().mapToDouble(this::value).map(f -> f * f).sum();
    return squares == 0 ? 0 : Math.sqrt(squares / Arrays.stream(dependence(points)).sum());
  }

  double medianDistance(List<double[]> points) {
    return median(points.stream().mapToDouble(this::distance));
  }

  /**
   * Whether a Newton step removes most of the value. It does not for a power of a law, whose
   * distances mean nothing.
   */
  boolean isSimple(List<double[]> points) {
    return median(
            points.stream()
                .mapToDouble(
                    point ->
                        distance(point) < 1e-11
                            ? 0
                            : Math.abs(value(step(List.of(this), point)) / value(point))))
        < 0.12;
  }

  /** For each variable, the sum of the squared derivatives over the points. */
  double[] dependence(List<double[]> points) {
    double[] sums = new double[weights.length];
    for (double[] point : points) {
      double[] gradient = new double[point.length];
      evaluate(point, gradient);
      Arrays.setAll(sums, i -> sums[i] + gradient[i] * gradient[i]);
    }
    return sums;
  }

  /** One Newton step towards the intersection of the surfaces, of at most one unit along each. */
  static double[] step(List<Surface> surfaces, double[] point) {
    List<Column> normals = new ArrayList<>();
    Column move = Column.zero(point.length, false);
    for (Surface surface : surfaces) {
      double[] slopes = new double[point.length];
      Column gradient = Column.of(slopes);
      double value = surface.evaluate(point, slopes) + gradient.dot(move).re();
      double before = gradient.norm();
      gradient.orthogonalise(normals);
      if (gradient.norm() > 1e-9 * before) {
        normals.add(gradient.times(1 / gradient.norm()));
        move.add(
            Complex.of(Math.max(-1, Math.min(1, -value / gradient.norm()))),
            normals.get(normals.size() - 1));
      }
    }
    return IntStream.range(0, point.length)
        .mapToDouble(
            i -> point[i] + move.re(i) * (surfaces.isEmpty() ? 0 : surfaces.get(0).weights[i]))
        .toArray();
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
