package dev.locus.exact.internal.ring;

import dev.locus.api.math.Rational;
import java.util.Optional;

/**
 * A ring in which every element but zero has an inverse.
 *
 * @param <T> the elements
 */
public interface Field<T> extends Ring<T> {
  /**
   * The reciprocal.
   *
   * @throws ArithmeticException for zero
   */
  T inverse(T a);

  /**
   * The image of a fraction.
   *
   * @throws ArithmeticException if the characteristic divides its denominator
   */
  T valueOf(Rational fraction);

  /** The element that users write as {@code i}, if the field has one. */
  default Optional<T> imaginaryUnit() {
    return Optional.empty();
  }

  default T divide(T a, T b) {
    return multiply(a, inverse(b));
  }
}
