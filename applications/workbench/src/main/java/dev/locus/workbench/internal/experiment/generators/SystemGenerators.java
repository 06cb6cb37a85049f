package dev.locus.workbench.internal.experiment.generators;

import dev.locus.api.experiment.InputGenerator.Generated;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Rational;
import dev.locus.api.systems.MatrixValue;
import dev.locus.formats.internal.Json;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Linear systems and matrix equations. Random entries are small integers, so products in doubles
 * are exact.
 */
final class SystemGenerators {
  private static final int BOUND = 9;

  private SystemGenerators() {}

  /**
   * Djaferis's chain of masses, M v′ = −K(E x + ζ v). A is transposed, so that the equation needs
   * no flag.
   */
  static Generated massChain(Draw draw) {
    int k = draw.count("masses", 5);
    Draw.requireRoom(12.0 * k * k);
    Rational mass = draw.positive("mass", Rational.of(10_000));
    Rational stiffness = draw.positive("stiffness", Rational.ONE);
    Rational damping = draw.positive("damping", Rational.ONE);
    Rational twice = damping.plus(damping);
    // Positions have even indices and velocities odd ones.
    List<List<Rational>> a =
        square(
            2 * k,
            (j, i) -> {
              int spring = i / 2 == j / 2 ? 2 : Math.abs(i / 2 - j / 2) == 1 ? -1 : 0;
              return i % 2 == 0
                  ? Rational.of(j == i + 1 ? 1 : 0)
                  : Rational.of(-spring).times(j % 2 == 0 ? stiffness : damping).dividedBy(mass);
            });
    List<List<Rational>> x =
        square(
            2 * k,
            (i, j) -> {
              Rational inverseOfK =
                  Rational.of((Math.min(i, j) / 2 + 1L) * (k - Math.max(i, j) / 2), k + 1L);
              return (i % 2 == 1 && j % 2 == 1
                      ? mass.times(inverseOfK)
                      : i == j ? stiffness : Rational.ZERO)
                  .dividedBy(twice);
            });
    return Draw.json(
        new Json().put("A", a).put("Q", square(2 * k, (i, j) -> Rational.of(i == j ? i % 2 : 0))),
        Map.of("X", x));
  }

  /** AX + XAᵀ + Q = 0 with a stable A and a chosen X. */
  static Generated lyapunov(Draw draw) {
    int n = size(draw);
    Matrix a = stable(draw, n);
    Matrix x = definite(draw, n);
    Matrix ax = times(draw, a, x);
    return Draw.json(
        new Json()
            .put("A", integers(a))
            .put("Q", integers(Matrix.zero(n, n).minus(ax).minus(ax.adjoint()))),
        Map.of("X", integers(x)));
  }

  /** AX + XB = C with stable A and B, and a chosen X. */
  static Generated sylvester(Draw draw) {
    int n = size(draw);
    Matrix a = stable(draw, n);
    Matrix b = stable(draw, n);
    Matrix x = random(draw, n, n);
    return Draw.json(
        new Json()
            .put("A", integers(a))
            .put("B", integers(b))
            .put("C", integers(times(draw, a, x).plus(times(draw, x, b)))),
        Map.of("X", integers(x)));
  }

  /** AᵀX + XA − XBBᵀX + Q = 0 with a chosen X for which A − BBᵀX is stable. Q may be indefinite. */
  static Generated riccati(Draw draw) {
    int n = size(draw);
    int inputs = ports(draw, "inputs", n);
    Matrix x = Matrix.real(n, n, (i, j) -> i == j ? 3 : Math.abs(i - j) == 1 ? 1 : 0);
    Matrix b = Matrix.real(n, inputs, (i, j) -> draw.integer(1));
    Matrix gain = times(draw, b.adjoint(), x);
    Matrix a = stable(draw, n).plus(times(draw, b, gain));
    Matrix xa = times(draw, x, a);
    Matrix q = times(draw, gain.adjoint(), gain).minus(xa).minus(xa.adjoint());
    return Draw.json(
        new Json()
            .put("A", integers(a))
            .put("B", integers(b))
            .put("Q", integers(q))
            .put("R", integers(Matrix.identity(inputs))),
        Map.of("X", integers(x), "gain", integers(gain)));
  }

  /** A stable system {A, B, C}. */
  static Generated system(Draw draw) {
    int n = size(draw);
    return Draw.json(
        new Json()
            .put("A", integers(stable(draw, n)))
            .put("B", integers(random(draw, n, ports(draw, "inputs", n))))
            .put("C", integers(random(draw, ports(draw, "outputs", n), n))),
        Map.of());
  }

  /**
   * G(s) = Σ α^2j / (s + α^2j) for j from 1 to {@code size}: Example 2 of Hanzon, Maciejowski and
   * Chou.
   */
  static Generated relaxation(Draw draw) {
    int n = draw.count("size", 5);
    Rational alpha = draw.positive("alpha", Rational.of(1, 2));
    Draw.requireRoom(
        (double) n * n * (alpha.numerator().bitLength() + alpha.denominator().bitLength()));
    List<Rational> poles =
        Stream.iterate(alpha.times(alpha), pole -> pole.times(alpha).times(alpha))
            .limit(n)
            .toList();
    return Draw.json(
        new Json()
            .put("A", square(n, (i, j) -> i == j ? poles.get(i).negate() : Rational.ZERO))
            .put("B", poles.stream().map(List::of).toList())
            .put("C", List.of(Collections.nCopies(n, 1))),
        Map.of());
  }

  private static int size(Draw draw) {
    int n = draw.count("size", 5);
    Draw.requireRoom(4.0 * n * n);
    return n;
  }

  private static int ports(Draw draw, String name, int states) {
    int count = draw.count(name, 1);
    Draw.requireRoom((double) count * Math.max(count, states));
    return count;
  }

  private static Matrix random(Draw draw, int rows, int columns) {
    return Matrix.real(rows, columns, (i, j) -> draw.integer(BOUND));
  }

  /** Symmetric and diagonally dominant, so positive definite. */
  private static Matrix definite(Draw draw, int n) {
    Matrix half = random(draw, n, n);
    Matrix symmetric = half.plus(half.adjoint());
    double[] sums =
        IntStream.range(0, n)
            .mapToDouble(
                i -> IntStream.range(0, n).mapToDouble(j -> Math.abs(symmetric.re(i, j))).sum())
            .toArray();
    return Matrix.real(n, n, (i, j) -> i == j ? sums[i] + 1 : symmetric.re(i, j));
  }

  /** A skew matrix less a positive diagonal, whose numerical range lies in the left half-plane. */
  private static Matrix stable(Draw draw, int n) {
    Matrix half = random(draw, n, n);
    return half.minus(half.adjoint())
        .minus(Matrix.real(n, n, (i, j) -> i == j ? 1 + draw.random().nextInt(BOUND) : 0));
  }

  private static Matrix times(Draw draw, Matrix a, Matrix b) {
    return draw.context().linearAlgebra(0).multiply(a, b);
  }

  private static List<List<Long>> integers(Matrix matrix) {
    return IntStream.range(0, matrix.rows())
        .mapToObj(
            i ->
                IntStream.range(0, matrix.columns())
                    .mapToObj(j -> Math.round(matrix.re(i, j)))
                    .toList())
        .toList();
  }

  private static List<List<Rational>> square(int n, MatrixValue.Entries<Rational> entries) {
    return IntStream.range(0, n)
        .mapToObj(i -> IntStream.range(0, n).mapToObj(j -> entries.at(i, j)).toList())
        .toList();
  }
}
