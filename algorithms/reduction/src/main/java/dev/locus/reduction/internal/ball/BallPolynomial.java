package dev.locus.reduction.internal.ball;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A polynomial in one variable whose coefficients are balls.
 *
 * @param coefficients in ascending powers; the last may hold zero
 */
public record BallPolynomial(List<Ball> coefficients) {
  /** The polynomial with these coefficients, in ascending powers. */
  public static BallPolynomial of(Ball... coefficients) {
    return new BallPolynomial(List.of(coefficients));
  }

  /** The formal degree. */
  public int degree() {
    return coefficients.size() - 1;
  }

  /** The coefficient of a power; zero beyond both ends. */
  public Ball get(int power) {
    return power < 0 || power > degree() ? Ball.ZERO : coefficients.get(power);
  }

  public Ball at(Ball point) {
    Ball sum = Ball.ZERO;
    for (int k = degree(); k >= 0; k--) {
      sum = sum.times(point).plus(get(k));
    }
    return sum;
  }

  public BallPolynomial map(UnaryOperator<Ball> change) {
    return new BallPolynomial(coefficients.stream().map(change).toList());
  }

  public BallPolynomial plus(BallPolynomial other) {
    return tabulate(Math.max(degree(), other.degree()), k -> get(k).plus(other.get(k)));
  }

  public BallPolynomial times(Ball factor) {
    return map(factor::times);
  }

  public BallPolynomial times(BallPolynomial other) {
    return tabulate(
        degree() + other.degree(),
        k ->
            IntStream.rangeClosed(Math.max(0, k - other.degree()), Math.min(k, degree()))
                .mapToObj(j -> get(j).times(other.get(k - j)))
                .reduce(Ball.ZERO, Ball::plus));
  }

  /** The quotient by a monic polynomial, without the remainder. */
  public BallPolynomial quotient(BallPolynomial monic) {
    Ball[] rest = coefficients.toArray(Ball[]::new);
    int n = monic.degree();
    for (int k = degree(); k >= n; k--) {
      for (int j = 0; j < n; j++) {
        rest[k - n + j] = rest[k - n + j].minus(rest[k].times(monic.get(j)));
      }
    }
    return tabulate(degree() - n, k -> rest[k + n]);
  }

  /** p(−s). */
  public BallPolynomial mirrored() {
    return tabulate(degree(), k -> k % 2 == 0 ? get(k) : get(k).negate());
  }

  public BallPolynomial derivative() {
    return tabulate(degree() - 1, k -> get(k + 1).times(Ball.of(k + 1)));
  }

  /**
   * The polynomial of a formal degree with the coefficient that a function gives for each power.
   */
  public static BallPolynomial tabulate(int degree, IntFunction<Ball> coefficient) {
    return new BallPolynomial(IntStream.rangeClosed(0, degree).mapToObj(coefficient).toList());
  }
}
