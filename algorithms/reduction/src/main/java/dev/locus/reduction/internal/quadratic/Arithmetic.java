package dev.locus.reduction.internal.quadratic;

import dev.locus.api.math.Complex;
import dev.locus.reduction.internal.ball.Ball;

/**
 * Complex floating point beyond doubles. It promises no bounds on its errors.
 *
 * @param <T> the numbers
 */
interface Arithmetic<T> {
  /** The arithmetic of the centres of balls. */
  static Arithmetic<Ball> withBits(int bits) {
    return new Centres(bits);
  }

  int bits();

  T of(Ball value);

  T of(double value);

  /** The value as a ball of radius 0. */
  Ball toBall(T value);

  /** a − bc. */
  T minusProduct(T a, T b, T c);

  T minus(T a, T b);

  T times(T a, T b);

  T inverse(T a);

  /** |re| + |im|, roughly. */
  double size(T a);

  /** The arithmetic of the centres of balls. */
  record Centres(int bits) implements Arithmetic<Ball> {
    @Override
    public Ball of(Ball value) {
      return value.withBits(bits).centre();
    }

    @Override
    public Ball of(double value) {
      return of(Ball.of(value));
    }

    @Override
    public Ball toBall(Ball value) {
      return value;
    }

    @Override
    public Ball minusProduct(Ball a, Ball b, Ball c) {
      return a.minus(b.times(c)).centre();
    }

    @Override
    public Ball minus(Ball a, Ball b) {
      return a.minus(b).centre();
    }

    @Override
    public Ball times(Ball a, Ball b) {
      return a.times(b).centre();
    }

    @Override
    public Ball inverse(Ball a) {
      return a.inverse().centre();
    }

    @Override
    public double size(Ball a) {
      Complex rounded = a.toComplex();
      return Math.abs(rounded.re()) + Math.abs(rounded.im());
    }
  }
}
