package dev.locus.exact.internal.ring;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Rational;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The fields of characteristic zero. */
public final class Fields {
  /** Q. */
  public static final Field<Rational> RATIONALS =
      new Operations<>(
          Rational.ZERO,
          Rational.ONE,
          Optional.empty(),
          Rational::plus,
          Rational::negate,
          Rational::times,
          Rational::inverse,
          fraction -> fraction);

  /** Q(i). */
  public static final Field<GaussianRational> GAUSSIAN_RATIONALS =
      new Operations<>(
          GaussianRational.ZERO,
          GaussianRational.ONE,
          Optional.of(GaussianRational.I),
          GaussianRational::plus,
          GaussianRational::negate,
          GaussianRational::times,
          GaussianRational::inverse,
          GaussianRational::of);

  private Fields() {}

  private record Operations<T>(
      T zero,
      T one,
      Optional<T> imaginaryUnit,
      BinaryOperator<T> sum,
      UnaryOperator<T> opposite,
      BinaryOperator<T> product,
      UnaryOperator<T> reciprocal,
      Function<Rational, T> image)
      implements Field<T> {
    @Override
    public T add(T a, T b) {
      return sum.apply(a, b);
    }

    @Override
    public T negate(T a) {
      return opposite.apply(a);
    }

    @Override
    public T multiply(T a, T b) {
      return product.apply(a, b);
    }

    @Override
    public T inverse(T a) {
      return reciprocal.apply(a);
    }

    @Override
    public T valueOf(Rational fraction) {
      return image.apply(fraction);
    }
  }
}
