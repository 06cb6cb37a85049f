package dev.locus.reduction.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.Settings;
import dev.locus.api.reduction.Optimality;
import dev.locus.api.reduction.Reduction;
import dev.locus.api.reduction.ReductionOptions;
import dev.locus.api.reduction.ReductionProblem;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SpecialModelsTest {
  @Test
  void carriesTheFeedthroughOver() {
    Reduction proper = Models.reduce(Models.of("2 5 9 5", "1 2 3 1"), 2, "auto");
    Reduction strict = Models.reduce(Models.of("1 3 3", "1 2 3 1"), 2, "auto");
    assertThat(proper.h2Error()).isEqualTo(strict.h2Error());
    assertThat(proper.numerator().get(0))
        .isEqualTo(proper.model().d().toMatrix().re(0, 0))
        .isEqualTo(2);
    assertThat(proper.numerator().get(2))
        .isCloseTo(strict.numerator().get(1) + 2 * strict.denominator().get(2), within(1e-14));
  }

  @Test
  void certifiesInDiscreteTime() {
    LinearSystem system = Models.of("1 0.5 -0.2 0.3", "1 -0.7 -0.33 0.135").withTime(Time.DISCRETE);
    Reduction reduction = Models.reduce(system, 2, "auto");
    LinearSystem fromPolynomials =
        Models.of(text(reduction.numerator()), text(reduction.denominator()))
            .withTime(Time.DISCRETE);
    assertThat(reduction.optimality()).isEqualTo(Optimality.CERTIFIED);
    assertThat(reduction.h2Error())
        .isCloseTo(Models.gramianError(system, reduction.model()), within(1e-13))
        .isCloseTo(Models.gramianError(system, fromPolynomials), within(1e-13));
  }

  @Test
  void certifiesWithAMatrixE() {
    LinearSystem system =
        Models.random(3, 3, 1, 1)
            .withE(
                MatrixValue.ofIntegers(
                    new long[] {2, 1, 0}, new long[] {1, 3, 0}, new long[] {0, 0, 5}));
    Reduction reduction = Models.reduce(system, 2, "auto");
    assertThat(reduction.optimality()).isEqualTo(Optimality.CERTIFIED);
    assertThat(reduction.h2Error())
        .isCloseTo(Models.gramianError(system, reduction.model()), within(1e-13));
  }

  @Test
  void cancelsCommonFactorsFirst() {
    LinearSystem system = Models.of("1 5 4", "1 11 41 61 30");
    Reduction reduction =
        Models.LOCUS.solve(new ReductionProblem(system, ReductionOptions.defaults()));
    assertThat(reduction.warnings())
        .singleElement()
        .asString()
        .contains("not minimal", "reduced to 3");
    assertThat(reduction.denominator())
        .isEqualTo(Models.reduce(Models.of("1 4", "1 10 31 30"), 2, "auto").denominator());
    assertThat(Models.reduce(system, 3, "auto").denominator())
        .containsExactly(1.0, 10.0, 31.0, 30.0);
  }

  @Test
  void seesACancellationThatRoundingHides() {
    LinearSystem system = Models.of("1 5 4.000000000000001", "1 11 41 61 30");
    assertThat(Models.reduce(system, 3, "auto").warnings())
        .anyMatch(warning -> warning.contains("3 states would do"));
    Reduction reduction = Models.reduce(system, 2, "auto");
    assertThat(reduction.optimality()).isEqualTo(Optimality.GLOBAL);
    assertThat(reduction.warnings())
        .singleElement()
        .asString()
        .contains("not minimal in double precision");
    assertThat(reduction.h2Error())
        .isCloseTo(
            Models.reduce(Models.of("1 4", "1 10 31 30"), 2, "auto").h2Error(), within(1e-14));
  }

  @Test
  void saysWhatHoldsForRepeatedPoles() {
    // For 1/(s + 1)², 2p/(1 + p)⁴ is largest at p = 1/3.
    Reduction simple = Models.reduce(Models.of("1", "1 2 1"), 1, "auto");
    assertThat(simple.h2Error())
        .isCloseTo(Math.sqrt(0.25 - 27.0 / 128), within(2e-14 * simple.original().h2Norm()));
    assertThat(simple.optimality()).isEqualTo(Optimality.LOCAL);
    assertThat(simple.warnings())
        .singleElement()
        .asString()
        .contains("repeated poles", "no model of this order is better");
    LinearSystem fourfold = Models.of("1", "1 4 6 4 1");
    Reduction reduction = Models.reduce(fourfold, 3, "global");
    assertThat(reduction.h2Error())
        .isCloseTo(Models.reduce(fourfold, 3, "irka").h2Error(), within(1e-13));
    assertThat(reduction.search().bits()).isGreaterThan(53);
  }

  @Test
  void raisesThePrecisionForNearlyEqualPoles() {
    LinearSystem system = Models.of("1 3", "1 8.000000001 21.000000007 22.000000014 8.000000008");
    Reduction reduction = Models.reduce(system, 3, "auto");
    assertThat(reduction.optimality()).isEqualTo(Optimality.CERTIFIED);
    assertThat(reduction.search().bits()).isGreaterThan(53);
    assertThat(reduction.h2Error())
        .isCloseTo(Models.gramianError(system, reduction.model()), within(1e-15));
  }

  @Test
  void doesNotCertifyATie() {
    Reduction reduction = Models.reduce(Models.of("1 -1", "1 3 1"), 1, "auto");
    assertThat(reduction.optimality()).isEqualTo(Optimality.GLOBAL);
    assertThat(reduction.warnings()).singleElement().asString().contains("tie");
  }

  @Test
  void claimsNoOptimumWhenSolutionsAreMissing() {
    // By its symmetry under s → 1/s, this model's condition has a triple root at p = 1.
    Reduction reduction = Models.reduce(Models.of("1 1", "1 6 1"), 1, "global");
    assertThat(reduction.optimality()).isEqualTo(Optimality.NONE);
    assertThat(reduction.search().solutionsFound())
        .isLessThan(reduction.search().solutionsExpected());
    assertThat(reduction.warnings()).anyMatch(warning -> warning.contains("No optimum is claimed"));
    assertThat(reduction.h2Error()).isCloseTo(Math.sqrt(1.0 / 6 - 1.0 / 8), within(1e-9));
  }

  @Test
  void refusesOrFallsBackPastTheLimit() {
    ReductionProblem problem =
        new ReductionProblem(
            Models.random(1, 5, 1, 1), ReductionOptions.defaults().withMaxStates(4));
    assertThat(Models.LOCUS.solve(problem).warnings())
        .singleElement()
        .asString()
        .contains("Fell back", "2^5 - 1", "--max-states");
    assertThatThrownBy(() -> Models.LOCUS.solve(problem, Settings.defaults().withMethod("global")))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("limit of 4");
    assertThatThrownBy(() -> Models.reduce(Models.random(1, 11, 1, 1), 10, "matrix"))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("limit of 10");
  }

  @Test
  void refusesWhatCannotBeReduced() {
    assertRefused(Models.of("1", "1 1 -6"), 1, "auto", "poles at 2");
    assertRefused(Models.of("1", "1 1 1 1"), 2, "auto", "1i");
    assertRefused(Models.of("1", "1 0.5 -0.5").withTime(Time.DISCRETE), 1, "auto", "poles at -1");
    assertRefused(Models.of("2 6 4", "1 3 2"), 1, "auto", "constant");
    assertRefused(Models.of("1", "1 3 2"), 2, "auto", "below the model's 2 states");
    assertRefused(Models.random(1, 5, 1, 1), 2, "global", "order 1 or 4 only");
    assertRefused(Models.random(1, 3, 2, 1), 2, "matrix", "one input and one output");
  }

  private static void assertRefused(LinearSystem system, int order, String method, String cause) {
    assertThatThrownBy(() -> Models.reduce(system, order, method))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static String text(List<Double> coefficients) {
    return coefficients.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
