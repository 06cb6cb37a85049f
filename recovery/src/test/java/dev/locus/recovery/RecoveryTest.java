package dev.locus.recovery;

import static dev.locus.recovery.Fixtures.LOCUS;
import static dev.locus.recovery.Fixtures.gap;
import static dev.locus.recovery.Fixtures.method;
import static dev.locus.recovery.Fixtures.point;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.Settings;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.recovery.Recovery;
import dev.locus.api.recovery.RecoveryProblem;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import dev.locus.formats.RecoveryFiles;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RecoveryTest {
  private static final List<String> XYZ = List.of("x", "y", "z");
  private static final PolynomialRing<GaussianRational> RING =
      new PolynomialRing<>(Fields.GAUSSIAN_RATIONALS, XYZ);

  @Test
  void theDefaultBeatsTheThesisOnItsExamples() {
    Map.of("5.3.32", 0.041, "5.3.33", 2.7e-5, "5.4.6", 0.01, "5.4.7", 0.0137)
        .forEach(
            (name, bound) -> {
              RecoveryProblem problem = example(name);
              Recovery result = LOCUS.solve(problem);
              assertThat(result.distance()).as(name).isLessThan(bound);
              assertExact(result, problem);
              assertThat(result.basis())
                  .allMatch(g -> g.terms().stream().allMatch(term -> term.coefficient().isReal()));
            });
  }

  @Test
  void quasiDiagonalisationReproducesExample5332() {
    Recovery result = LOCUS.solve(example("5.3.32"), method("simqdiag"));

    assertThat(result.commutator()).isCloseTo(0.054, within(0.002));
    assertThat(result.distance()).isLessThan(0.042);
    assertThat(
            gap(
                result.points(),
                List.of(
                    point(0.061, 0.048),
                    point(0.031, 0.992),
                    point(1.008, 0.03),
                    point(0.98, 0.98))))
        .isLessThan(0.005);
  }

  @Test
  void theSumOfSquaresReproducesExamples5413And5415() {
    RecoveryProblem problem =
        example("5.3.32")
            .withStarts(
                List.of(point(0, 0), point(0, 1), point(1, 0), point(1, 1), point(0.5, 0.5)));
    Recovery equal = LOCUS.solve(problem, method("sum-of-squares"));
    assertThat(equal.distance()).isCloseTo(0.041, within(0.0005));
    // The minima according to SciPy's least_squares; the thesis used coefficients with more digits.
    assertThat(
            gap(
                equal.points(),
                List.of(
                    point(0.08079, 0.06782),
                    point(0.96360, 0.97002),
                    point(0.04221, 0.95863),
                    point(0.97074, 0.04952))))
        .isLessThan(2e-4);

    Recovery weighted =
        LOCUS.solve(problem.withWeights(List.of(10.0, 1.0, 1.0, 1.0)), method("sum-of-squares"));
    assertThat(distance(weighted.basis().get(0), problem.polynomials().get(0)))
        .isLessThan(distance(equal.basis().get(0), problem.polynomials().get(0)) / 4);
  }

  @Test
  void allCriticalPointsGiveTheComplexPairOfExample547() {
    RecoveryProblem problem = example("5.4.7");
    Recovery result = LOCUS.solve(problem, method("critical-points"));

    assertThat(result.distance()).isLessThan(0.0137);
    assertThat(result.points().stream().mapToDouble(p -> p.get(0).im()).sorted().toArray())
        .containsExactly(new double[] {-1.4105, 0, 1.4105}, within(0.001));
    assertExact(result, problem);
  }

  @Test
  void anExactInputIsReturnedWithItsMultipleZeros() {
    List<String> names = List.of("x", "y");
    RecoveryProblem example545 =
        RecoveryProblem.of(
            names,
            List.of(Monomial.of(0, 0), Monomial.of(1, 0), Monomial.of(0, 1), Monomial.of(2, 0)),
            Fixtures.polynomials(names, List.of("y^2", "x*y", "x^2*y", "x^3 - 2*x^2 + x")));

    Recovery result = LOCUS.solve(example545);

    assertThat(result.basis()).isEqualTo(example545.polynomials());
    assertThat(result.distance()).isZero();
    assertThat(result.points()).containsExactly(point(0, 0), point(0, 0), point(1, 0), point(1, 0));
  }

  @Test
  void theClusterOfExample644IsResolved() {
    List<List<GaussianRational>> cluster =
        Stream.of("0 0 0", "0 0 0.00000001", "1 1 1", "1 1 1.00000001", "1 1.00000001 1")
            .map(
                line ->
                    Stream.of(line.split(" "))
                        .map(x -> GaussianRational.of(Rational.parse(x)))
                        .toList())
            .toList();

    assertThat(gap(LOCUS.solve(exactBasis(cluster)).points(), approximate(cluster)))
        .isLessThan(1e-15);
  }

  @Test
  void fiftyFivePointsComeBackWithinTables61And62() {
    Random random = new Random(1);
    List<List<GaussianRational>> points =
        Stream.generate(
                () ->
                    Stream.generate(
                            () -> GaussianRational.of(Rational.of(random.nextInt(100), 100)))
                        .limit(3)
                        .toList())
            .limit(55)
            .toList();
    RecoveryProblem exact = exactBasis(points);

    assertThat(gap(LOCUS.solve(exact).points(), approximate(points))).isLessThan(2e-9);
    assertThat(gap(LOCUS.solve(perturbed(exact, 1e-13, random)).points(), approximate(points)))
        .isLessThan(5.1e-7);
  }

  @Property(tries = 60)
  void pointsSurviveTheRoundTripOnEveryBackend(
      @ForAll DiagonalizationTest.Kind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Supplier<GaussianRational> number =
        () ->
            new GaussianRational(
                Rational.of(random.nextInt(-6, 7), 3),
                Rational.of(kind == DiagonalizationTest.Kind.REAL ? 0 : random.nextInt(-2, 3), 2));
    List<List<GaussianRational>> points =
        Stream.generate(() -> Stream.generate(number).limit(3).toList())
            .limit(random.nextInt(1, 6))
            .flatMap(
                p ->
                    kind == DiagonalizationTest.Kind.COMPLEX
                        ? Stream.of(p)
                        : Stream.of(p, p.stream().map(GaussianRational::conjugate).toList()))
            .distinct()
            .toList();
    RecoveryProblem exact = exactBasis(points);
    RecoveryProblem noisy = perturbed(exact, 1e-11, random);
    Settings settings =
        method(
                List.of("auto", "simqdiag", "shear-rotation", "sum-of-squares")
                    .get(random.nextInt(4)))
            .withBackend(Fixtures.BACKENDS.get(random.nextInt(3)));

    Recovery result = LOCUS.solve(noisy, settings);

    assertThat(gap(result.points(), approximate(points))).isLessThan(1e-6);
    assertThat(result.basis().stream().allMatch(RecoveryTest::isReal))
        .isEqualTo(exact.polynomials().stream().allMatch(RecoveryTest::isReal));
    assertExact(result, noisy);
  }

  @Test
  void theUnitsOfTheVariablesDoNotMoveThePoints() {
    RecoveryProblem plain = example("5.3.32");
    RecoveryProblem inOtherUnits =
        RecoveryProblem.of(
            plain.variables(),
            plain.orderIdeal(),
            Fixtures.polynomials(
                plain.variables(),
                plain.polynomials().stream()
                    .map(g -> g.toString().replace("x1", "(x1/1e5)").replace("x2", "(x2*1e4)"))
                    .toList()));

    List<List<Complex>> points =
        LOCUS.solve(inOtherUnits).points().stream()
            .map(p -> List.of(p.get(0).times(1e-5), p.get(1).times(1e4)))
            .toList();

    assertThat(gap(points, LOCUS.solve(plain).points())).isLessThan(1e-12);
  }

  @Test
  void aVariableThatIsOnlyNoiseIsNotMagnified() {
    List<String> names = List.of("x", "y");
    RecoveryProblem problem =
        RecoveryProblem.of(
            names,
            List.of(Monomial.of(0, 0), Monomial.of(1, 0)),
            Fixtures.polynomials(names, List.of("x^2 - 1", "y - 1e-6*x", "x*y + 2e-6")));

    assertThat(LOCUS.solve(problem).distance()).isLessThan(2e-6);
  }

  @Test
  void aPrebasisNearAFatPointIsStillRecovered() {
    List<String> names = List.of("x", "y");
    RecoveryProblem problem =
        RecoveryProblem.of(
            names,
            List.of(Monomial.of(0, 0), Monomial.of(1, 0), Monomial.of(0, 1)),
            Fixtures.polynomials(names, List.of("x^2", "x*y - 0.001", "y^2")));

    Recovery result = LOCUS.solve(problem);

    assertThat(result.distance()).isLessThan(0.01);
    assertExact(result, problem);
  }

  /** Checks commutation, zeros and distance with plain exact arithmetic. */
  private static void assertExact(Recovery result, RecoveryProblem problem) {
    PolynomialRing<GaussianRational> ring =
        new PolynomialRing<>(Fields.GAUSSIAN_RATIONALS, problem.variables());
    List<Monomial> terms = problem.orderIdeal();
    Map<Monomial, Polynomial<GaussianRational>> forms = new HashMap<>();
    terms.forEach(t -> forms.put(t, ring.term(t, GaussianRational.ONE)));
    result.basis().forEach(g -> forms.put(g.terms().get(0).monomial(), ring.negate(g)));
    List<FieldMatrix<GaussianRational>> matrices =
        IntStream.range(0, problem.variables().size())
            .mapToObj(
                i ->
                    FieldMatrix.of(
                        ring.field(),
                        terms.size(),
                        terms.size(),
                        (row, column) ->
                            forms
                                .get(terms.get(column).timesVariable(i))
                                .coefficient(terms.get(row))
                                .orElse(GaussianRational.ZERO)))
            .toList();

    matrices.forEach(a -> matrices.forEach(b -> assertThat(a.times(b)).isEqualTo(b.times(a))));
    result
        .exactPoints()
        .forEach(p -> assertThat(result.basis()).allMatch(g -> ring.evaluate(g, p).isZero()));
    assertThat(
            IntStream.range(0, result.basis().size())
                .mapToDouble(k -> distance(result.basis().get(k), problem.polynomials().get(k)))
                .max()
                .orElseThrow())
        .isCloseTo(result.distance(), within(1e-12 * result.distance()));
  }

  /** The border basis of points in space, by plain elimination on the terms in increasing order. */
  private static RecoveryProblem exactBasis(List<List<GaussianRational>> points) {
    int degree = Math.min(points.size(), 6);
    List<Monomial> terms =
        IntStream.range(0, 343)
            .mapToObj(k -> Monomial.of(k / 49, k / 7 % 7, k % 7))
            .filter(t -> t.degree() <= degree)
            .sorted(RING.order())
            .toList();
    FieldMatrix.Echelon<GaussianRational> echelon =
        FieldMatrix.of(
                RING.field(),
                points.size(),
                terms.size(),
                (k, t) ->
                    RING.evaluate(RING.term(terms.get(t), GaussianRational.ONE), points.get(k)))
            .echelon(() -> {});
    List<Monomial> inside = echelon.pivots().stream().map(terms::get).toList();
    return RecoveryProblem.of(
        XYZ,
        inside,
        inside.stream()
            .flatMap(t -> IntStream.range(0, 3).mapToObj(t::timesVariable))
            .filter(b -> !inside.contains(b))
            .distinct()
            .map(
                b ->
                    RING.subtract(
                        RING.term(b, GaussianRational.ONE),
                        RING.sum(
                            IntStream.range(0, inside.size())
                                .mapToObj(
                                    k ->
                                        new Polynomial.Term<>(
                                            inside.get(k),
                                            echelon.matrix().get(k, terms.indexOf(b)))))))
            .toList());
  }

  /** Each coefficient but the border term's, rounded to a double with a relative error. */
  private static RecoveryProblem perturbed(RecoveryProblem exact, double error, Random random) {
    UnaryOperator<Rational> noisy =
        x -> Rational.of(BigDecimal.valueOf(x.doubleValue() * (1 + error * random.nextGaussian())));
    return RecoveryProblem.of(
        XYZ,
        exact.orderIdeal(),
        exact.polynomials().stream()
            .map(
                g ->
                    RING.sum(
                        g.terms().stream()
                            .map(
                                t ->
                                    exact.orderIdeal().contains(t.monomial())
                                        ? new Polynomial.Term<>(
                                            t.monomial(),
                                            new GaussianRational(
                                                noisy.apply(t.coefficient().re()),
                                                noisy.apply(t.coefficient().im())))
                                        : t)))
            .toList());
  }

  private static double distance(Polynomial<GaussianRational> a, Polynomial<GaussianRational> b) {
    return Math.sqrt(
        new PolynomialRing<>(Fields.GAUSSIAN_RATIONALS, a.variables())
            .subtract(a, b).terms().stream()
                .mapToDouble(term -> term.coefficient().squaredModulus().doubleValue())
                .sum());
  }

  private static boolean isReal(Polynomial<GaussianRational> g) {
    return g.terms().stream().allMatch(term -> term.coefficient().isReal());
  }

  private static List<List<Complex>> approximate(List<List<GaussianRational>> points) {
    return points.stream().map(p -> p.stream().map(GaussianRational::toComplex).toList()).toList();
  }

  private static RecoveryProblem example(String number) {
    return RecoveryFiles.readRecovery(Fixtures.resource("recovery/limbeck-" + number + ".yaml"));
  }
}
