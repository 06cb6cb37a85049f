package dev.locus.behaviours.internal;

import static dev.locus.behaviours.internal.Models.CAUCHY_RIEMANN;
import static dev.locus.behaviours.internal.Models.CURL_FREE;
import static dev.locus.behaviours.internal.Models.EXAMPLE;
import static dev.locus.behaviours.internal.Models.HEAT;
import static dev.locus.behaviours.internal.Models.LOCUS;
import static dev.locus.behaviours.internal.Models.METHODS;
import static dev.locus.behaviours.internal.Models.WAVE;
import static dev.locus.behaviours.internal.Models.analytic;
import static dev.locus.behaviours.internal.Models.box;
import static dev.locus.behaviours.internal.Models.gradient;
import static dev.locus.behaviours.internal.Models.heat;
import static dev.locus.behaviours.internal.Models.noisy;
import static dev.locus.behaviours.internal.Models.restricted;
import static dev.locus.behaviours.internal.Models.wave;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.Settings;
import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.behaviours.ModelCheckProblem;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Verdict;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.formats.BehaviourFiles;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ToleranceTest {
  @Test
  void theDistanceFromConstantsIsTheDeviationFromTheMean() {
    Observation data =
        Observation.of(box(3), 1, (p, k) -> Rational.of(new int[] {1, 2, 3, 6}[p[0]]));
    DifferenceModel constant = BehaviourFiles.parseModel("w[i+1] = w[i]");
    for (Settings method : METHODS) {
      Verdict verdict = measure(constant, data, 3.75, method);
      assertThat(verdict.distance().orElseThrow().euclidean())
          .isCloseTo(Math.sqrt(14), within(1e-12));
      assertThat(verdict.distance().orElseThrow().changes().orElseThrow().realEntries())
          .containsExactly(new double[] {2, 1, 0, -3}, within(1e-12));
      assertThat(verdict.unfalsified()).isTrue();
      assertThat(measure(constant, data, 3.74, method).unfalsified()).isFalse();
    }
  }

  /**
   * Sixth differences on 300 points are too ill conditioned for doubles; the solutions are the
   * quintics.
   */
  @Test
  void anIllConditionedModelMatchesPolynomialRegression() {
    DifferenceModel sixth =
        BehaviourFiles.parseModel(
            "w[i+6] - 6*w[i+5] + 15*w[i+4] - 20*w[i+3] + 15*w[i+2] - 6*w[i+1] + w[i]");
    Observation data =
        Observation.of(box(299), 1, (p, k) -> Fields.RATIONALS.power(Rational.of(p[0], 100), 7));
    FieldMatrix<Rational> powers =
        FieldMatrix.of(
            Fields.RATIONALS, 300, 6, (i, j) -> Fields.RATIONALS.power(Rational.of(i), j));
    FieldMatrix<Rational> values =
        FieldMatrix.of(Fields.RATIONALS, 300, 1, (i, j) -> data.value(i, 0));
    FieldMatrix<Rational> error =
        values.minus(
            powers.times(
                powers
                    .transpose()
                    .times(powers)
                    .solve(powers.transpose().times(values), () -> {})
                    .orElseThrow()));
    double expected = Math.sqrt(error.transpose().times(error).get(0, 0).doubleValue());
    assertThat(distance(sixth, data, Settings.defaults()))
        .isCloseTo(expected, within(1e-9 * expected));
  }

  @Test
  void bothMethodsFindTheSameDistance() {
    Map.of(
            HEAT,
            heat(7, 10),
            WAVE,
            restricted(wave(8, 8), p -> p[0] * p[1] != 12),
            CAUCHY_RIEMANN,
            analytic(4, 6),
            CURL_FREE,
            gradient(2, 3, 2),
            EXAMPLE,
            wave(5, 4))
        .forEach(
            (model, data) -> {
              double expected = distance(model, noisy(data, 1e-3), METHODS.get(1));
              assertThat(distance(model, noisy(data, 1e-3), METHODS.get(0)))
                  .isCloseTo(expected, within(1e-8 * expected));
            });
  }

  /** The squared distance of white noise is χ² with one degree of freedom for each condition. */
  @Test
  void noiseOnALargeWindowHasItsExpectedLength() {
    Verdict verdict = measure(WAVE, noisy(wave(59, 79), 1e-9), 1e-7, Settings.defaults());
    assertThat(verdict.unfalsified()).isTrue();
    assertThat(verdict.distance().orElseThrow().euclidean())
        .isCloseTo(1e-9 * Math.sqrt((double) verdict.conditions()), within(3e-9));
  }

  @Test
  void exactDataIsAtDistanceZero() {
    assertThat(
            measure(HEAT, heat(4, 4), 0, Settings.defaults()).distance().orElseThrow().euclidean())
        .isZero();
    assertThat(measure(HEAT, noisy(heat(4, 4), 1e-30), 0, Settings.defaults()).unfalsified())
        .isFalse();
  }

  private static double distance(DifferenceModel model, Observation data, Settings method) {
    Verdict.Distance distance = measure(model, data, 0, method).distance().orElseThrow();
    assertThat(distance.changes()).isPresent();
    return distance.euclidean();
  }

  private static Verdict measure(
      DifferenceModel model, Observation data, double tolerance, Settings method) {
    return LOCUS
        .solve(ModelCheckProblem.of(model, List.of(data)).withTolerance(tolerance), method)
        .verdicts()
        .get(0);
  }
}
