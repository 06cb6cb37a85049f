package dev.locus.api.roots;

import dev.locus.api.math.Complex;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A complex number with any number of digits.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record DecimalComplex(BigDecimal re, BigDecimal im) {
  public DecimalComplex {
    re = re.stripTrailingZeros();
    im = im.stripTrailingZeros();
  }

  public boolean isReal() {
    return im.signum() == 0;
  }

  /** The nearest floating-point number. */
  public Complex toComplex() {
    return new Complex(re.doubleValue(), im.doubleValue());
  }

  /** The text of {@link #toString()}, rounded to a number of significant digits. */
  public String toString(int digits) {
    MathContext precision = new MathContext(digits);
    return new DecimalComplex(re.round(precision), im.round(precision)).toString();
  }

  /** {@code 1.5}, {@code -2i} or {@code 1.5-2e-9i}, with all digits. */
  @Override
  public String toString() {
    if (isReal()) {
      return text(re);
    }
    return (re.signum() == 0 ? "" : text(re) + (im.signum() > 0 ? "+" : "")) + text(im) + "i";
  }

  private static String text(BigDecimal part) {
    return part.scale() < 0 && part.scale() > -9
        ? part.toPlainString()
        : part.toString().replace("E+", "e").replace('E', 'e');
  }
}
