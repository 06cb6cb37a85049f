package dev.locus.recovery.internal.evaluation;

import dev.locus.api.math.Complex;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Evaluates a system in doubles, for one thread. A complex vector is an array of real and imaginary
 * parts in turn, and a matrix is its rows.
 */
public final class DoubleEvaluator {
  private final CompiledSystem system;

  /** For each power of the parameter, its coefficient in each node. */
  private final double[][] series;

  /** An evaluator at points only. */
  public DoubleEvaluator(CompiledSystem system) {
    this(system, 0);
  }

  /** An evaluator that also takes power series up to an order. */
  public DoubleEvaluator(CompiledSystem system, int order) {
    this.system = system;
    series = new double[order + 1][];
    Arrays.setAll(
        series, k -> new double[2 * (k == 0 ? system.jacobian : system.values).programLength]);
    series[0][0] = 1;
  }

  /** The array of a point. */
  public static double[] pack(List<Complex> point) {
    return point.stream().flatMapToDouble(z -> DoubleStream.of(z.re(), z.im())).toArray();
  }

  /** The point in an array. */
  public static List<Complex> unpack(double[] x) {
    return IntStream.range(0, x.length / 2)
        .mapToObj(i -> new Complex(x[2 * i], x[2 * i + 1]))
        .toList();
  }

  public void values(double[] x, double[] values) {
    run(x, system.values.programLength);
    sum(system.values, series[0], values);
  }

  public void jacobian(double[] x, double[] values, double[] jacobian) {
    run(x, system.jacobian.programLength);
    sum(system.values, series[0], values);
    sum(system.jacobian, series[0], jacobian);
  }

  /**
   * Writes the coefficient of sᵏ in f(x₀ + x₁s + … + xₖsᵏ), given xₖ. The lower orders must have
   * been evaluated last, starting with {@link #values} at x₀.
   */
  public void seriesCoefficient(int k, double[] xk, double[] coefficient) {
    double[] nodes = series[k];
    System.arraycopy(xk, 0, nodes, 2, xk.length);
    for (int node = system.variables() + 1; node < system.values.programLength; node++) {
      int left = 2 * system.factors[2 * node];
      int right = 2 * system.factors[2 * node + 1];
      double re = 0;
      double im = 0;
      for (int j = 0; j <= k; j++) {
        double[] a = series[j];
        double[] b = series[k - j];
        re += a[left] * b[right] - a[left + 1] * b[right + 1];
        im += a[left] * b[right + 1] + a[left + 1] * b[right];
      }
      nodes[2 * node] = re;
      nodes[2 * node + 1] = im;
    }
    sum(system.values, nodes, coefficient);
  }

  private void run(double[] x, int length) {
    double[] nodes = series[0];
    System.arraycopy(x, 0, nodes, 2, x.length);
    for (int node = system.variables() + 1; node < length; node++) {
      int left = 2 * system.factors[2 * node];
      int right = 2 * system.factors[2 * node + 1];
      nodes[2 * node] = nodes[left] * nodes[right] - nodes[left + 1] * nodes[right + 1];
      nodes[2 * node + 1] = nodes[left] * nodes[right + 1] + nodes[left + 1] * nodes[right];
    }
  }

  private static void sum(CompiledSystem.Sums sums, double[] nodes, double[] out) {
    for (int k = 0; k < sums.count(); k++) {
      double re = 0;
      double im = 0;
      for (int j = sums.starts[k]; j < sums.starts[k + 1]; j++) {
        int node = 2 * sums.nodes[j];
        re += sums.re[j] * nodes[node] - sums.im[j] * nodes[node + 1];
        im += sums.re[j] * nodes[node + 1] + sums.im[j] * nodes[node];
      }
      out[2 * k] = re;
      out[2 * k + 1] = im;
    }
  }
}
