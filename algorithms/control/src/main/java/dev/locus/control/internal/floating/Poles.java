package dev.locus.control.internal.floating;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.Time;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Where eigenvalues lie with respect to stability, and how to say so. */
public final class Poles {
  private static final int DIGITS = 6;
  private static final int MAX_NAMED = 6;

  private Poles() {}

  /** The eigenvalues of a matrix, least stable first. */
  public static List<Complex> of(Matrix a, Time time, Numerics numerics) {
    return of(SchurForm.of(a, numerics), time);
  }

  static List<Complex> of(SchurForm form, Time time) {
    return form.eigenvalues().stream()
        .sorted(
            Comparator.<Complex>comparingDouble(pole -> margin(pole, time))
                .thenComparingDouble(pole -> -pole.im()))
        .toList();
  }

  /** The distance from the boundary of stability; negative outside. */
  public static double margin(Complex pole, Time time) {
    return time == Time.CONTINUOUS ? -pole.re() : 1 - pole.abs();
  }

  /**
   * Of poles that are known not to be all stable, least stable first, those that are likely at
   * fault.
   */
  public static List<Complex> leastStable(List<Complex> poles, Time time) {
    double noise = 1e-13 * poles.stream().mapToDouble(Complex::abs).max().orElseThrow();
    double limit = Math.max(0, margin(poles.get(0), time)) + noise;
    return poles.stream()
        .filter(pole -> margin(pole, time) <= limit)
        .map(pole -> cleaned(pole, noise))
        .toList();
  }

  /** The name of the boundary of stability. */
  public static String boundary(Time time) {
    return time == Time.CONTINUOUS ? "the imaginary axis" : "the unit circle";
  }

  /**
   * Says that the eigenvalues λ of A and μ of B make AX + XB or AXB + X singular. For Lyapunov's
   * equation, B is Aᴴ or −Aᴴ.
   */
  public static String collision(Complex lambda, Complex mu, Time time, boolean lyapunov) {
    boolean continuous = time == Time.CONTINUOUS;
    if (!lyapunov) {
      return "the eigenvalues "
          + text(lambda)
          + " of A and "
          + text(mu)
          + " of B "
          + (continuous ? "sum to 0" : "have the product -1");
    }
    String partner = text(continuous ? mu.conjugate() : mu.conjugate().negate());
    return partner.equals(text(lambda))
        ? "the eigenvalue " + partner + " of A lies on " + boundary(time)
        : "the eigenvalues "
            + text(lambda)
            + " and "
            + partner
            + " of A are mirror images in "
            + boundary(time);
  }

  /** The first few values, as text. */
  public static String list(List<Complex> values) {
    return values.stream().limit(MAX_NAMED).map(Poles::text).collect(Collectors.joining(", "))
        + (values.size() > MAX_NAMED ? " and " + (values.size() - MAX_NAMED) + " more" : "");
  }

  /** The value without any part that is no larger than rounding errors. */
  public static Complex cleaned(Complex value, double noise) {
    return new Complex(
        Math.abs(value.re()) <= noise ? 0 : value.re(),
        Math.abs(value.im()) <= noise ? 0 : value.im());
  }

  private static String text(Complex value) {
    return cleaned(value, 1e-12 * value.abs()).toString(DIGITS);
  }
}
