package dev.locus.exact.internal.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.TermOrder;
import dev.locus.exact.internal.order.StandardOrders;
import dev.locus.exact.internal.parse.PolynomialReader;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import dev.locus.exact.internal.ring.PrimeField;
import dev.locus.exact.internal.ring.Residues;
import dev.locus.testkit.BareContext;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class GroebnerEnginesTest {
  private static final List<String> NAMES = List.of("x", "y", "z");
  private static final Context CONTEXT = new BareContext();

  @Provide
  Arbitrary<TermOrder> orders() {
    return Arbitraries.of(
        StandardOrders.LEX.onTerms(3),
        StandardOrders.DEGLEX.onTerms(3),
        StandardOrders.DEGREVLEX.onTerms(3),
        StandardOrders.WEIGHTED.onTerms("3,1,2", 3),
        StandardOrders.BLOCK.onTerms("1,2", 3));
  }

  @Property(tries = 150)
  void f4AgreesWithBuchbergerModuloAPrime(@ForAll("orders") TermOrder order, @ForAll long seed) {
    Random random = new Random(seed);
    long prime = List.of(2L, 3L, 32003L, (long) Integer.MAX_VALUE).get(random.nextInt(4));
    PolynomialRing<Long> ring = new PolynomialRing<>(new PrimeField(prime), NAMES, order);
    List<Polynomial<Long>> generators = generators(ring, () -> random.nextLong(prime), random);

    List<ModularPolynomial> basis =
        new PrimeFieldBasis(
                generators.stream().map(g -> ModularPolynomial.of(g, Long::longValue)).toList(),
                order,
                prime,
                CONTEXT)
            .basis();

    assertThat(
            basis.stream().map(g -> g.toPolynomial(NAMES, k -> (long) g.coefficient(k))).toList())
        .isEqualTo(Buchberger.basis(ring, generators, CONTEXT));
  }

  @Property(tries = 60)
  void theLiftAgreesWithBuchbergerOverTheGaussianRationals(
      @ForAll("orders") TermOrder order, @ForAll boolean real, @ForAll long seed) {
    Random random = new Random(seed);
    PolynomialRing<GaussianRational> ring =
        new PolynomialRing<>(Fields.GAUSSIAN_RATIONALS, NAMES, order);
    List<Polynomial<GaussianRational>> generators =
        generators(
            ring,
            () ->
                new GaussianRational(
                    Rational.of(random.nextInt(-9, 10), random.nextInt(1, 4)),
                    Rational.of(real ? 0 : random.nextInt(2))),
            random);

    assertThat(new ModularIdeal(generators, order, CONTEXT).basis(NAMES))
        .isEqualTo(Buchberger.basis(ring, generators, CONTEXT));
  }

  @Test
  void aCoefficientThatThePrimesDivideDoesNotMislead() {
    PolynomialRing<GaussianRational> ring =
        new PolynomialRing<>(Fields.GAUSSIAN_RATIONALS, List.of("x"));
    long firstBound = new SplittableRandom(CONTEXT.settings().seed()).nextLong(3L << 29, 1L << 31);
    BigInteger product =
        Residues.primesBelow(firstBound)
            .limit(6)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply);
    PolynomialReader<GaussianRational> reader = new PolynomialReader<>(ring);

    assertThat(
            new ModularIdeal(List.of(reader.read(product + "*x - 1")), ring.order(), CONTEXT)
                .basis(ring.variables()))
        .containsExactly(reader.read("x - 1/" + product));
  }

  @Test
  void normalFormsDecideMembership() {
    PolynomialRing<Rational> ring =
        new PolynomialRing<>(Fields.RATIONALS, NAMES, StandardOrders.LEX.onTerms(3));
    PolynomialReader<Rational> reader = new PolynomialReader<>(ring);
    List<Polynomial<Rational>> twistedCubic =
        Buchberger.basis(ring, List.of(reader.read("y - x^2"), reader.read("z - x^3")), CONTEXT);
    NormalForms<Rational> normalForm = new NormalForms<>(ring, CONTEXT);

    assertThat(normalForm.of(reader.read("y^3 - z^2"), twistedCubic)).isEqualTo(ring.zero());
    assertThat(normalForm.of(reader.read("x^5 + 1"), twistedCubic))
        .isEqualTo(reader.read("y*z + 1"));
  }

  @Property(tries = 50)
  void countingAStaircaseAgreesWithListingIt(@ForAll long seed) {
    Random random = new Random(seed);
    List<Monomial> corners =
        new ArrayList<>(List.of(Monomial.of(5, 0, 0), Monomial.of(0, 4, 0), Monomial.of(0, 0, 6)));
    Stream.generate(() -> Monomial.of(random.ints(3, 0, 5).toArray()))
        .limit(4)
        .forEach(corners::add);
    Staircase staircase = new Staircase(3, corners);

    assertThat(staircase.size(CONTEXT))
        .isEqualTo(staircase.terms(StandardOrders.LEX.onTerms(3)).size());
  }

  @Test
  void theDimensionIsThatOfTheLargestComponent() {
    assertThat(
            new Staircase(3, List.of(Monomial.of(1, 1, 0), Monomial.of(1, 0, 1)))
                .dimension(CONTEXT))
        .isEqualTo(2);
    assertThat(
            new Staircase(
                    3, List.of(Monomial.of(1, 1, 0), Monomial.of(1, 0, 1), Monomial.of(0, 1, 1)))
                .dimension(CONTEXT))
        .isEqualTo(1);
    assertThat(new Staircase(3, List.of()).dimension(CONTEXT)).isEqualTo(3);
    assertThat(new Staircase(3, List.of(Monomial.one(3))).dimension(CONTEXT)).isEqualTo(-1);
  }

  /** One to three sparse polynomials, so that ideals of every dimension occur. */
  private static <C> List<Polynomial<C>> generators(
      PolynomialRing<C> ring, Supplier<C> coefficient, Random random) {
    Supplier<Monomial> term =
        () ->
            random
                .ints(random.nextInt(4), 0, 3)
                .boxed()
                .reduce(Monomial.one(3), Monomial::timesVariable, Monomial::times);
    return Stream.generate(
            () ->
                ring.sum(
                    Stream.generate(() -> new Polynomial.Term<>(term.get(), coefficient.get()))
                        .limit(3)))
        .limit(random.nextInt(1, 4))
        .filter(g -> !g.terms().isEmpty())
        .toList();
  }
}
