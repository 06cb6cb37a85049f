package dev.locus.reduction.internal.model;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.Time;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A real, strictly proper model in doubles.
 *
 * @param a states × states
 * @param b states × inputs
 * @param c outputs × states
 */
public record StateSpace(Matrix a, Matrix b, Matrix c) {
  private static final int MAX_SCALING_SWEEPS = 50;

  public int order() {
    return a.rows();
  }

  public boolean isFinite() {
    return a.isFinite() && b.isFinite() && c.isFinite();
  }

  /** The model of the first states. */
  public StateSpace truncate(int order) {
    return new StateSpace(
        a.block(0, 0, order, order),
        b.block(0, 0, order, b.columns()),
        c.block(0, 0, c.rows(), order));
  }

  /** The model of the sum of both outputs. */
  public StateSpace plus(StateSpace other) {
    int n = order();
    int all = n + other.order();
    return new StateSpace(
        Matrix.real(
            all, all, (i, j) -> i < n != j < n ? 0 : i < n ? a.re(i, j) : other.a.re(i - n, j - n)),
        Matrix.real(all, b.columns(), (i, j) -> i < n ? b.re(i, j) : other.b.re(i - n, j)),
        Matrix.real(c.rows(), all, (i, j) -> j < n ? c.re(i, j) : other.c.re(i, j - n)));
  }

  /**
   * The same function, with A in real Schur form; in complex Schur form if A is stored as complex.
   */
  public StateSpace triangular(LinearAlgebra algebra) {
    LinearAlgebra.Schur schur = algebra.schur(a);
    return new StateSpace(
        schur.t(), algebra.multiply(schur.u().adjoint(), b), algebra.multiply(c, schur.u()));
  }

  /**
   * The same function, with the states scaled by powers of two so that rows and columns of A match
   * in size.
   */
  public StateSpace equilibrated() {
    int n = order();
    double[] scales = new double[n];
    Arrays.fill(scales, 1);
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MAX_SCALING_SWEEPS; sweep++) {
      changed = false;
      for (int i = 0; i < n; i++) {
        double row = 0;
        double column = 0;
        for (int j = 0; j < n; j++) {
          row += Math.abs(a.re(i, j)) * scales[j] / scales[i];
          column += Math.abs(a.re(j, i)) * scales[i] / scales[j];
        }
        int power =
            row > 0 && column > 0 ? (Math.getExponent(row) - Math.getExponent(column)) / 2 : 0;
        scales[i] = Math.scalb(scales[i], power);
        changed |= power != 0;
      }
    }
    return new StateSpace(
        a.scaleRows(i -> 1 / scales[i]).scaleColumns(j -> scales[j]),
        b.scaleRows(i -> 1 / scales[i]),
        c.scaleColumns(j -> scales[j]));
  }

  /** The transposed function, with the states reversed so that an upper triangular A stays so. */
  public StateSpace dual() {
    int last = order() - 1;
    return new StateSpace(
        Matrix.real(order(), order(), (i, j) -> a.re(last - j, last - i)),
        Matrix.real(order(), c.rows(), (i, j) -> c.re(j, last - i)),
        Matrix.real(b.columns(), order(), (i, j) -> b.re(last - j, i)));
  }

  /** The eigenvalues of A, rightmost first. */
  public List<Complex> poles(LinearAlgebra algebra) {
    return new ShiftedSolver(algebra.schur(a).t())
        .eigenvalues().stream()
            .sorted(
                Comparator.<Complex>comparingDouble(pole -> -pole.re())
                    .thenComparingDouble(pole -> -pole.im()))
            .toList();
  }

  /**
   * For discrete time, G((1 + s)/(1 − s))/(1 − s). The map keeps order and stability, and divides
   * every H2 norm by {@link #normFactor}.
   */
  public StateSpace toContinuous(Time time, LinearAlgebra algebra) {
    Matrix identity = Matrix.identity(order());
    return time == Time.CONTINUOUS
        ? this
        : new StateSpace(
            algebra.solve(a.plus(identity), a.minus(identity)),
            algebra.solve(a.plus(identity), b),
            c);
  }

  /** The inverse of {@link #toContinuous}. */
  public StateSpace fromContinuous(Time time, LinearAlgebra algebra) {
    Matrix identity = Matrix.identity(order());
    return time == Time.CONTINUOUS
        ? this
        : new StateSpace(
            algebra.solve(identity.minus(a), identity.plus(a)),
            algebra.solve(identity.minus(a), b).times(2),
            c);
  }

  /** The ratio of an H2 norm to that of the image under {@link #toContinuous}. */
  public static double normFactor(Time time) {
    return time == Time.CONTINUOUS ? 1 : Math.sqrt(2);
  }

  /** The system in continuous time, without feedthrough. */
  public LinearSystem toSystem() {
    return LinearSystem.of(a, b, c, Matrix.zero(c.rows(), b.columns()));
  }
}
