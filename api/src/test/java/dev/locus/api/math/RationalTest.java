package dev.locus.api.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RationalTest {
  @Provide
  Arbitrary<Rational> fractions() {
    Arbitrary<Long> parts =
        Arbitraries.oneOf(Arbitraries.integers().map(Integer::longValue), Arbitraries.longs());
    return Combinators.combine(parts, parts.filter(part -> part != 0)).as(Rational::of);
  }

  @Property(tries = 1000, seed = "1977")
  void shortCutsAgreeWithTheDefinitions(
      @ForAll("fractions") Rational a, @ForAll("fractions") Rational b) {
    BigInteger common = a.denominator().multiply(b.denominator());
    assertThat(a.plus(b))
        .isEqualTo(
            Rational.of(
                a.numerator()
                    .multiply(b.denominator())
                    .add(b.numerator().multiply(a.denominator())),
                common));
    assertThat(a.times(b)).isEqualTo(Rational.of(a.numerator().multiply(b.numerator()), common));
    assertThat(a.numerator().gcd(a.denominator())).isOne();
  }

  @Example
  void readsDecimalsExactly() {
    assertThat(Stream.of("0.1", "-2.5e-3", "1/3", "1.5/0.25").map(Rational::parse))
        .map(Rational::toString)
        .containsExactly("1/10", "-1/400", "1/3", "6");
  }
}
