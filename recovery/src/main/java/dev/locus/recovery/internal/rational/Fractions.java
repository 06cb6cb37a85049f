package dev.locus.recovery.internal.rational;

import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rounds points to short fractions, and clears denominators. */
final class Fractions {
  private static final int MAX_DIGITS = 17;

  private Fractions() {}

  /**
   * Ever closer roundings of the points. For each number of digits, counted from a variable's
   * largest value, come the simplest fractions if they are no longer, and then the decimals.
   */
  static Stream<List<List<GaussianRational>>> roundings(List<List<Complex>> points) {
    int[] magnitudes =
        IntStream.range(0, points.get(0).size())
            .map(
                i ->
                    (int)
                        Math.floor(
                            Math.log10(
                                points.stream()
                                    .mapToDouble(p -> p.get(i).abs())
                                    .reduce(Double.MIN_NORMAL, Math::max))))
            .toArray();
    return IntStream.rangeClosed(1, MAX_DIGITS)
        .boxed()
        .flatMap(
            digits -> {
              List<List<GaussianRational>> decimals =
                  round(
                      points,
                      (x, i) ->
                          Rational.of(
                              new BigDecimal(x)
                                  .setScale(digits - 1 - magnitudes[i], RoundingMode.HALF_EVEN)));
              List<List<GaussianRational>> simplest =
                  round(
                      points,
                      (x, i) -> convergent(x, Math.pow(10, magnitudes[i] + 1 - digits) / 2));
              return length(simplest) < length(decimals)
                  ? Stream.of(simplest, decimals)
                  : Stream.of(decimals);
            });
  }

  static BigInteger commonDenominator(Stream<GaussianRational> numbers) {
    return numbers
        .flatMap(z -> Stream.of(z.re().denominator(), z.im().denominator()))
        .distinct()
        .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(b.gcd(a.mod(b)))));
  }

  /** A number times a multiple of its denominators. */
  static GaussianRational wholeMultiple(GaussianRational z, BigInteger factor) {
    UnaryOperator<Rational> whole =
        x -> Rational.of(x.numerator().multiply(factor.divide(x.denominator())));
    return new GaussianRational(whole.apply(z.re()), whole.apply(z.im()));
  }

  private static int length(List<List<GaussianRational>> points) {
    return commonDenominator(points.stream().flatMap(List::stream)).bitLength();
  }

  private static List<List<GaussianRational>> round(
      List<List<Complex>> points, BiFunction<Double, Integer, Rational> rounding) {
    return points.stream()
        .map(
            p ->
                IntStream.range(0, p.size())
                    .mapToObj(
                        i ->
                            new GaussianRational(
                                rounding.apply(p.get(i).re(), i), rounding.apply(p.get(i).im(), i)))
                    .toList())
        .toList();
  }

  /** The first convergent of the continued fraction that is within a tolerance. */
  private static Rational convergent(double x, double tolerance) {
    Rational exact = Rational.of(new BigDecimal(Math.abs(x)));
    BigInteger[] rest = {exact.numerator(), exact.denominator()};
    BigInteger[] numerators = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[] denominators = {BigInteger.ONE, BigInteger.ZERO};
    while (true) {
      BigInteger[] division = rest[0].divideAndRemainder(rest[1]);
      rest = new BigInteger[] {rest[1], division[1]};
      numerators =
          new BigInteger[] {numerators[1], numerators[0].add(division[0].multiply(numerators[1]))};
      denominators =
          new BigInteger[] {
            denominators[1], denominators[0].add(division[0].multiply(denominators[1]))
          };
      if (division[1].signum() == 0
          || Math.abs(numerators[1].doubleValue() / denominators[1].doubleValue() - Math.abs(x))
              <= tolerance) {
        return Rational.inLowestTerms(
            x < 0 ? numerators[1].negate() : numerators[1], denominators[1]);
      }
    }
  }
}
