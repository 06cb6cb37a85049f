package dev.locus.recovery.internal.rational;

import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A power of ten for each variable, in which its values are near 1. In a table's own units the
 * constant terms can outweigh all others, and the closest basis then has points far from the data.
 *
 * @param sizes the substitution is xᵢ = sizeᵢ·yᵢ
 */
record Units(List<Rational> sizes) {
  /** Variables whose values reach into this range are left alone. */
  private static final double SMALLEST = 0.01;

  private static final double LARGEST = 20;

  /** A relative commutator this large shows that a small variable was only noise around zero. */
  private static final double NOISE = 0.3;

  static Units none(int variables) {
    return new Units(Collections.nCopies(variables, Rational.ONE));
  }

  /** The units that the spectral radii of the multiplication matrices suggest. */
  static Units of(Prebasis input, LinearAlgebra algebra, Context context) {
    List<Rational> sizes = new ArrayList<>();
    for (Matrix matrix : input.multiplicationMatrices()) {
      context.checkpoint();
      double radius =
          algebra.eigen(matrix).values().stream().mapToDouble(Complex::abs).max().orElseThrow();
      boolean unusual =
          radius > 0 && Double.isFinite(radius) && (radius < SMALLEST || radius > LARGEST);
      sizes.add(
          unusual
              ? Rational.of(BigDecimal.ONE.scaleByPowerOfTen((int) Math.round(Math.log10(radius))))
              : Rational.ONE);
    }
    Units largeOnly =
        new Units(
            sizes.stream()
                .map(size -> size.compareTo(Rational.ONE) < 0 ? Rational.ONE : size)
                .toList());
    Prebasis scaled = input.inUnits(sizes);
    Matrix coefficients = scaled.coefficients();
    if (!coefficients.isFinite() || !input.inUnits(largeOnly.sizes).coefficients().isFinite()) {
      return none(sizes.size());
    }
    return largeOnly.sizes.equals(sizes)
            || scaled.commutator(algebra, context)
                < NOISE * Interpolation.largestColumn(coefficients)
        ? new Units(sizes)
        : largeOnly;
  }

  /** A point of the user's, in these units. */
  List<Complex> inward(List<Complex> point) {
    return IntStream.range(0, sizes.size())
        .mapToObj(i -> point.get(i).times(sizes.get(i).inverse().doubleValue()))
        .toList();
  }

  /** A point in these units, in the user's. */
  List<GaussianRational> outward(List<GaussianRational> point) {
    return IntStream.range(0, sizes.size())
        .mapToObj(i -> point.get(i).times(GaussianRational.of(sizes.get(i))))
        .toList();
  }
}
