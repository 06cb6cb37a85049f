package dev.locus.control.internal.exact;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.api.systems.MatrixValue;
import dev.locus.exact.internal.integer.FractionMatrix;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Function;

/** Rounds a matrix whose error is known to decimals with a number of significant digits. */
record DecimalRounding(int digits, Context context) {
  /** The decimals, none further than the bound from the true entry. */
  record Rounded(MatrixValue value, BigDecimal errorBound) {}

  /**
   * Rounds a matrix that is within 2 to the given power of the true one. A part that may be zero
   * becomes zero.
   */
  Rounded round(FractionMatrix matrix, int errorExponent) {
    MathContext upwards = new MathContext(2, RoundingMode.UP);
    // The extra per cent outweighs the rounding error of the power.
    BigDecimal error =
        errorExponent < FractionMatrix.ZERO_EXPONENT / 2
            ? BigDecimal.ZERO
            : BigDecimal.valueOf(2)
                .pow(errorExponent, MathContext.DECIMAL64)
                .multiply(new BigDecimal("1.01"), upwards);
    BigDecimal denominator = new BigDecimal(matrix.denominator());
    BigDecimal noise = error.multiply(denominator);
    BigDecimal[] largest = {BigDecimal.ZERO};
    Function<BigInteger, Rational> part =
        numerator -> {
          context.checkpoint();
          BigDecimal exact = new BigDecimal(numerator);
          BigDecimal rounded =
              exact.abs().compareTo(noise) <= 0
                  ? BigDecimal.ZERO
                  : exact.divide(denominator, new MathContext(digits, RoundingMode.HALF_EVEN));
          largest[0] =
              largest[0].max(
                  rounded.multiply(denominator).subtract(exact).abs().divide(denominator, upwards));
          return Rational.of(rounded);
        };
    MatrixValue value =
        MatrixValue.ofExact(
            matrix.rows(),
            matrix.columns(),
            (i, j) ->
                new GaussianRational(part.apply(matrix.re(i, j)), part.apply(matrix.im(i, j))));
    return new Rounded(
        value,
        error
            .add(largest[0].multiply(BigDecimal.valueOf(matrix.isReal() ? 1 : 2)), upwards)
            .stripTrailingZeros());
  }
}
