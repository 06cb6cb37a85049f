package dev.locus.control.internal.exact;

import dev.locus.api.NoAnswerException;
import dev.locus.api.control.RiccatiProblem;
import dev.locus.api.spi.Context;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import dev.locus.control.internal.modular.FractionEquation;
import dev.locus.control.internal.modular.MultiModular;
import dev.locus.exact.internal.integer.FractionMatrix;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A Riccati equation over Q(i), with its E folded into A, Q and S, so that the gain lacks a factor
 * E.
 */
record Regulator(
    FractionMatrix a,
    FractionMatrix b,
    FractionMatrix q,
    FractionMatrix r,
    FractionMatrix s,
    Time time,
    Context context) {
  /**
   * A Hermitian candidate with what follows from it, all exact.
   *
   * @param authority B R⁻¹ Bᴴ or B (R + BᴴXB)⁻¹ Bᴴ
   * @param terms the terms of the equation, whose sum is the residual
   */
  record Iterate(
      FractionMatrix x,
      FractionMatrix gain,
      FractionMatrix closedLoop,
      FractionMatrix authority,
      List<FractionMatrix> terms,
      FractionMatrix residual) {}

  static Regulator of(RiccatiProblem problem, Context context) {
    Function<MatrixValue, FractionMatrix> read =
        matrix -> FractionMatrix.of(Numbers.EXACT.read(matrix));
    if (problem.time() == Time.CONTINUOUS) {
      Numbers.EXACT.inverse("R", Numbers.EXACT.read(problem.r()), context);
    }
    FractionMatrix inverse =
        problem
            .e()
            .map(e -> FractionMatrix.of(Numbers.EXACT.inverse("E", Numbers.EXACT.read(e), context)))
            .orElseGet(() -> FractionMatrix.identity(problem.a().rows()));
    FractionMatrix s =
        read.apply(
            problem
                .s()
                .orElseGet(() -> MatrixValue.zero(problem.b().rows(), problem.b().columns())));
    return new Regulator(
        read.apply(problem.a()).times(inverse, context),
        read.apply(problem.b()),
        inverse
            .adjoint()
            .times(read.apply(problem.q()).hermitianPart(), context)
            .times(inverse, context),
        read.apply(problem.r()).hermitianPart(),
        inverse.adjoint().times(s, context),
        problem.time(),
        context);
  }

  FractionMatrix times(FractionMatrix first, FractionMatrix... others) {
    return Stream.of(others).reduce(first, (left, right) -> left.times(right, context));
  }

  /** The gain and residual at X; empty if the gain does not exist. */
  Optional<Iterate> at(FractionMatrix x) {
    boolean continuous = time == Time.CONTINUOUS;
    FractionMatrix xa = times(x, a);
    FractionMatrix cross = times(b.adjoint(), continuous ? x : xa).plus(s.adjoint());
    return (continuous ? r : r.plus(times(b.adjoint(), x, b)))
        .lowestTerms(context)
        .inverse(context::checkpoint)
        .map(FractionMatrix::of)
        .map(
            inverse -> {
              FractionMatrix gain = times(inverse, cross);
              List<FractionMatrix> terms =
                  List.of(
                      continuous ? xa.adjoint() : times(a.adjoint(), xa),
                      continuous ? xa : x.negate(),
                      times(cross.adjoint(), gain).negate(),
                      q);
              return new Iterate(
                  x,
                  gain,
                  a.minus(times(b, gain)),
                  times(b, inverse, b.adjoint()),
                  terms,
                  terms.stream().reduce(FractionMatrix::plus).orElseThrow());
            });
  }

  /** The Lyapunov equation that gives the cost of a weight along a closed loop. */
  FractionEquation costEquation(FractionMatrix closedLoop, FractionMatrix weight) {
    return FractionEquation.lyapunov(closedLoop.adjoint(), weight, time);
  }

  /** Solves it exactly, after cutting its matrices to so many bits; empty if it is singular. */
  Optional<FractionMatrix> cost(FractionMatrix closedLoop, FractionMatrix weight, int bits) {
    try {
      return Optional.of(
          leading(
              MultiModular.solve(costEquation(cut(closedLoop, bits), cut(weight, bits)), context),
              bits));
    } catch (NoAnswerException e) {
      if (e.reason() != NoAnswerException.Reason.NO_SOLUTION) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /** The cost of a feedback: Djaferis's (1.6). */
  Optional<FractionMatrix> costOf(FractionMatrix gain, int bits) {
    FractionMatrix cross = times(s, gain);
    return cost(
        a.minus(times(b, gain)),
        q.plus(times(gain.adjoint(), r, gain)).minus(cross).minus(cross.adjoint()),
        bits);
  }

  /**
   * About this many leading bits, over a power of two, so that sums do not pile up denominators.
   */
  private static FractionMatrix leading(FractionMatrix matrix, int bits) {
    return matrix.isZero() ? matrix.numerator() : matrix.truncated(matrix.normExponent() - bits);
  }

  /** The same, unless the matrix is shorter as it is. */
  private static FractionMatrix cut(FractionMatrix matrix, int bits) {
    return Math.max(matrix.numeratorBits(), matrix.denominator().bitLength()) <= bits
        ? matrix
        : leading(matrix, bits);
  }
}
