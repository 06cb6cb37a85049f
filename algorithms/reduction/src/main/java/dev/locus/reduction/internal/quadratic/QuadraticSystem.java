package dev.locus.reduction.internal.quadratic;

import dev.locus.reduction.internal.ball.Ball;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A diagonal-quadratic system, in unknowns yᵢ = xᵢ/sᵢ that are at most about 1 at every solution.
 * The scales sᵢ are powers of two near the solution of sᵢ² = (|M|s)ᵢ + |μᵢ|.
 */
public final class QuadraticSystem {
  private static final int SCALING_SWEEPS = 40;

  private final int[] powers;
  private final Ball[][] matrix;
  private final Ball[] constants;

  /** The system whose M and μ lie in these balls. */
  public QuadraticSystem(Ball[][] m, Ball[] mu) {
    int n = mu.length;
    double[][] sizes =
        Arrays.stream(m)
            .map(row -> Arrays.stream(row).mapToDouble(Ball::log2).toArray())
            .toArray(double[][]::new);
    double[] logs = new double[n];
    for (int sweep = 0; sweep < SCALING_SWEEPS; sweep++) {
      for (int i = 0; i < n; i++) {
        double[] row = sizes[i];
        double[] terms =
            DoubleStream.concat(
                    IntStream.range(0, n).mapToDouble(j -> row[j] + logs[j]),
                    DoubleStream.of(mu[i].log2()))
                .toArray();
        double largest = Arrays.stream(terms).max().orElseThrow();
        if (Double.isFinite(largest)) {
          logs[i] =
              (largest
                      + Math.log(
                              Arrays.stream(terms).map(term -> Math.pow(2, term - largest)).sum())
                          / Math.log(2))
                  / 2;
        }
      }
    }
    powers = Arrays.stream(logs).mapToInt(log -> (int) Math.round(log)).toArray();
    matrix = new Ball[n][n];
    constants = new Ball[n];
    for (int i = 0; i < n; i++) {
      constants[i] = mu[i].scalb(-2 * powers[i]);
      for (int j = 0; j < n; j++) {
        matrix[i][j] = m[i][j].scalb(powers[j] - 2 * powers[i]);
      }
    }
  }

  public int size() {
    return constants.length;
  }

  /** The binary logarithm of sᵢ. */
  public int power(int i) {
    return powers[i];
  }

  /**
   * A much smaller enclosure of the same solution, as balls around the scaled unknowns; empty if
   * none is found.
   */
  public Optional<List<Ball>> sharpen(Enclosure enclosure, int bits) {
    return new PreciseSystem<>(this, Arithmetic.withBits(bits))
        .enclose(enclosure.centre())
        .map(Enclosure::balls)
        .filter(enclosure::holds);
  }

  Ball entry(int i, int j) {
    return matrix[i][j];
  }

  Ball constant(int i) {
    return constants[i];
  }
}
