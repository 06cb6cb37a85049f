package dev.locus.control.internal.exact;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.spi.Context;
import dev.locus.api.systems.Time;
import dev.locus.control.internal.floating.Numerics;
import dev.locus.control.internal.floating.Obstacles;
import dev.locus.control.internal.floating.Poles;
import dev.locus.control.internal.modular.FractionEquation;
import dev.locus.control.internal.modular.MultiModular;
import dev.locus.exact.internal.integer.FractionMatrix;
import dev.locus.exact.internal.linear.FieldMatrix;
import java.util.List;
import java.util.stream.Stream;

/** An exact K that makes A − BK stable, if there is one. */
final class StabilisingGain {
  /** The largest order: the entries of K have about n³ digits. */
  static final int MAX_ORDER = 16;

  private StabilisingGain() {}

  /**
   * Zero for a stable A; else Bass's gain or, in discrete time, Kleinman's (1974). Both invert a
   * Gramian only on the controllable subspace.
   *
   * @throws NoAnswerException if an unstable mode is uncontrollable
   */
  static FractionMatrix of(Regulator equation) {
    Context context = equation.context();
    FractionMatrix a = equation.a();
    FractionMatrix b = equation.b();
    int n = a.rows();
    if (Stability.of(a, equation.time(), context).stable()) {
      return b.adjoint().minus(b.adjoint());
    }
    List<FractionMatrix> reach =
        Stream.iterate(b, block -> equation.times(a, block)).limit(n + 1L).toList();
    FractionMatrix reachability =
        reach.stream()
            .map(block -> equation.times(block, block.adjoint()))
            .reduce(FractionMatrix::plus)
            .orElseThrow();
    requireStabilisable(equation, reachability);
    if (equation.time() == Time.DISCRETE) {
      return Stream.generate(() -> a)
          .limit(n + 1L)
          .reduce(
              solve(reachability, reach.get(n), context).adjoint(),
              (gain, factor) -> equation.times(gain, factor));
    }
    FractionMatrix shifted =
        a.plus(FractionMatrix.identity(n).shifted(a.isZero() ? 0 : a.normExponent() + 1));
    return solve(
            MultiModular.solve(
                FractionEquation.lyapunov(
                    shifted.negate(), equation.times(b, b.adjoint()).shifted(1), Time.CONTINUOUS),
                context),
            b,
            context)
        .adjoint();
  }

  /**
   * The rows V that annihilate the controllable subspace have VA = MV, where M holds the modes that
   * no feedback moves.
   */
  private static void requireStabilisable(Regulator equation, FractionMatrix reachability) {
    Context context = equation.context();
    FieldMatrix<GaussianRational> v =
        reachability.transpose().lowestTerms(context).kernel(context::checkpoint);
    if (v.rows() == 0) {
      return;
    }
    FieldMatrix<GaussianRational> m =
        v.transpose()
            .solve(v.times(equation.a().lowestTerms(context)).transpose(), context::checkpoint)
            .orElseThrow();
    if (!Stability.of(FractionMatrix.of(m), equation.time(), context).stable()) {
      throw Obstacles.uncontrollable(
          Poles.leastStable(
              Poles.of(
                  Numbers.EXACT.write(m).toMatrix(),
                  equation.time(),
                  new Numerics(context, m.rows())),
              equation.time()));
    }
  }

  private static FractionMatrix solve(
      FractionMatrix gramian, FractionMatrix right, Context context) {
    return FractionMatrix.of(
        gramian
            .lowestTerms(context)
            .solve(right.lowestTerms(context), context::checkpoint)
            .orElseThrow());
  }
}
