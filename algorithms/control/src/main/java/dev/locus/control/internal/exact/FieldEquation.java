package dev.locus.control.internal.exact;

import dev.locus.api.systems.Time;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.Field;
import java.util.List;

/**
 * AX + XB = C or, in discrete time, AXB + X = C, over a field.
 *
 * @param lyapunov whether B is Aᴴ or, in discrete time, −Aᴴ
 * @param <T> the entries
 */
record FieldEquation<T>(
    Scalars<T> scalars,
    FieldMatrix<T> a,
    FieldMatrix<T> b,
    FieldMatrix<T> c,
    Time time,
    boolean lyapunov) {
  /**
   * The only solution.
   *
   * @param determinant vanishes for just those values of the parameters that make the equation
   *     singular, where that is defined
   * @param <T> the entries
   */
  record Solution<T>(FieldMatrix<T> x, T determinant) {}

  /** AX + XAᴴ + Q = 0 or AXAᴴ − X + Q = 0. */
  static <T> FieldEquation<T> lyapunov(
      Scalars<T> scalars, FieldMatrix<T> a, FieldMatrix<T> q, Time time) {
    Field<T> field = scalars.field();
    FieldMatrix<T> adjoint = scalars.adjoint(a);
    return time == Time.CONTINUOUS
        ? new FieldEquation<>(scalars, a, adjoint, q.map(field::negate), time, true)
        : new FieldEquation<>(scalars, a, adjoint.map(field::negate), q, time, true);
  }

  Field<T> field() {
    return scalars.field();
  }

  /** Substitutes X, after clearing its denominators so that the sums need no long gcds. */
  boolean isSolvedBy(FieldMatrix<T> x) {
    T denominator = scalars.denominator(List.of(x));
    FieldMatrix<T> cleared = scaled(x, denominator);
    FieldMatrix<T> ax = a.times(cleared);
    return (time == Time.CONTINUOUS ? ax.plus(cleared.times(b)) : ax.times(b).plus(cleared))
        .equals(scaled(c, denominator));
  }

  FieldMatrix<T> scaled(FieldMatrix<T> matrix, T factor) {
    return matrix.map(entry -> field().multiply(entry, factor));
  }
}
