package dev.locus.exact.internal.border;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.modular.WordPrime;
import dev.locus.exact.internal.order.StandardOrders;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import dev.locus.testkit.BareContext;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class BuchbergerMoellerTest {
  private static final List<String> NAMES = List.of("x", "y", "z");

  private static GaussianRational number(Random random, boolean complex) {
    return new GaussianRational(
        Rational.of(random.nextInt(-2, 3), random.nextInt(1, 3)),
        Rational.of(complex ? random.nextInt(2) : 0, 3));
  }

  private static PolynomialRing<GaussianRational> ring(boolean lex) {
    return new PolynomialRing<>(
        Fields.GAUSSIAN_RATIONALS,
        NAMES,
        (lex ? StandardOrders.LEX : StandardOrders.DEGREVLEX).onTerms("", 3));
  }

  private static List<List<GaussianRational>> points(Random random, boolean complex) {
    return Stream.generate(() -> Stream.generate(() -> number(random, complex)).limit(3).toList())
        .limit(random.nextInt(1, 12))
        .toList();
  }

  @Property
  void agreesWithEliminationOverTheField(
      @ForAll long seed, @ForAll boolean complex, @ForAll boolean lex) {
    PolynomialRing<GaussianRational> ring = ring(lex);
    List<List<GaussianRational>> points = points(new Random(seed), complex);
    BorderBasis basis = new BuchbergerMoeller(points, ring, new BareContext()).basis();
    List<Monomial> terms =
        Stream.concat(
                basis.orderIdeal().stream(),
                BorderBasis.border(basis.orderIdeal(), ring.order()).stream())
            .sorted(ring.order())
            .toList();
    FieldMatrix<GaussianRational> values =
        FieldMatrix.of(
            ring.field(),
            points.size(),
            terms.size(),
            (i, j) -> ring.evaluate(ring.term(terms.get(j), GaussianRational.ONE), points.get(i)));
    FieldMatrix<GaussianRational> kernel = values.kernel(() -> {});
    assertThat(basis.polynomials())
        .isEqualTo(
            kernel.toRows().stream()
                .map(
                    row ->
                        ring.sum(
                            IntStream.range(0, terms.size())
                                .mapToObj(j -> new Polynomial.Term<>(terms.get(j), row.get(j)))))
                .toList());
    assertThat(basis.orderIdeal()).hasSize(Set.copyOf(points).size());
  }

  @Property
  void divisionRebuildsItsInput(@ForAll long seed, @ForAll boolean complex) {
    Random random = new Random(seed);
    PolynomialRing<GaussianRational> ring = ring(false);
    BorderBasis basis =
        new BuchbergerMoeller(points(random, complex), ring, new BareContext()).basis();
    Polynomial<GaussianRational> f =
        ring.sum(
            Stream.generate(
                    () ->
                        new Polynomial.Term<>(
                            Monomial.of(random.ints(3, 0, 3).toArray()), number(random, complex)))
                .limit(4));
    BorderBasis.Quotients division = basis.divide(f, new BareContext());
    assertThat(division.remainder().terms())
        .map(Polynomial.Term::monomial)
        .isSubsetOf(basis.orderIdeal());
    assertThat(
            IntStream.range(0, basis.polynomials().size())
                .mapToObj(
                    i -> ring.multiply(division.quotients().get(i), basis.polynomials().get(i)))
                .reduce(division.remainder(), ring::add))
        .isEqualTo(f);
  }

  @Example
  void survivesAnUnluckyFirstPrime() {
    long prime = WordPrime.forLength(2).next().value();
    List<List<GaussianRational>> points =
        Stream.of(0, 1)
            .map(
                k ->
                    LongStream.of(k, k, k * prime)
                        .mapToObj(value -> GaussianRational.of(Rational.of(value)))
                        .toList())
            .toList();
    assertThat(new BuchbergerMoeller(points, ring(false), new BareContext()).basis().orderIdeal())
        .containsExactly(Monomial.one(3), Monomial.variable(3, 2));
  }
}
