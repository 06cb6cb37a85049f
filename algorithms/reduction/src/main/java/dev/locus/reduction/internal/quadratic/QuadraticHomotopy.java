package dev.locus.reduction.internal.quadratic;

import dev.locus.api.homotopy.Homotopy;
import dev.locus.api.math.Complex;
import dev.locus.reduction.internal.ball.Ball;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * H(x, t) = x∘x − (1 − t)(Mx + μ) − tγ for a random complex vector γ, in doubles.
 *
 * <p>At t = 1 the solutions are the 2^N choices of sign in xᵢ = ±√γᵢ. Every system on the way is
 * diagonal-quadratic, so no path diverges, and for almost all γ no two meet before t = 0. Each
 * Taylor coefficient of a path costs one product with M.
 */
final class QuadraticHomotopy implements Homotopy, Homotopy.Evaluator {
  private static final int TAYLOR_ORDER = 4;
  private static final double START_SIZE = 0.4;

  private final int n;

  /** The rows of M, each followed by its μᵢ. */
  private final double[][] rows;

  /** For each of those entries, a bound on its distance from the true one. */
  private final double[][] errors;

  private final double[] roots;
  private final double[] gamma;

  QuadraticHomotopy(QuadraticSystem system, long seed) {
    n = system.size();
    rows = new double[n][2 * n + 2];
    errors = new double[n][n + 1];
    roots = new double[2 * n];
    gamma = new double[2 * n];
    SplittableRandom random = new SplittableRandom(seed);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= n; j++) {
        Ball entry = j < n ? system.entry(i, j) : system.constant(i);
        Complex rounded = entry.toComplex();
        rows[i][2 * j] = rounded.re();
        rows[i][2 * j + 1] = rounded.im();
        errors[i][j] = entry.minus(Ball.of(rounded.re(), rounded.im(), 128)).upper();
      }
      double angle = random.nextDouble(Math.PI);
      roots[2 * i] = START_SIZE * Math.cos(angle);
      roots[2 * i + 1] = START_SIZE * Math.sin(angle);
      gamma[2 * i] = START_SIZE * START_SIZE * Math.cos(2 * angle);
      gamma[2 * i + 1] = START_SIZE * START_SIZE * Math.sin(2 * angle);
    }
  }

  /** The solution at t = 1 whose signs are the bits of an index. */
  double[] start(int index) {
    double[] x = new double[2 * n];
    Arrays.setAll(x, k -> (index >> (k / 2) & 1) == 0 ? roots[k] : -roots[k]);
    return x;
  }

  List<Ball> gamma() {
    return Enclosure.toBalls(gamma);
  }

  /** Bounds on the errors of the rounded M and μ, plus a share of their sizes. */
  double[][] errors(double share) {
    double[][] bounds = new double[n][n + 1];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= n; j++) {
        bounds[i][j] =
            errors[i][j]
                + share * (Math.abs(rows[i][2 * j]) + Math.abs(rows[i][2 * j + 1]))
                + Krawczyk.TINY;
      }
    }
    return bounds;
  }

  @Override
  public int size() {
    return n;
  }

  @Override
  public Evaluator evaluator() {
    return this;
  }

  @Override
  public int order() {
    return TAYLOR_ORDER;
  }

  @Override
  public void values(double[] x, double t, double[] values) {
    affine(x, 1, values);
    for (int i = 0; i < 2 * n; i += 2) {
      values[i] = x[i] * x[i] - x[i + 1] * x[i + 1] - (1 - t) * values[i] - t * gamma[i];
      values[i + 1] = 2 * x[i] * x[i + 1] - (1 - t) * values[i + 1] - t * gamma[i + 1];
    }
  }

  @Override
  public void jacobian(double[] x, double t, double[] values, double[] jacobian) {
    values(x, t, values);
    for (int i = 0; i < n; i++) {
      double[] row = rows[i];
      int first = 2 * n * i;
      for (int j = 0; j < 2 * n; j++) {
        jacobian[first + j] = (t - 1) * row[j];
      }
      jacobian[first + 2 * i] += 2 * x[2 * i];
      jacobian[first + 2 * i + 1] += 2 * x[2 * i + 1];
    }
  }

  @Override
  public void derivative(int k, double[][] series, double t, double[] coefficient) {
    affine(series[k - 1], k == 1 ? 1 : 0, coefficient);
    for (int i = 0; k == 1 && i < 2 * n; i++) {
      coefficient[i] -= gamma[i];
    }
    for (int j = 1; j < k; j++) {
      double[] a = series[j];
      double[] b = series[k - j];
      for (int i = 0; i < 2 * n; i += 2) {
        coefficient[i] += a[i] * b[i] - a[i + 1] * b[i + 1];
        coefficient[i + 1] += a[i] * b[i + 1] + a[i + 1] * b[i];
      }
    }
  }

  /** Writes Mx + weight·μ. */
  private void affine(double[] x, double weight, double[] result) {
    for (int i = 0; i < n; i++) {
      double[] row = rows[i];
      double re = weight * row[2 * n];
      double im = weight * row[2 * n + 1];
      for (int j = 0; j < 2 * n; j += 2) {
        re += row[j] * x[j] - row[j + 1] * x[j + 1];
        im += row[j] * x[j + 1] + row[j + 1] * x[j];
      }
      result[2 * i] = re;
      result[2 * i + 1] = im;
    }
  }
}
