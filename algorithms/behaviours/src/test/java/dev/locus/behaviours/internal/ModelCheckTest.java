package dev.locus.behaviours.internal;

import static dev.locus.behaviours.internal.Models.CAUCHY_RIEMANN;
import static dev.locus.behaviours.internal.Models.CURL_FREE;
import static dev.locus.behaviours.internal.Models.EXAMPLE;
import static dev.locus.behaviours.internal.Models.HEAT;
import static dev.locus.behaviours.internal.Models.LOCUS;
import static dev.locus.behaviours.internal.Models.METHODS;
import static dev.locus.behaviours.internal.Models.WAVE;
import static dev.locus.behaviours.internal.Models.analytic;
import static dev.locus.behaviours.internal.Models.apply;
import static dev.locus.behaviours.internal.Models.box;
import static dev.locus.behaviours.internal.Models.check;
import static dev.locus.behaviours.internal.Models.disturbed;
import static dev.locus.behaviours.internal.Models.gradient;
import static dev.locus.behaviours.internal.Models.heat;
import static dev.locus.behaviours.internal.Models.ordinaryBasis;
import static dev.locus.behaviours.internal.Models.restricted;
import static dev.locus.behaviours.internal.Models.wave;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.BadInputException;
import dev.locus.api.Settings;
import dev.locus.api.behaviours.DifferenceEquation;
import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.behaviours.ModelCheck;
import dev.locus.api.behaviours.ModelCheckProblem;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Verdict;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.TermOrder;
import dev.locus.exact.internal.generalised.GeneralisedOrders;
import dev.locus.exact.internal.order.StandardOrders;
import dev.locus.formats.BehaviourFiles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModelCheckTest {
  private static final Observation V1 = example(0, 1, 4, -2, -2, -4, 1, 2, 2);
  private static final Observation V2 = example(0, 1, -4, -2, 2, -4, -1, 2, 0);

  @Test
  void example41() {
    for (Settings method : METHODS) {
      assertThat(check(EXAMPLE, V1, method).unfalsified()).isTrue();
      assertThat(check(EXAMPLE, V1, method).conditions()).isEqualTo(5);
      assertThat(check(EXAMPLE, V2, method).unfalsified()).isFalse();
    }
    Verdict.Witness witness = check(EXAMPLE, V2, Settings.defaults()).witness().orElseThrow();
    assertThat(witness.consequence().polynomials().get(0)).hasToString("x1^2*x2^2 + x1*x2");
    assertThat(witness.residual()).isEqualTo(Rational.of(2));
    assertThat(witness.at()).isEqualTo(Monomial.of(2, 2));
  }

  @Test
  void theLexicographicBasisAloneWouldAcceptV2() {
    List<DifferenceEquation> lex =
        ordinaryBasis(EXAMPLE, StandardOrders.LEX).stream().map(DifferenceEquation::of).toList();
    List<Rational> residuals =
        lex.stream()
            .flatMap(
                equation ->
                    IntStream.range(0, 9)
                        .mapToObj(
                            number -> apply(equation, V2, Monomial.of(V2.window().point(number))))
                        .flatMap(Optional::stream))
            .toList();
    assertThat(residuals).isNotEmpty().allMatch(Rational::isZero);

    ModelCheck result =
        LOCUS.solve(
            ModelCheckProblem.of(EXAMPLE.withEquations(lex), List.of(V1, V2)),
            Settings.defaults().withOrder("lex"));
    assertThat(result.verdicts()).extracting(Verdict::unfalsified).containsExactly(true, false);
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("[0, 3]", "not saturated for lex", "box:1,1");
  }

  @Test
  void oneDisturbedValueIsFound() {
    requireFound(HEAT, heat(6, 9), 3, 4);
    requireFound(WAVE, wave(8, 7), 4, 3);
    requireFound(CAUCHY_RIEMANN, analytic(5, 7), 2, 3);
    requireFound(CURL_FREE, gradient(3, 4, 2), 1, 2, 1);
  }

  @Test
  void windowsOfAnyProportionsAreQuick() {
    assertThat(check(CURL_FREE, gradient(30, 16, 10), Settings.defaults()).conditions())
        .isEqualTo(3 * 31 * 17 * 11 - (31 * 17 * 11 + 31 * 17 + 17 * 11 + 31 * 11 - 1));
    Observation constant = Observation.of(box(316, 40), 2, (p, k) -> Rational.ONE);
    assertThat(check(CAUCHY_RIEMANN, constant, Settings.defaults()).unfalsified()).isTrue();
  }

  @Test
  void aHoleIsBridgedByElimination() {
    Observation holed =
        restricted(
            disturbed(wave(2, 4), new int[] {0, 1}, 0, Rational.ONE),
            p -> !Arrays.equals(p, new int[] {1, 2}));
    for (Settings method : METHODS) {
      assertThat(check(WAVE, holed, method).witness().orElseThrow().residual().abs())
          .isEqualTo(Rational.ONE);
    }
  }

  @Test
  void aWindowFarFromTheOriginSeesOnlyWhatHoldsThere() {
    DifferenceModel constantFromThree = BehaviourFiles.parseModel("w[i+4] = w[i+3]");
    IntFunction<Observation> step =
        from ->
            Observation.builder()
                .add(new int[] {from}, Rational.ONE)
                .add(new int[] {from + 1}, Rational.ZERO)
                .build();
    assertThat(check(constantFromThree, step.apply(2), Settings.defaults()).unfalsified()).isTrue();
    assertThat(check(constantFromThree, step.apply(3), Settings.defaults()).unfalsified())
        .isFalse();
    assertThat(
            check(constantFromThree, step.apply(90_000_000), Settings.defaults())
                .witness()
                .orElseThrow()
                .at())
        .isEqualTo(Monomial.of(90_000_001));
  }

  @Test
  void aSaturatedWindowNeedsNoBox() {
    Observation triangle = restricted(wave(6, 6), p -> p[0] + p[1] <= 6);
    assertThat(check(WAVE, triangle, Settings.defaults()).order()).isEqualTo("degrevlex");
    TermOrder fan = GeneralisedOrders.FAN.onTerms("2,1/1,2", 2);
    Observation kite =
        restricted(analytic(9, 9), p -> fan.compare(Monomial.of(p), Monomial.of(4, 4)) <= 0);
    Verdict verdict = check(CAUCHY_RIEMANN, kite, Settings.defaults().withOrder(fan.name()));
    assertThat(verdict.order()).isEqualTo("fan:2,1/1,2");
    assertThat(verdict.unfalsified()).isTrue();
    assertThat(verdict.conditions())
        .isEqualTo(check(CAUCHY_RIEMANN, kite, METHODS.get(1)).conditions());
  }

  @Test
  void pascalsTriangleModuloTwo() {
    DifferenceModel pascal = BehaviourFiles.parseModel("w[i+1,j+1] = w[i,j] + w[i,j+1]");
    Observation parities =
        Observation.of(box(15, 15), 1, (p, k) -> Rational.of((p[0] & p[1]) == p[1] ? 1 : 0));
    assertThat(check(pascal.withCharacteristic(2), parities, Settings.defaults()).unfalsified())
        .isTrue();
    assertThat(check(pascal, parities, Settings.defaults()).unfalsified()).isFalse();
  }

  @Test
  void fibonacciContinues() {
    Observation start = Observation.of(box(1), 1, (p, k) -> Rational.of(p[0]));
    Verdict.Extension extension =
        LOCUS
            .solve(
                ModelCheckProblem.of(
                        BehaviourFiles.parseModel("w[n] = w[n-1] + w[n-2]"), List.of(start))
                    .withExtension(box(50)))
            .verdicts()
            .get(0)
            .extension()
            .orElseThrow();
    assertThat(extension.values().value(50, 0)).isEqualTo(Rational.of(12_586_269_025L));
    assertThat(extension.free()).isEmpty();
  }

  @Test
  void normalFormsRefuseAGeneralisedOrderByName() {
    assertThatThrownBy(() -> check(EXAMPLE, V1, METHODS.get(1).withOrder("box:1,1")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("normal-forms", "box:1,1");
  }

  private static void requireFound(DifferenceModel model, Observation solution, int... at) {
    Observation wrong = disturbed(solution, at, 0, Rational.of(1, 1000));
    for (Settings method : METHODS) {
      assertThat(check(model, solution, method).unfalsified()).isTrue();
      Verdict.Witness witness = check(model, wrong, method).witness().orElseThrow();
      assertThat(witness.suspects()).contains(new Verdict.Cell(Monomial.of(at), 0));
      assertThat(apply(witness.consequence(), wrong, Monomial.one(at.length)))
          .contains(witness.residual());
      assertThat(apply(witness.consequence(), solution, Monomial.one(at.length)))
          .contains(Rational.ZERO);
    }
    assertThat(check(model, wrong, Settings.defaults()).witness().orElseThrow().suspects())
        .hasSize(1);
  }

  /** The values in the paper's order, with the first index running fastest. */
  private static Observation example(int... values) {
    return Observation.of(box(2, 2), 1, (p, k) -> Rational.of(values[p[0] + 3 * p[1]]));
  }
}
