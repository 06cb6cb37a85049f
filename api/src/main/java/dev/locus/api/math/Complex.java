package dev.locus.api.math;

import dev.locus.api.internal.Numerals;
import java.io.Serializable;

/**
 * A complex number in double precision.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) implements Serializable {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);

  /** Adding zero turns −0 into 0, so that equal numbers are equal values. */
  public Complex {
    re += 0.0;
    im += 0.0;
  }

  /** A real number. */
  public static Complex of(double re) {
    return new Complex(re, 0);
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  /** The quotient, by Smith's method, which does not overflow in the squared modulus. */
  public Complex dividedBy(Complex other) {
    if (Math.abs(other.re) >= Math.abs(other.im)) {
      double ratio = other.im / other.re;
      double scale = other.re + other.im * ratio;
      return new Complex((re + im * ratio) / scale, (im - re * ratio) / scale);
    }
    double ratio = other.re / other.im;
    double scale = other.im + other.re * ratio;
    return new Complex((re * ratio + im) / scale, (im * ratio - re) / scale);
  }

  public Complex negate() {
    return new Complex(-re, -im);
  }

  public Complex conjugate() {
    return new Complex(re, -im);
  }

  /** The square root whose real part is not negative. */
  public Complex sqrt() {
    if (isZero()) {
      return ZERO;
    }
    double large = Math.sqrt(abs() / 2 + Math.abs(re) / 2);
    double small = Math.abs(im) / (2 * large);
    return re >= 0
        ? new Complex(large, Math.copySign(small, im))
        : new Complex(small, Math.copySign(large, im));
  }

  public double abs() {
    return im == 0 ? Math.abs(re) : Math.hypot(re, im);
  }

  /** The number of modulus 1 in the same direction; 1 for zero. */
  public Complex phase() {
    double modulus = abs();
    return modulus == 0 ? ONE : new Complex(re / modulus, im / modulus);
  }

  public boolean isZero() {
    return re == 0 && im == 0;
  }

  public boolean isFinite() {
    return Double.isFinite(re) && Double.isFinite(im);
  }

  /** The text of {@link #toString()}, rounded to a number of significant digits. */
  public String toString(int digits) {
    return Texts.complex(Numerals.rounded(re, digits), Numerals.rounded(im, digits));
  }

  /** {@code 1.5}, {@code -2i} or {@code 1.5-2i}, with all digits. */
  @Override
  public String toString() {
    return Texts.complex(Numerals.exact(re), Numerals.exact(im));
  }
}
