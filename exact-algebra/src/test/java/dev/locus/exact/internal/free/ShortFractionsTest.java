package dev.locus.exact.internal.free;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.math.Rational;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ShortFractionsTest {
  @Property(tries = 1000)
  void agreesWithPlainArithmetic(@ForAll("fractions") Rational a, @ForAll("fractions") Rational b) {
    assertThat(ShortFractions.FIELD.add(a, b)).isEqualTo(a.plus(b));
    assertThat(ShortFractions.FIELD.multiply(a, b)).isEqualTo(a.times(b));
  }

  @Provide
  Arbitrary<Rational> fractions() {
    Arbitrary<Long> part =
        Arbitraries.oneOf(
            Arbitraries.longs().between(1, 12),
            Arbitraries.longs().between((1L << 31) - 3, (1L << 31) + 2));
    return Combinators.combine(Arbitraries.longs().between(-1, 1), part, part)
        .as((sign, above, below) -> Rational.of(sign * above, below));
  }
}
