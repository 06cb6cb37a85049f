package dev.locus.reduction.internal.model;

import dev.locus.api.math.Rational;
import dev.locus.reduction.internal.ball.Ball;
import dev.locus.reduction.internal.ball.BallPolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A polynomial in one variable over the integers.
 *
 * @param coefficients in ascending powers; leading zeros are dropped
 */
public record IntegerPolynomial(List<BigInteger> coefficients) {
  public IntegerPolynomial {
    int length = coefficients.size();
    while (length > 0 && coefficients.get(length - 1).signum() == 0) {
      length--;
    }
    coefficients = List.copyOf(coefficients.subList(0, length));
  }

  /** The polynomial with these coefficients, in ascending powers. */
  public static IntegerPolynomial of(long... coefficients) {
    return new IntegerPolynomial(
        Arrays.stream(coefficients).mapToObj(BigInteger::valueOf).toList());
  }

  /** The degree; −1 for zero. */
  public int degree() {
    return coefficients.size() - 1;
  }

  /** The coefficient of a power; zero beyond both ends. */
  public BigInteger get(int power) {
    return power < 0 || power > degree() ? BigInteger.ZERO : coefficients.get(power);
  }

  public IntegerPolynomial plus(IntegerPolynomial other) {
    return tabulate(Math.max(degree(), other.degree()), k -> get(k).add(other.get(k)));
  }

  public IntegerPolynomial minus(IntegerPolynomial other) {
    return plus(other.times(BigInteger.ONE.negate()));
  }

  public IntegerPolynomial times(BigInteger factor) {
    return tabulate(degree(), k -> get(k).multiply(factor));
  }

  public IntegerPolynomial times(IntegerPolynomial other) {
    return tabulate(
        degree() + other.degree(),
        k ->
            IntStream.rangeClosed(0, Math.min(k, other.degree()))
                .mapToObj(j -> other.get(j).multiply(get(k - j)))
                .reduce(BigInteger.ZERO, BigInteger::add));
  }

  public IntegerPolynomial derivative() {
    return tabulate(degree() - 1, k -> get(k + 1).multiply(BigInteger.valueOf(k + 1L)));
  }

  /** below^n · p(above/below), for an n no less than the degree. */
  public IntegerPolynomial substitute(IntegerPolynomial above, IntegerPolynomial below, int n) {
    IntegerPolynomial sum = of();
    IntegerPolynomial power = of(1);
    for (int k = n; k >= 0; k--) {
      sum = sum.times(above).plus(power.times(get(k)));
      power = power.times(below);
    }
    return sum;
  }

  /** The quotient, if the division leaves nothing over. */
  public Optional<IntegerPolynomial> dividedBy(IntegerPolynomial divisor) {
    BigInteger[] rest = coefficients.toArray(BigInteger[]::new);
    int n = divisor.degree();
    BigInteger[] quotient = new BigInteger[Math.max(0, rest.length - n)];
    for (int k = quotient.length - 1; k >= 0; k--) {
      quotient[k] = rest[k + n].divide(divisor.get(n));
      for (int j = 0; j <= n; j++) {
        rest[k + j] = rest[k + j].subtract(quotient[k].multiply(divisor.get(j)));
      }
    }
    return Arrays.stream(rest).allMatch(c -> c.signum() == 0)
        ? Optional.of(new IntegerPolynomial(List.of(quotient)))
        : Optional.empty();
  }

  /**
   * The primitive greatest common divisor of two polynomials that are not zero, read from the
   * digits of the gcd of their values at a large power of two. At a point beyond twice their
   * coefficients, a candidate that divides both is the greatest (Char, Geddes and Gonnet's
   * heuristic).
   */
  public IntegerPolynomial gcd(IntegerPolynomial other, Runnable checkpoint) {
    for (int bits = Math.max(height(), other.height()) + 32; ; bits *= 2) {
      checkpoint.run();
      List<BigInteger> digits = new ArrayList<>();
      for (BigInteger rest = atPowerOfTwo(bits).gcd(other.atPowerOfTwo(bits));
          rest.signum() != 0; ) {
        BigInteger next = rest.add(BigInteger.ONE.shiftLeft(bits - 1)).shiftRight(bits);
        digits.add(rest.subtract(next.shiftLeft(bits)));
        rest = next;
      }
      BigInteger content = digits.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
      IntegerPolynomial candidate = tabulate(digits.size() - 1, k -> digits.get(k).divide(content));
      if (dividedBy(candidate).isPresent() && other.dividedBy(candidate).isPresent()) {
        return candidate;
      }
    }
  }

  /** The bits of the longest coefficient. */
  public int height() {
    return coefficients.stream().mapToInt(BigInteger::bitLength).max().orElse(0);
  }

  /** The quotient by an integer, in balls of the highest precision. */
  public BallPolynomial over(BigInteger divisor) {
    Ball scale = Ball.of(Rational.of(divisor), Ball.MAX_BITS).inverse();
    return BallPolynomial.tabulate(
        degree(), k -> Ball.of(Rational.of(get(k)), Ball.MAX_BITS).times(scale));
  }

  static IntegerPolynomial tabulate(int degree, IntFunction<BigInteger> coefficient) {
    return new IntegerPolynomial(IntStream.rangeClosed(0, degree).mapToObj(coefficient).toList());
  }

  private BigInteger atPowerOfTwo(int bits) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = degree(); k >= 0; k--) {
      sum = sum.shiftLeft(bits).add(get(k));
    }
    return sum;
  }
}
