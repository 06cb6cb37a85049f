package dev.locus.exact.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.BadInputException;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Polynomial;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import dev.locus.testkit.Generators;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolynomialReaderTest {
  private static final PolynomialRing<GaussianRational> RING =
      new PolynomialRing<>(Fields.GAUSSIAN_RATIONALS, List.of("x", "y", "flow `rate`"));
  private static final PolynomialReader<GaussianRational> READER = new PolynomialReader<>(RING);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x/2 - 0.1|1/2*x - 1/10",
        "(x + y)**2|x^2 + 2*x*y + y^2",
        "-x^2|-x^2",
        "2^-2*y = 1e1|1/4*y - 10",
        "2^3^2|512",
        "(1 + 2*I)*x - 3i|(1+2i)*x - 3i",
        "x - x|0",
        "1/2/3|1/6"
      })
  void meansWhatTheUserMeant(String text, String expected) {
    assertThat(READER.read(text)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2x|write * for a product) at character 2",
        "x +|the text ends at character 4",
        "x + w|unknown variable 'w'",
        "1/x|numbers only",
        "1/(x-x)|division by zero",
        "x^(1/2)|must be an integer",
        "(x+y+1)^9999|limit",
        "(9^9999)^9999|limit",
        "sin(x)|function 'sin'",
        "1e999999999|limit"
      })
  void pointsAtTheFault(String text, String cause) {
    assertThatThrownBy(() -> READER.read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void deepNestingMeetsALimit() {
    assertThatThrownBy(() -> READER.read("(".repeat(100_000))).hasMessageContaining("limit of 200");
  }

  @Provide
  Arbitrary<Polynomial<GaussianRational>> polynomials() {
    return Combinators.combine(
            Generators.monomials(3, 3), Generators.rationals(5), Generators.rationals(2))
        .as((m, re, im) -> new Polynomial.Term<>(m, new GaussianRational(re, im)))
        .list()
        .ofMaxSize(6)
        .map(terms -> RING.sum(terms.stream()));
  }

  @Property
  void readsWhatPolynomialsPrint(@ForAll("polynomials") Polynomial<GaussianRational> polynomial) {
    assertThat(READER.read(polynomial.toString())).isEqualTo(polynomial);
  }
}
