package dev.locus.control.internal.modular;

import dev.locus.api.spi.Context;
import dev.locus.api.systems.Time;
import dev.locus.exact.internal.integer.FractionMatrix;
import dev.locus.exact.internal.integer.Lehmer;
import java.math.BigInteger;

/**
 * AX + XB = C or, in discrete time, AXB + X = C, over Q(i).
 *
 * @param lyapunov whether B is Aᴴ or, in discrete time, −Aᴴ
 */
public record FractionEquation(
    FractionMatrix a, FractionMatrix b, FractionMatrix c, Time time, boolean lyapunov) {
  /** AX + XAᴴ + Q = 0 or AXAᴴ − X + Q = 0. */
  public static FractionEquation lyapunov(FractionMatrix a, FractionMatrix q, Time time) {
    return time == Time.CONTINUOUS
        ? new FractionEquation(a, a.adjoint(), q.negate(), time, true)
        : new FractionEquation(a, a.adjoint().negate(), q, time, true);
  }

  /** The left side at X. */
  public FractionMatrix apply(FractionMatrix x, Context context) {
    FractionMatrix ax = a.times(x, context);
    return time == Time.DISCRETE
        ? ax.times(b, context).plus(x)
        : ax.plus(lyapunov && x.isHermitian() ? ax.adjoint() : x.times(b, context));
  }

  /** Substitutes X, in exact arithmetic. */
  public boolean isSolvedBy(FractionMatrix x, Context context) {
    context.settings().progress().report("exact check", 0, 0);
    return apply(x, context).minus(c).isZero();
  }

  boolean isReal() {
    return a.isReal() && b.isReal() && c.isReal();
  }

  /**
   * Whether the operator maps real symmetric matrices to such; its determinant on them then has all
   * its factors.
   */
  boolean preservesSymmetry() {
    return lyapunov && a.isReal();
  }

  /** The order of the operator whose determinant is a denominator of X. */
  long order() {
    return preservesSymmetry() ? a.rows() * (a.rows() + 1L) / 2 : (long) a.rows() * b.rows();
  }

  /** What makes the operator integral. */
  BigInteger scale() {
    return time == Time.CONTINUOUS
        ? Lehmer.lcm(a.denominator(), b.denominator())
        : a.denominator().multiply(b.denominator());
  }

  /** Whether the operator's determinant may be complex, so that its squared modulus must serve. */
  boolean hasComplexDeterminant() {
    return !lyapunov && !(a.isReal() && b.isReal());
  }

  /**
   * About the bits in X's numerators and denominator, from above: an eigenvalue's mean square is at
   * most ‖A‖²/n.
   */
  double expectedBits() {
    double first = meanEigenvalueBits(a);
    double second = meanEigenvalueBits(b);
    double each =
        bits(scale())
            + (time == Time.CONTINUOUS ? sumBits(first, second) : sumBits(first + second, 0));
    return Math.max(each, 0) * order() * (hasComplexDeterminant() ? 2 : 1)
        + Math.max(c.numeratorBits(), c.denominator().bitLength());
  }

  private static double meanEigenvalueBits(FractionMatrix m) {
    BigInteger squares = BigInteger.ONE;
    for (int i = 0; i < m.rows(); i++) {
      for (int j = 0; j < m.rows(); j++) {
        squares = squares.add(m.re(i, j).pow(2)).add(m.im(i, j).pow(2));
      }
    }
    return (bits(squares) - bits(BigInteger.valueOf(m.rows()))) / 2 - bits(m.denominator());
  }

  private static double sumBits(double first, double second) {
    return Math.max(first, second)
        + Math.log1p(Math.pow(2, -Math.abs(first - second))) / Math.log(2);
  }

  private static double bits(BigInteger positive) {
    int shift = Math.max(0, positive.bitLength() - 60);
    return shift + Math.log(positive.shiftRight(shift).doubleValue()) / Math.log(2);
  }
}
