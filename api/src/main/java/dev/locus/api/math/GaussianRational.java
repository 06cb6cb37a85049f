package dev.locus.api.math;

import java.io.Serializable;

/**
 * An exact complex number, an element of Q(i).
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record GaussianRational(Rational re, Rational im) implements Serializable {
  public static final GaussianRational ZERO = of(Rational.ZERO);
  public static final GaussianRational ONE = of(Rational.ONE);
  public static final GaussianRational I = new GaussianRational(Rational.ZERO, Rational.ONE);

  /** A real number. */
  public static GaussianRational of(Rational re) {
    return new GaussianRational(re, Rational.ZERO);
  }

  public GaussianRational plus(GaussianRational other) {
    return new GaussianRational(re.plus(other.re), im.plus(other.im));
  }

  public GaussianRational minus(GaussianRational other) {
    return plus(other.negate());
  }

  public GaussianRational times(GaussianRational other) {
    if (isReal() && other.isReal()) {
      return of(re.times(other.re));
    }
    return new GaussianRational(
        re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
  }

  public GaussianRational dividedBy(GaussianRational other) {
    return times(other.inverse());
  }

  /**
   * The reciprocal.
   *
   * @throws ArithmeticException for zero
   */
  public GaussianRational inverse() {
    return isReal() ? of(re.inverse()) : conjugate().times(of(squaredModulus().inverse()));
  }

  public GaussianRational negate() {
    return new GaussianRational(re.negate(), im.negate());
  }

  public GaussianRational conjugate() {
    return new GaussianRational(re, im.negate());
  }

  public Rational squaredModulus() {
    return re.times(re).plus(im.times(im));
  }

  public boolean isZero() {
    return re.isZero() && im.isZero();
  }

  public boolean isReal() {
    return im.isZero();
  }

  /** The nearest floating-point number. */
  public Complex toComplex() {
    return new Complex(re.doubleValue(), im.doubleValue());
  }

  /** {@code 3/2}, {@code 2+3i} or {@code 1-1/2*i}. */
  @Override
  public String toString() {
    return Texts.complex(re.toString(), im.toString());
  }
}
