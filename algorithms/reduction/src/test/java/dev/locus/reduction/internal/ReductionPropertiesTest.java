package dev.locus.reduction.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.Settings;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.reduction.Optimality;
import dev.locus.api.reduction.Reduction;
import dev.locus.api.reduction.ReductionOptions;
import dev.locus.api.reduction.ReductionProblem;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.Time;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ReductionPropertiesTest {
  @Property(tries = 12)
  void bothGlobalMethodsFindTheSameCriticalPoints(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int states) {
    LinearSystem system = Models.random(seed, states, 1, 1);
    Reduction tracked = Models.reduce(system, states - 1, "global");
    Reduction eigenvalues = Models.reduce(system, states - 1, "matrix");
    assertThat(tracked.optimality())
        .isEqualTo(eigenvalues.optimality())
        .isEqualTo(Optimality.CERTIFIED);
    assertThat(eigenvalues.warnings()).isEmpty();
    assertThat(errors(eigenvalues)).containsExactly(errors(tracked), within(1e-13));
  }

  @Property(tries = 12)
  void everyCriticalPointInterpolatesAtItsMirroredPoles(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 6) int states,
      @ForAll boolean toOrderOne) {
    LinearSystem system = Models.random(seed, states, 1, 1);
    for (Reduction.CriticalPoint point :
        Models.reduce(system, toOrderOne ? 1 : states - 1, "global").search().criticalPoints()) {
      assertInterpolates(system, point, 1e-8);
      assertThat(Models.gramianError(system, point.model()))
          .isCloseTo(point.h2Error(), within(1e-10));
    }
  }

  @Property(tries = 6)
  void irkaConvergesToAnInterpolant(@ForAll long seed) {
    LinearSystem system = Models.random(seed, 12, 1, 1);
    assertInterpolates(
        system, Models.reduce(system, 4, "irka").search().criticalPoints().get(0), 1e-5);
  }

  @Property(tries = 10)
  void localMethodsNeverBeatTheGlobalOne(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 6) int states,
      @ForAll boolean toOrderOne) {
    LinearSystem system = Models.random(seed, states, 1, 1);
    int order = toOrderOne ? 1 : states - 1;
    double irka = Models.reduce(system, order, "irka").h2Error();
    assertThat(irka)
        .isBetween(
            Models.reduce(system, order, "global").h2Error() - 1e-13,
            Models.reduce(system, order, "balanced").h2Error());
  }

  @Property(tries = 8)
  void severalChannelsInEitherTime(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int order, @ForAll boolean discrete) {
    LinearSystem drawn = Models.random(seed, 7, 2, 3);
    Matrix a = drawn.a().toMatrix();
    LinearSystem system =
        discrete
            ? LinearSystem.of(
                    a.times(2 / (a.norm() + 8)),
                    drawn.b().toMatrix(),
                    drawn.c().toMatrix(),
                    Matrix.real(3, 2, (i, j) -> i - j))
                .withTime(Time.DISCRETE)
            : drawn;
    Assume.that(
        !discrete
            || Models.ALGEBRA.eigen(system.a().toMatrix()).values().stream()
                .allMatch(pole -> pole.abs() < 0.99));
    Reduction truncated =
        Models.LOCUS.solve(
            new ReductionProblem(
                system, ReductionOptions.defaults().withOrder(order).withResponse(true)),
            Settings.defaults().withMethod("balanced"));
    Reduction best = Models.reduce(system, order, "auto");
    assertThat(best.h2Error())
        .isLessThanOrEqualTo(truncated.h2Error())
        .isCloseTo(Models.gramianError(system, best.model()), within(1e-11));
    assertThat(best.optimality()).isEqualTo(Optimality.LOCAL);
    assertThat(best.model().d()).isEqualTo(system.d());
    assertThat(truncated.response())
        .isNotEmpty()
        .allMatch(
            sample ->
                Models.ALGEBRA.svd(sample.original().minus(sample.reduced())).values().get(0)
                    <= truncated.errorBound().orElseThrow() * (1 + 1e-9));
  }

  @Property(tries = 8)
  void theScanForOrderOneFindsTheProvedCriticalPoints(@ForAll long seed) {
    LinearSystem small = Models.random(seed, 6, 1, 1);
    Matrix a = small.a().toMatrix();
    // States that the input does not reach put the model beyond exact arithmetic.
    LinearSystem padded =
        LinearSystem.of(
            Matrix.real(40, 40, (i, j) -> i < 6 && j < 6 ? a.re(i, j) : i == j ? -i : 0),
            Matrix.real(40, 1, (i, j) -> i < 6 ? small.b().toMatrix().re(i, 0) : 0),
            Matrix.real(1, 40, (i, j) -> j < 6 ? small.c().toMatrix().re(0, j) : 1),
            Matrix.zero(1, 1));
    Reduction scanned = Models.reduce(padded, 1, "auto");
    assertThat(scanned.optimality()).isEqualTo(Optimality.GLOBAL);
    assertThat(errors(scanned))
        .containsExactly(errors(Models.reduce(small, 1, "auto")), within(1e-11));
  }

  private static void assertInterpolates(
      LinearSystem system, Reduction.CriticalPoint point, double tolerance) {
    for (Complex pole : point.poles()) {
      assertThat(pole.re()).isNegative();
      for (int k = 1; k <= 2; k++) {
        Complex expected = Models.moment(system, pole.negate(), k);
        assertThat(Models.moment(point.model(), pole.negate(), k).minus(expected).abs())
            .isLessThan(tolerance * (1 + expected.abs()));
      }
    }
  }

  private static double[] errors(Reduction reduction) {
    return reduction.search().criticalPoints().stream()
        .mapToDouble(Reduction.CriticalPoint::h2Error)
        .toArray();
  }
}
