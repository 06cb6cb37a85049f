package dev.locus.behaviours.internal.identify;

import dev.locus.api.math.Matrix;
import dev.locus.api.math.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns singular vectors into equations that a person would write: in echelon form, and with the
 * simplest fractions that the data cannot tell from the best fit.
 */
final class Tidying {
  /**
   * A later column is preferred as a pivot while its entry is at least this share of the largest.
   */
  private static final double PIVOT_SHARE = 0.05;

  /** How many times its expected growth the squared residual may grow by. */
  private static final double SIGNIFICANCE = 20;

  private static final int DIGITS = 17;

  private final Matrix r;
  private final long rows;
  private final double tolerance;
  private final double rounding;

  /** For the Hankel matrix with this many rows, whose root-mean-square residuals r gives. */
  Tidying(Matrix r, long rows, double tolerance, double rounding) {
    this.r = r;
    this.rows = rows;
    this.tolerance = tolerance;
    this.rounding = rounding;
  }

  /** The root-mean-square residual of an equation, scaled to length 1. */
  static double residual(Matrix r, double[] equation) {
    Matrix image =
        Matrix.real(
            r.rows(),
            1,
            (i, only) ->
                IntStream.range(0, equation.length)
                    .mapToDouble(j -> r.re(i, j) * equation[j])
                    .sum());
    return image.norm() / Matrix.ofRows(equation).norm();
  }

  /**
   * One equation for each column of {@code fresh}, which is simplified by the columns of {@code
   * known}.
   */
  List<List<Rational>> equations(Matrix known, Matrix fresh) {
    List<double[]> older = columns(known);
    List<double[]> newer = columns(fresh);
    List<double[]> all = Stream.concat(older.stream(), newer.stream()).toList();
    eliminate(older, all);
    eliminate(newer, newer);
    List<double[]> plain = columns(fresh);
    // Combining equations can add up their residuals; the singular vectors themselves always pass.
    return (newer.stream().allMatch(equation -> residual(r, equation) <= tolerance) ? newer : plain)
        .stream().map(this::simplest).toList();
  }

  /** Gauss-Jordan steps: each source gets a pivot of 1, which is cleared from all other targets. */
  private static void eliminate(List<double[]> sources, List<double[]> targets) {
    List<double[]> open = new ArrayList<>(sources);
    while (!open.isEmpty()) {
      double[] sizes = new double[open.get(0).length];
      Arrays.setAll(
          sizes, j -> open.stream().mapToDouble(vector -> Math.abs(vector[j])).max().orElseThrow());
      int pivot = lastLarge(sizes);
      double[] source =
          Collections.max(open, Comparator.comparingDouble(vector -> Math.abs(vector[pivot])));
      open.remove(source);
      double leading = source[pivot];
      Arrays.setAll(source, j -> source[j] / leading);
      for (double[] target : targets) {
        double factor = Arrays.equals(target, source) ? 0 : target[pivot];
        Arrays.setAll(target, j -> target[j] - factor * source[j]);
      }
    }
  }

  private List<Rational> simplest(double[] best) {
    double leading = best[lastLarge(Arrays.stream(best).map(Math::abs).toArray())];
    double allowed =
        Math.min(
            tolerance,
            residual(r, best) * Math.sqrt(1 + SIGNIFICANCE * best.length / rows) + rounding);
    for (int halfDigits = 2; ; halfDigits++) {
      double error = Math.pow(10, -halfDigits / 2.0);
      List<Rational> rounded =
          Arrays.stream(best).mapToObj(entry -> convergent(entry / leading, error)).toList();
      if (halfDigits == 2 * DIGITS
          || residual(r, rounded.stream().mapToDouble(Rational::doubleValue).toArray())
              <= allowed) {
        return rounded;
      }
    }
  }

  /** The first convergent of a number's continued fraction that is within the error. */
  private static Rational convergent(double number, double error) {
    Rational rest = Rational.of(new BigDecimal(Math.abs(number)));
    BigInteger[] numerators = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[] denominators = {BigInteger.ONE, BigInteger.ZERO};
    while (true) {
      BigInteger whole = rest.numerator().divide(rest.denominator());
      numerators =
          new BigInteger[] {numerators[1], whole.multiply(numerators[1]).add(numerators[0])};
      denominators =
          new BigInteger[] {denominators[1], whole.multiply(denominators[1]).add(denominators[0])};
      Rational fraction = Rational.of(numerators[1], denominators[1]);
      if (Math.abs(fraction.doubleValue() - Math.abs(number)) <= error) {
        return number < 0 ? fraction.negate() : fraction;
      }
      rest = rest.minus(Rational.of(whole)).inverse();
    }
  }

  private static int lastLarge(double[] sizes) {
    double largest = Arrays.stream(sizes).max().orElseThrow();
    return IntStream.range(0, sizes.length)
        .filter(j -> sizes[j] >= PIVOT_SHARE * largest)
        .max()
        .orElseThrow();
  }

  private static List<double[]> columns(Matrix matrix) {
    return IntStream.range(0, matrix.columns())
        .mapToObj(j -> matrix.selectColumns(j).realEntries())
        .toList();
  }
}
