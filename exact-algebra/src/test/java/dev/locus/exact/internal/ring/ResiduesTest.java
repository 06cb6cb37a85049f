package dev.locus.exact.internal.ring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.math.Rational;
import dev.locus.testkit.Generators;
import java.math.BigInteger;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ResiduesTest {
  @Provide
  Arbitrary<Rational> fractions() {
    return Generators.rationals(1_000_000_000L);
  }

  @Property
  void twoPrimesBringAFractionBack(@ForAll("fractions") Rational fraction) {
    long[] primes = Residues.primesBelow(1L << 31).limit(2).toArray();
    assertThat(primes).containsExactly(2147483647L, 2147483629L);
    BigInteger first = BigInteger.valueOf(primes[0]);
    BigInteger joined =
        Residues.combine(
            BigInteger.valueOf(Residues.of(fraction, primes[0])),
            first,
            Residues.of(fraction, primes[1]),
            primes[1],
            Residues.inverse(primes[0] % primes[1], primes[1]));
    assertThat(Residues.reconstruct(joined, first.multiply(BigInteger.valueOf(primes[1]))))
        .contains(fraction);
  }

  @Property
  void reductionRespectsArithmetic(
      @ForAll("fractions") Rational a, @ForAll("fractions") Rational b) {
    PrimeField field = new PrimeField(Integer.MAX_VALUE);
    assertThat(field.valueOf(a.times(b).minus(a)))
        .isEqualTo(
            field.subtract(field.multiply(field.valueOf(a), field.valueOf(b)), field.valueOf(a)));
  }

  @Property
  void sumsAndProductsStayInLowestTerms(
      @ForAll("fractions") Rational a, @ForAll("fractions") Rational b) {
    BigInteger denominator = a.denominator().multiply(b.denominator());
    assertThat(a.plus(b))
        .isEqualTo(
            Rational.of(
                a.numerator()
                    .multiply(b.denominator())
                    .add(b.numerator().multiply(a.denominator())),
                denominator));
    assertThat(a.times(b))
        .isEqualTo(Rational.of(a.numerator().multiply(b.numerator()), denominator));
    assertThat(a.minus(a)).isEqualTo(Rational.ZERO);
    assertThat(a.doubleValue())
        .isEqualTo(a.numerator().doubleValue() / a.denominator().doubleValue());
  }
}
