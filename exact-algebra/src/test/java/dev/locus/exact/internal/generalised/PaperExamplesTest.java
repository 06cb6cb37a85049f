package dev.locus.exact.internal.generalised;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.parse.PolynomialReader;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Examples 2.1, 2.4, 3.1 and 3.2 of Pauer and Zampieri. */
class PaperExamplesTest {
  private final FreeModule<Rational> module =
      new FreeModule<>(Fields.RATIONALS, new BoxOrder(1, 1), Effort.unlimited());
  private final Divisor<Rational> f = module.divisor(vector("x1^2 + 2*x1*x2"));
  private final Divisor<Rational> g = module.divisor(vector("x1*x2^2 + x2"));
  private final Divisor<Rational> h = module.divisor(vector("x1*x2 + 2*x2^2"));

  @Test
  void theMonoidOfExample21HasThreeGenerators() {
    Inequalities cone =
        Inequalities.ofRays(List.of(Monomial.of(2, 1), Monomial.of(1, 2)), Effort.unlimited());
    assertThat(HilbertBasis.minimalPoints(cone, new long[] {1, 0, 0, 0}, Effort.unlimited()))
        .containsExactlyInAnyOrder(Monomial.of(1, 1), Monomial.of(2, 1), Monomial.of(1, 2));
  }

  @Test
  void leadingTermsDependOnTheCone() {
    assertThat(f.leads())
        .extracting(lead -> lead.term().monomial())
        .containsExactly(Monomial.of(2, 0), Monomial.of(1, 1));
    assertThat(f.leads())
        .extracting(Divisor.Lead::coefficient)
        .containsExactly(Rational.ONE, Rational.of(2));
    assertThat(multipliers(f, 0)).containsExactlyInAnyOrder(Monomial.of(0, 0), Monomial.of(0, 1));
    assertThat(multipliers(f, 1)).containsExactly(Monomial.of(0, 2));
    assertThat(multipliers(g, 0)).containsExactly(Monomial.of(1, 0));
    assertThat(multipliers(g, 1)).containsExactlyInAnyOrder(Monomial.of(0, 0), Monomial.of(1, 0));
    assertThat(multipliers(h, 0)).containsExactly(Monomial.of(1, 0));
    assertThat(multipliers(h, 1)).containsExactly(Monomial.of(0, 0));
  }

  @Test
  void remaindersAreThoseOfExample31() {
    assertThat(module.remainder(vector("2*x1^2*x2^3 - x1^2*x2"), List.of(f, g))).isEmpty();
    NavigableMap<ModuleTerm, Rational> remainder =
        module.remainder(vector("x1^2*x2^2 - 2*x2^2"), List.of(f, g));
    assertThat(remainder).isEqualTo(vector("-x1*x2 - 2*x2^2"));
    assertThat(remainder.lastKey().monomial()).isEqualTo(Monomial.of(0, 2));
  }

  @Test
  void theSetsRAreThoseOfExample32() {
    assertThat(common(f, g, 0)).containsExactly(Monomial.of(3, 2));
    assertThat(common(f, g, 1)).containsExactly(Monomial.of(1, 3));
    assertThat(common(f, h, 0)).containsExactly(Monomial.of(2, 1));
    assertThat(common(f, h, 1)).containsExactly(Monomial.of(1, 3));
    assertThat(common(g, h, 0)).containsExactly(Monomial.of(3, 2));
    assertThat(common(g, h, 1)).containsExactly(Monomial.of(1, 3));
  }

  @Test
  void theBasisIsThatOfExample32() {
    assertThat(
            GeneralisedBuchberger.reduced(
                module, GeneralisedBuchberger.basis(module, List.of(f.vector(), g.vector()))))
        .extracting(Divisor::vector)
        .containsExactly(vector("x2^2 + x1*x2/2"), g.vector(), f.vector());
  }

  private static List<Monomial> multipliers(Divisor<Rational> divisor, int cone) {
    Divisor.Lead<Rational> lead = divisor.leads().get(cone);
    return lead.region().generators().stream()
        .map(term -> term.dividedBy(lead.term().monomial()))
        .toList();
  }

  private static List<Monomial> common(Divisor<Rational> a, Divisor<Rational> b, int cone) {
    return a.leads().get(cone).region().meet(b.leads().get(cone).region()).generators();
  }

  private static Map<ModuleTerm, Rational> vector(String text) {
    return new PolynomialReader<>(new PolynomialRing<>(Fields.RATIONALS, List.of("x1", "x2")))
        .read(text).terms().stream()
            .collect(
                Collectors.toMap(
                    term -> new ModuleTerm(term.monomial(), 0), Polynomial.Term::coefficient));
  }
}
