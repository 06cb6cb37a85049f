package dev.locus.behaviours.internal.conditions;

import dev.locus.api.behaviours.Observation;
import dev.locus.api.math.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The coefficients of a linear form, shared by all its shifts. They are not all zero. */
public final class Form {
  /** Up to 2⁷ products of a 16-bit coefficient and a 39-bit value add up within a long. */
  private static final int MAX_TERMS = 1 << 7;

  private static final int COEFFICIENT_BITS = 16;
  private static final int VALUE_BITS = 39;

  private final List<Rational> coefficients;

  /** A multiple of the coefficients in short integers; empty if there is none. */
  private final long[] integers;

  private double[] direction = new double[0];
  private Rational inverseLength = Rational.ONE;

  public Form(List<Rational> coefficients) {
    this.coefficients = List.copyOf(coefficients);
    this.integers = shortMultiple(coefficients);
  }

  public List<Rational> coefficients() {
    return coefficients;
  }

  /** The coefficients scaled to length 1, which nobody may change. */
  public double[] direction() {
    if (direction.length == 0) {
      Rational scale =
          coefficients.stream()
              .map(Rational::abs)
              .max(Comparator.naturalOrder())
              .orElseThrow()
              .inverse();
      double[] scaled =
          coefficients.stream().mapToDouble(c -> c.times(scale).doubleValue()).toArray();
      double length = Math.sqrt(Arrays.stream(scaled).map(c -> c * c).sum());
      direction = Arrays.stream(scaled).map(c -> c / length).toArray();
      inverseLength = scale.times(Rational.of(new BigDecimal(1 / length)));
    }
    return direction;
  }

  /**
   * The exact value on some cells of an observation, of which it takes one for each coefficient.
   */
  public Residual on(Observation data, int[] cells) {
    int q = data.components();
    Residual sum = new Residual();
    for (int k = 0; k < coefficients.size(); k++) {
      sum.addProduct(coefficients.get(k), data.value(cells[k] / q, cells[k] % q));
    }
    return sum;
  }

  /**
   * Whether the value on these cells is zero. Over Q, short integers are summed without allocating.
   */
  public boolean vanishesOn(Observation data, int[] cells, long characteristic) {
    if (characteristic != 0 || integers.length == 0) {
      return on(data, cells).isZero(characteristic);
    }
    int q = data.components();
    long sum = 0;
    for (int k = 0; k < integers.length; k++) {
      Rational value = data.value(cells[k] / q, cells[k] % q);
      if (!value.isInteger() || value.numerator().bitLength() > VALUE_BITS) {
        return on(data, cells).isZero(0);
      }
      sum += integers[k] * value.numerator().longValue();
    }
    return sum == 0;
  }

  /** The value of the {@link #direction} on these cells, rounded only at the end. */
  public double normalised(Observation data, int[] cells) {
    direction();
    return on(data, cells).timesRounded(inverseLength);
  }

  private static long[] shortMultiple(List<Rational> coefficients) {
    if (coefficients.size() > MAX_TERMS
        || coefficients.stream().anyMatch(c -> c.denominator().bitLength() > COEFFICIENT_BITS)) {
      return new long[0];
    }
    Rational scale =
        Rational.of(
            coefficients.stream()
                .map(Rational::denominator)
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b))));
    List<BigInteger> scaled = coefficients.stream().map(c -> c.times(scale).numerator()).toList();
    return scaled.stream().allMatch(c -> c.bitLength() <= COEFFICIENT_BITS)
        ? scaled.stream().mapToLong(BigInteger::longValue).toArray()
        : new long[0];
  }
}
