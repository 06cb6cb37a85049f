package dev.locus.exact.internal.integer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.testkit.BareContext;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Each tuned routine against {@link BigInteger}'s own. */
class LongIntegersTest {
  private final Context context = new BareContext();

  private static BigInteger signed(int bits, Random random) {
    BigInteger size =
        switch (random.nextInt(6)) {
          case 0 -> BigInteger.ONE.shiftLeft(bits);
          case 1 ->
              BigInteger.TEN.pow(bits * 3 / 10).subtract(BigInteger.valueOf(random.nextInt(2)));
          case 2 -> new BigInteger(random.nextInt(bits + 1), random);
          default -> new BigInteger(bits, random);
        };
    return random.nextBoolean() ? size : size.negate();
  }

  @Property(tries = 100)
  void gcdsAndDecimalsAgree(
      @ForAll @IntRange(max = 6000) int bits,
      @ForAll @IntRange(max = 800) int shared,
      @ForAll long seed) {
    Random random = new Random(seed);
    BigInteger factor = signed(shared, random);
    BigInteger a = signed(bits, random).multiply(factor);
    BigInteger b = signed(bits, random).multiply(factor);
    assertThat(Lehmer.gcd(a, b)).isEqualTo(a.gcd(b));
    assertThat(new Decimals(a.bitLength() + shared).text(a)).isEqualTo(a.toString());
    assertThat(new Decimals(b.bitLength()).text(b)).isEqualTo(b.toString());
  }

  @Property(tries = 60)
  void productsAgree(
      @ForAll @IntRange(min = 1, max = 9) int n,
      @ForAll @IntRange(max = 170) int small,
      @ForAll @IntRange(min = 480, max = 700) int large,
      @ForAll long seed) {
    Random random = new Random(seed);
    BigInteger[][] a = new BigInteger[n][n];
    BigInteger[][] b = new BigInteger[n][n];
    for (int i = 0; i < n; i++) {
      Arrays.setAll(a[i], j -> signed(small, random));
      Arrays.setAll(b[i], j -> signed(large, random));
    }
    assertThat(IntegerProducts.multiply(a, b, context))
        .isDeepEqualTo(IntegerProducts.plain(a, b, context));
    assertThat(IntegerProducts.multiply(b, a, context))
        .isDeepEqualTo(IntegerProducts.plain(b, a, context));
  }

  @Property(tries = 40)
  void lowestTermsAgree(
      @ForAll @IntRange(max = 600) int bits,
      @ForAll @IntRange(max = 150) int count,
      @ForAll long seed) {
    Random random = new Random(seed);
    BigInteger denominator =
        signed(bits, random).abs().add(BigInteger.ONE).multiply(BigInteger.valueOf(720720));
    List<BigInteger> numerators =
        Stream.generate(() -> signed(random.nextInt(2 * bits + 2), random)).limit(count).toList();
    assertThat(LowestTerms.of(numerators, denominator, context))
        .isEqualTo(
            numerators.stream().map(numerator -> Rational.of(numerator, denominator)).toList());
  }

  @Test
  void definitenessTurnsOnTheLastBit() {
    BigInteger large = BigInteger.TEN.pow(100);
    for (int corner = -1; corner <= 1; corner++) {
      // The determinant is the corner, since the off-diagonal entry has the squared modulus
      // 25·10²⁰⁰.
      BigInteger[][] re = {
        {BigInteger.ONE, large.multiply(BigInteger.valueOf(3))},
        {
          large.multiply(BigInteger.valueOf(3)),
          large.pow(2).multiply(BigInteger.valueOf(25)).add(BigInteger.valueOf(corner))
        }
      };
      FractionMatrix m =
          FractionMatrix.of(
              2,
              2,
              (i, j) -> re[i][j],
              (i, j) -> large.multiply(BigInteger.valueOf(4L * (i - j))),
              BigInteger.TEN);
      assertThat(Definiteness.isPositive(m, context)).isEqualTo(corner > 0);
    }
  }
}
