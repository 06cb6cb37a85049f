package dev.locus.exact.internal.ring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.exact.internal.parse.RationalFunctionReader;
import dev.locus.exact.internal.ring.RationalFunctions.Element;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class RationalFunctionsTest {
  private final RationalFunctions field = RationalFunctions.complex(List.of("a", "b"));
  private final RationalFunctionReader reader = new RationalFunctionReader(field);

  @Test
  void printsInLowestTerms() {
    assertThat(reader.read("(a^2 - b^2)/(2*a - 2*b)")).hasToString("(a + b)/2");
    assertThat(reader.read("1/a + 1/(-b)")).hasToString("(-a + b)/(a*b)");
    assertThat(reader.read("0.5*a/b^2")).hasToString("a/(2*b^2)");
    assertThat(reader.read("-6*a/(4*a)")).hasToString("-3/2");
    assertThat(reader.read("1/(a + i)")).hasToString("(a - 1i)/(a^2 + 1)");
    assertThat(reader.read("a/b - a/b")).isEqualTo(field.zero());
  }

  @Test
  void factorsAreIrreducibleAndDistinct() {
    assertThat(field.factors(reader.read("-4*a^2*(a^2 - b^2)/(b + 1)")))
        .map(Element::toString)
        .containsExactlyInAnyOrder("a", "a - b", "a + b");
  }

  @Test
  void refusesDivisionByZeroAndHugePowers() {
    assertThatThrownBy(() -> reader.read("1/(a - a)")).hasMessageContaining("division by zero");
    assertThatThrownBy(() -> reader.read("(a^1000)^1000")).hasMessageContaining("limit");
  }

  @Property(tries = 40)
  void obeysTheFieldLaws(
      @ForAll("elements") Element x, @ForAll("elements") Element y, @ForAll("elements") Element z) {
    assertThat(field.multiply(x, field.add(y, z)))
        .isEqualTo(field.add(field.multiply(x, y), field.multiply(z, x)));
    assertThat(field.subtract(field.add(x, y), y)).isEqualTo(x).hasSameHashCodeAs(x);
    assertThat(field.divide(field.multiply(x, y), y)).isEqualTo(x);
    assertThat(reader.read(x.toString())).isEqualTo(x);
    assertThat(field.valueOf(x.toFunction())).isEqualTo(x);
  }

  @Provide
  Arbitrary<Element> elements() {
    return Arbitraries.of(
            "a", "-b", "2", "-3", "(a - b)", "(2*a + 2)", "(1 - a*b)", "(a + 2i)", "i")
        .list()
        .ofSize(4)
        .map(f -> reader.read(f.get(0) + "*" + f.get(1) + "/" + f.get(2) + "/" + f.get(3)));
  }
}
