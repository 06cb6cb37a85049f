package dev.locus.exact.internal.ring;

/**
 * A commutative ring of immutable values, which are equal exactly when {@code equals} says so.
 *
 * @param <T> the elements
 */
public interface Ring<T> {
  T zero();

  T one();

  T add(T a, T b);

  T negate(T a);

  T multiply(T a, T b);

  default T subtract(T a, T b) {
    return add(a, negate(b));
  }

  default boolean isZero(T a) {
    return zero().equals(a);
  }

  /** A power with an exponent that is not negative. */
  default T power(T base, int exponent) {
    T result = one();
    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
      result = multiply(result, result);
      if ((exponent & bit) != 0) {
        result = multiply(result, base);
      }
    }
    return result;
  }
}
