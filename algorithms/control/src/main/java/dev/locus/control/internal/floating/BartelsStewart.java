package dev.locus.control.internal.floating;

import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.Time;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The operator X ↦ AX + XB or X ↦ AXB + X, factored so that it can be inverted for many right
 * sides.
 */
final class BartelsStewart {
  private static final int MAX_REFINEMENTS = 3;

  /**
   * A perturbed multiple eigenvalue lies about this far from the true one, relative to the norm.
   */
  private static final double NEARBY = 1e-3;

  private final SchurForm a;
  private final SchurForm b;
  private final Time time;
  private final Numerics numerics;
  private final TriangularSylvester triangular;
  private final BiFunction<Complex, Complex, String> describe;

  /** A solution with its relative residual and the condition number of the balanced equation. */
  record Solution(Matrix x, double residual, double condition) {}

  /** What is left of the right side, and the size against which that is measured. */
  record Residual(Matrix matrix, double scale) {
    double relative() {
      return Numerics.relative(matrix.norm(), scale);
    }
  }

  /** The eigenvalues of A and B that come closest to making the operator singular. */
  private record Closest(
      Complex lambda, Complex mu, double gap, boolean withinRounding, boolean oneSided) {}

  private BartelsStewart(
      SchurForm a,
      SchurForm b,
      Time time,
      Numerics numerics,
      BiFunction<Complex, Complex, String> describe) {
    this.a = a;
    this.b = b;
    this.time = time;
    this.numerics = numerics;
    this.triangular =
        new TriangularSylvester(a.t(), b.t(), time, TriangularSylvester.LEAF, numerics);
    this.describe = describe;
  }

  static BartelsStewart sylvester(SchurForm a, SchurForm b, Time time, Numerics numerics) {
    return new BartelsStewart(
        a, b, time, numerics, (lambda, mu) -> Poles.collision(lambda, mu, time, false));
  }

  /** The operator whose value at X is Q when AX + XAᴴ + Q = 0 or AXAᴴ − X + Q = 0. */
  static BartelsStewart lyapunov(SchurForm a, Time time, Numerics numerics) {
    boolean continuous = time == Time.CONTINUOUS;
    return new BartelsStewart(
        continuous ? a.negate() : a,
        a.adjoint().negate(),
        time,
        numerics,
        (lambda, mu) ->
            Poles.collision(
                continuous ? lambda.negate() : lambda, continuous ? mu.negate() : mu, time, true));
  }

  /** The X that the operator maps to C, unchecked. */
  Matrix invert(Matrix c) {
    return numerics.times(
        a.basis(), triangular.solve(numerics.times(a.inverse(), c, b.basis())), b.inverse());
  }

  /**
   * Solves an equation that this operator stands for, and refines while that helps.
   *
   * @param correction the solution for a right side, by way of {@link #invert}
   * @throws NoAnswerException if the operator is singular to working precision
   */
  Solution solve(
      Matrix right, UnaryOperator<Matrix> correction, Function<Matrix, Residual> residualOf) {
    Closest closest = closest();
    if (closest.withinRounding()) {
      throw singular(closest);
    }
    double[] condition = new double[1];
    Solution[] found = new Solution[1];
    Runnable[] tasks = {
      () -> found[0] = refined(right, correction, residualOf),
      () -> condition[0] = condition(closest)
    };
    numerics.both(k -> tasks[k].run());
    boolean defective =
        condition[0] * Numerics.EPSILON > 0.1
            && closest.gap() < NEARBY * norm()
            && !closest.oneSided();
    if (defective && a.uncertainty() + b.uncertainty() > 0) {
      throw singular(closest);
    }
    return new Solution(found[0].x(), found[0].residual(), condition[0]);
  }

  /** An estimate from below of the condition number. */
  double condition() {
    return condition(closest());
  }

  private Solution refined(
      Matrix right, UnaryOperator<Matrix> correction, Function<Matrix, Residual> residualOf) {
    Matrix x = correction.apply(right);
    Residual residual = residualOf.apply(x);
    for (int step = 0;
        step < MAX_REFINEMENTS && residual.relative() > 4 * Numerics.EPSILON;
        step++) {
      Matrix next = x.plus(correction.apply(residual.matrix()));
      Residual smaller = residualOf.apply(next);
      if (!(smaller.relative() < residual.relative() / 2)) {
        break;
      }
      x = next;
      residual = smaller;
    }
    return new Solution(x, residual.relative(), 0);
  }

  /**
   * The inverse is at least as large as its largest eigenvalue, and as its effect on random signs.
   */
  private double condition(Closest closest) {
    SplittableRandom random = new SplittableRandom(numerics.context().settings().seed());
    Matrix probe = Matrix.real(a.order(), b.order(), (i, j) -> random.nextBoolean() ? 1 : -1);
    double growth = triangular.solve(probe).norm() / probe.norm();
    return Double.isFinite(growth)
        ? norm() * Math.max(growth, 1 / closest.gap())
        : Double.MAX_VALUE;
  }

  /** A lower bound on the 2-norms of A and B, combined as in the operator. */
  private double norm() {
    double first = Math.max(a.t().maxAbs(), a.t().norm() / Math.sqrt(a.order()));
    double second = Math.max(b.t().maxAbs(), b.t().norm() / Math.sqrt(b.order()));
    return time == Time.CONTINUOUS ? first + second : first * second + 1;
  }

  private Closest closest() {
    List<Complex> mus = b.eigenvalues();
    Complex bestLambda = Complex.ZERO;
    Complex bestMu = Complex.ZERO;
    double least = Double.POSITIVE_INFINITY;
    int positive = 0;
    for (Complex lambda : a.eigenvalues()) {
      for (Complex mu : mus) {
        Complex value =
            time == Time.CONTINUOUS ? lambda.plus(mu) : lambda.times(mu).plus(Complex.ONE);
        positive += value.re() > 0 ? 1 : 0;
        if (Math.max(Math.abs(value.re()), Math.abs(value.im())) < least && value.abs() < least) {
          least = value.abs();
          bestLambda = lambda;
          bestMu = mu;
        }
      }
    }
    double first = a.uncertainty() + Numerics.EPSILON * bestLambda.abs();
    double second = b.uncertainty() + Numerics.EPSILON * bestMu.abs();
    double rounding =
        time == Time.CONTINUOUS ? first + second : first * bestMu.abs() + second * bestLambda.abs();
    return new Closest(
        Poles.cleaned(bestLambda, first),
        Poles.cleaned(bestMu, second),
        least,
        least <= rounding,
        positive % (a.order() * b.order()) == 0);
  }

  private NoAnswerException singular(Closest closest) {
    return new NoAnswerException(
        NoAnswerException.Reason.NO_SOLUTION,
        "the equation is singular to working precision, so it has no unique solution: "
            + describe.apply(closest.lambda(), closest.mu()));
  }
}
