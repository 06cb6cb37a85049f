package dev.locus.testkit;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Rational;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Random values for properties. */
public final class Generators {
  private enum Structure {
    DENSE,
    SMALL_INTEGERS,
    SPARSE,
    RANK_ONE,
    TINY,
    HUGE
  }

  private Generators() {}

  /** Real and complex matrices, tall, wide and empty, among them singular and badly scaled ones. */
  public static Arbitrary<Matrix> matrices(int maxSize) {
    Arbitrary<Integer> size = Arbitraries.integers().between(0, maxSize);
    return Combinators.combine(size, size).flatAs(Generators::matrices);
  }

  /** Matrices of one shape, of the same kinds as {@link #matrices(int)}. */
  public static Arbitrary<Matrix> matrices(int rows, int columns) {
    return Combinators.combine(
            Arbitraries.of(Structure.class), Arbitraries.of(false, true), Arbitraries.longs())
        .as(
            (structure, complex, seed) ->
                matrix(rows, columns, structure, complex, new Random(seed)));
  }

  /** Square matrices, of the same kinds as {@link #matrices(int)}. */
  public static Arbitrary<Matrix> squareMatrices(int maxSize) {
    return Arbitraries.integers().between(0, maxSize).flatMap(n -> matrices(n, n));
  }

  /** A matrix with independent standard normal parts. */
  public static Matrix gaussian(int rows, int columns, boolean complex, Random random) {
    return matrix(rows, columns, Structure.DENSE, complex, random);
  }

  /** Terms in this many variables. */
  public static Arbitrary<Monomial> monomials(int variables, int maxExponent) {
    return Arbitraries.integers()
        .between(0, maxExponent)
        .array(int[].class)
        .ofSize(variables)
        .map(Monomial::of);
  }

  /** Fractions with numerator and denominator up to the bound. */
  public static Arbitrary<Rational> rationals(long bound) {
    return Combinators.combine(
            Arbitraries.longs().between(-bound, bound), Arbitraries.longs().between(1, bound))
        .as((numerator, denominator) -> Rational.of(numerator, denominator));
  }

  private static Matrix matrix(
      int rows, int columns, Structure structure, boolean complex, Random random) {
    Matrix.RealEntries part =
        (i, j) ->
            switch (structure) {
              case DENSE -> random.nextGaussian();
              case SMALL_INTEGERS -> random.nextInt(3) - 1;
              case SPARSE -> random.nextInt(5) == 0 ? random.nextGaussian() : 0;
              case RANK_ONE -> (i - 1.5) * (j + 1);
              case TINY -> 1e-100 * random.nextGaussian();
              case HUGE -> 1e100 * random.nextGaussian();
            };
    return complex
        ? Matrix.complex(rows, columns, (i, j) -> new Complex(part.at(i, j), part.at(i, j)))
        : Matrix.real(rows, columns, part);
  }
}
