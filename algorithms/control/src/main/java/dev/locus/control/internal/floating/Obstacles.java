package dev.locus.control.internal.floating;

import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import java.util.List;
import java.util.Optional;

/** Finds out why a Riccati equation has no stabilising solution. */
public final class Obstacles {
  /** A direction that the inputs reach this weakly counts as out of reach. */
  private static final double UNREACHED = 1e-11;

  /** How far a double eigenvalue on the boundary strays from it, relative to the norm. */
  static final double STRAY = 1e-6;

  private static final double ON_BOUNDARY = 1e-8;

  private Obstacles() {}

  /** The error for an unstable mode of A that no feedback can move, if there is one. */
  static Optional<NoAnswerException> uncontrollable(RiccatiEquation equation) {
    Numerics numerics = equation.numerics();
    Matrix a = equation.a();
    int n = a.rows();
    Matrix reached = Matrix.zero(n, 0);
    Matrix b = equation.b();
    Matrix next = b.scaleColumns(j -> 1 / Math.max(b.selectColumns(j).norm(), 1e-300));
    double cut = UNREACHED;
    while (next.columns() > 0 && reached.columns() < n) {
      for (int pass = 0; pass < 2; pass++) {
        next =
            next.minus(numerics.times(reached, numerics.times(next.adjoint(), reached).adjoint()));
      }
      LinearAlgebra.Svd svd = numerics.backend().svd(next);
      double least = cut;
      Matrix fresh =
          svd.u()
              .block(
                  0,
                  0,
                  n,
                  (int)
                      svd.values().stream()
                          .filter(value -> value > least)
                          .limit(n - reached.columns())
                          .count());
      reached = Numerics.blocks(List.of(List.of(reached, fresh)));
      next = numerics.times(a, fresh);
      cut = UNREACHED * a.norm();
    }
    Matrix rest =
        numerics
            .backend()
            .hermitianEigen(Numerics.hermitianPart(numerics.times(reached, reached.adjoint())))
            .vectors()
            .block(0, 0, n, n - reached.columns());
    double noise = UNREACHED * a.norm();
    List<Complex> stuck =
        Poles.of(numerics.times(rest.adjoint(), a, rest), equation.time(), numerics).stream()
            .filter(pole -> Poles.margin(pole, equation.time()) <= noise)
            .map(pole -> Poles.cleaned(pole, noise))
            .toList();
    return stuck.isEmpty() ? Optional.empty() : Optional.of(uncontrollable(stuck));
  }

  /** The error for these modes of A. */
  public static NoAnswerException uncontrollable(List<Complex> modes) {
    return none(
        (modes.size() == 1
                ? "the eigenvalue " + Poles.list(modes) + " of A is"
                : "the eigenvalues " + Poles.list(modes) + " of A are")
            + " uncontrollable and not stable");
  }

  /**
   * The error for a mode of A on the boundary that the best feedback leaves there, if there is one.
   */
  static Optional<NoAnswerException> unweighted(
      RiccatiEquation equation, List<Complex> closedLoop) {
    double stray =
        STRAY
            * Math.max(
                equation.a().norm(), closedLoop.stream().mapToDouble(Complex::abs).max().orElse(0));
    List<Complex> left =
        Poles.of(equation.a(), equation.time(), equation.numerics()).stream()
            .filter(
                pole ->
                    Math.abs(Poles.margin(pole, equation.time()))
                            <= ON_BOUNDARY * equation.a().norm()
                        && closedLoop.stream()
                            .anyMatch(other -> other.minus(pole).abs() <= 100 * stray))
            .map(pole -> Poles.cleaned(pole, stray))
            .toList();
    return left.isEmpty()
        ? Optional.empty()
        : Optional.of(
            none(
                "A has eigenvalues on "
                    + Poles.boundary(equation.time())
                    + " ("
                    + Poles.list(left)
                    + ") whose motion costs nothing, to working precision"));
  }

  /** The error that gives this reason. */
  public static NoAnswerException none(String reason) {
    return new NoAnswerException(
        NoAnswerException.Reason.NO_SOLUTION, "there is no stabilising solution: " + reason);
  }
}
