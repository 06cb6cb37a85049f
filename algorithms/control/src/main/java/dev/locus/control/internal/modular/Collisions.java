package dev.locus.control.internal.modular;

import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.spi.Context;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import dev.locus.control.internal.floating.Numerics;
import dev.locus.control.internal.floating.Poles;
import dev.locus.control.internal.polynomials.Polynomials;
import dev.locus.exact.internal.modular.ModularMatrix;
import dev.locus.exact.internal.ring.Fields;
import java.util.Comparator;
import java.util.List;

/** Proves that an equation is singular, and names the eigenvalues that make it so. */
public final class Collisions {
  /**
   * Beyond this degree, the roots of a polynomial are less accurate than the eigenvalues of the
   * matrix.
   */
  private static final int MAX_DEGREE = 12;

  private static final int MAX_NAMED = 3;

  private Collisions() {}

  /** Throws the error for a singular equation, if it is one. */
  public static void requireNone(FractionEquation equation, Context context) {
    Time time = equation.time();
    List<GaussianRational> reflected =
        new Polynomials<>(Fields.GAUSSIAN_RATIONALS, context)
            .reflect(
                new ModularMatrix(equation.b()).characteristicPolynomial(context),
                time,
                GaussianRational.ONE);
    List<GaussianRational> common =
        CommonRoots.of(
            new ModularMatrix(equation.a()).characteristicPolynomial(context), reflected, context);
    if (common.size() == 1) {
      return;
    }
    List<String> pairs =
        roots(common, equation, context).stream()
            .map(root -> Poles.collision(root, partner(root, time), time, equation.lyapunov()))
            .distinct()
            .toList();
    throw new NoAnswerException(
        NoAnswerException.Reason.NO_SOLUTION,
        "the equation is singular, so it has no unique solution: "
            + String.join("; ", pairs.subList(0, Math.min(MAX_NAMED, pairs.size())))
            + (pairs.size() > MAX_NAMED ? "; and more" : ""));
  }

  /**
   * The roots of the common factor, in floating point. Of Lyapunov's mirror images, the unstable
   * one stands for both.
   */
  private static List<Complex> roots(
      List<GaussianRational> common, FractionEquation equation, Context context) {
    int degree = common.size() - 1;
    Time time = equation.time();
    Numerics numerics = new Numerics(context, equation.a().rows());
    List<Complex> roots;
    if (degree <= MAX_DEGREE) {
      MatrixValue companion =
          MatrixValue.ofExact(
              degree,
              degree,
              (i, j) ->
                  j == degree - 1
                      ? common.get(i).negate()
                      : i == j + 1 ? GaussianRational.ONE : GaussianRational.ZERO);
      roots = Poles.of(companion.toMatrix(), time, numerics);
    } else {
      List<Complex> others = Poles.of(equation.b().toMatrix(), time, numerics);
      roots =
          Poles.of(equation.a().toMatrix(), time, numerics).stream()
              .sorted(
                  Comparator.comparingDouble(
                      root ->
                          others.stream()
                              .mapToDouble(other -> other.minus(partner(root, time)).abs())
                              .min()
                              .orElseThrow()))
              .limit(degree)
              .toList();
    }
    double noise = 1e-13 * roots.stream().mapToDouble(Complex::abs).max().orElseThrow();
    return roots.stream()
        .filter(
            root -> !equation.lyapunov() || Poles.margin(root, time) <= 1e-6 * root.abs() + noise)
        .map(root -> common.get(0).isZero() ? Poles.cleaned(root, noise) : root)
        .toList();
  }

  private static Complex partner(Complex root, Time time) {
    return (time == Time.CONTINUOUS ? root : Complex.ONE.dividedBy(root)).negate();
  }
}
