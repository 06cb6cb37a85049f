package dev.locus.behaviours.internal;

import static dev.locus.behaviours.internal.Models.CAUCHY_RIEMANN;
import static dev.locus.behaviours.internal.Models.CURL_FREE;
import static dev.locus.behaviours.internal.Models.HEAT;
import static dev.locus.behaviours.internal.Models.LOCUS;
import static dev.locus.behaviours.internal.Models.METHODS;
import static dev.locus.behaviours.internal.Models.WAVE;
import static dev.locus.behaviours.internal.Models.analytic;
import static dev.locus.behaviours.internal.Models.box;
import static dev.locus.behaviours.internal.Models.check;
import static dev.locus.behaviours.internal.Models.disturbed;
import static dev.locus.behaviours.internal.Models.gradient;
import static dev.locus.behaviours.internal.Models.heat;
import static dev.locus.behaviours.internal.Models.noisy;
import static dev.locus.behaviours.internal.Models.restricted;
import static dev.locus.behaviours.internal.Models.wave;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.BadInputException;
import dev.locus.api.Settings;
import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.behaviours.Identification;
import dev.locus.api.behaviours.IdentificationProblem;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Rational;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IdentificationTest {
  private static final String HEAT_TEXT = "w[i+1,j+1] - 1/4*w[i,j+2] - 1/2*w[i,j+1] - 1/4*w[i,j]";
  private static final String WAVE_TEXT = "w[i+2,j+1] - w[i+1,j+2] - w[i+1,j] + w[i,j+1]";

  @Test
  void anEquationIsGivenWithoutItsShifts() {
    assertThat(texts(problem(HEAT, heat(9, 11), 2, 3))).containsExactly(HEAT_TEXT);
    assertThat(texts(problem(WAVE, wave(9, 9), 3, 3))).containsExactly(WAVE_TEXT);
    assertThat(texts(problem(WAVE, wave(9, 9), 1, 2))).isEmpty();
  }

  @Test
  void systemsComeBackWithTheirSolutions() {
    requireSameSolutions(
        CAUCHY_RIEMANN, LOCUS.solve(problem(CAUCHY_RIEMANN, analytic(7, 7), 1, 1)).model());
    requireSameSolutions(
        CURL_FREE, LOCUS.solve(problem(CURL_FREE, gradient(4, 4, 4), 1, 1, 1)).model());
    requireSameSolutions(
        CURL_FREE,
        LOCUS
            .solve(problem(CURL_FREE, noisy(gradient(5, 5, 5), 0.01), 1, 1, 1).withTolerance(0.05))
            .model());
  }

  @Test
  void holesOnlyCostPlacements() {
    assertThat(texts(problem(WAVE, restricted(wave(11, 11), p -> p[0] * p[1] != 20), 2, 2)))
        .containsExactly(WAVE_TEXT);
  }

  @Test
  void oneWrongValueAtTheEdgeOfTheStencilsReachIsNoticed() {
    assertThat(texts(problem(HEAT, disturbed(heat(9, 9), new int[] {9, 8}, 0, Rational.ONE), 2, 2)))
        .isEmpty();
  }

  @Test
  void noiseNeedsATolerance() {
    IdentificationProblem measured = problem(HEAT, noisy(heat(9, 29), 1e-3), 2, 2);
    assertThat(texts(measured)).isEmpty();
    assertThat(texts(measured.withTolerance(5e-3))).containsExactly(HEAT_TEXT);
    assertThat(LOCUS.solve(measured.withTolerance(5e-3)).evidence().get(0).residual())
        .isCloseTo(1e-3, within(2e-4));
    assertThat(LOCUS.solve(measured.withTolerance(1e-5)).warnings())
        .singleElement()
        .asString()
        .contains("best equation");
  }

  @Test
  void anIrrationalCoefficientKeepsItsDigits() {
    Observation sine =
        Observation.of(box(200), 1, (p, k) -> Rational.of(BigDecimal.valueOf(Math.sin(p[0]))));
    Identification found =
        LOCUS.solve(problem(DifferenceModel.of(List.of("x"), 1), sine, 4).withTolerance(1e-9));
    assertThat(found.model().equations()).hasSize(1);
    assertThat(
            found
                .model()
                .equations()
                .get(0)
                .polynomials()
                .get(0)
                .coefficient(Monomial.of(1))
                .orElseThrow()
                .doubleValue())
        .isCloseTo(-2 * Math.cos(1), within(1e-12));
  }

  @Test
  void aSmallWindowIsCalledOut() {
    Identification found = LOCUS.solve(problem(HEAT, heat(5, 5), 3, 3));
    assertThat(found.model().equations()).hasSize(1);
    assertThat(found.warnings()).singleElement().asString().contains("too few times", "left out");
    assertThatThrownBy(() -> LOCUS.solve(problem(HEAT, heat(2, 2), 3, 1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("fits into no observation");
  }

  @Property(tries = 40)
  void theDataNeverFalsifiesWhatIsFound(@ForAll long seed) {
    Random random = new Random(seed);
    DifferenceModel signal = WAVE.withCharacteristic(random.nextBoolean() ? 0 : 2);
    Observation data =
        Observation.of(
            box(random.ints(2, 2, 5).toArray()), 1, (p, k) -> Rational.of(random.nextInt(3) / 2));
    DifferenceModel found = LOCUS.solve(problem(signal, data, 2, 2)).model();
    assertThat(check(found, data, METHODS.get(1)).unfalsified()).isTrue();
  }

  /** Equal submodules put as many conditions on a window as their sum does. */
  private static void requireSameSolutions(DifferenceModel expected, DifferenceModel found) {
    Observation zero =
        Observation.of(
            box(expected.variables().stream().mapToInt(variable -> 2).toArray()),
            expected.components().size(),
            (p, k) -> Rational.ZERO);
    DifferenceModel union =
        expected.withEquations(
            Stream.concat(expected.equations().stream(), found.equations().stream()).toList());
    assertThat(found.equations()).hasSameSizeAs(expected.equations());
    assertThat(
            Stream.of(expected, found, union)
                .map(model -> check(model, zero, Settings.defaults()).conditions())
                .distinct())
        .hasSize(1);
  }

  private static IdentificationProblem problem(
      DifferenceModel signal, Observation data, int... stencil) {
    return IdentificationProblem.of(signal, List.of(data), Monomial.of(stencil));
  }

  private static List<String> texts(IdentificationProblem problem) {
    return LOCUS.solve(problem).model().equations().stream()
        .map(equation -> equation.text(problem.signal().components()))
        .toList();
  }
}
