package dev.locus.behaviours.internal;

import dev.locus.Locus;
import dev.locus.api.Settings;
import dev.locus.api.behaviours.DifferenceEquation;
import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.behaviours.ModelCheckProblem;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Verdict;
import dev.locus.api.behaviours.Window;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.groebner.Buchberger;
import dev.locus.exact.internal.order.StandardOrders;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import dev.locus.formats.BehaviourFiles;
import dev.locus.testkit.BareContext;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Models, and solutions of them that are computed without the code under test. */
final class Models {
  static final Locus LOCUS = Locus.withDefaults();
  static final List<Settings> METHODS =
      List.of(Settings.defaults(), Settings.defaults().withMethod("normal-forms"));

  static final DifferenceModel HEAT =
      BehaviourFiles.parseModel("w[i+1,j] = w[i,j] + (w[i,j-1] - 2*w[i,j] + w[i,j+1])/4");
  static final DifferenceModel WAVE =
      BehaviourFiles.parseModel("w[i+1,j] + w[i-1,j] = w[i,j+1] + w[i,j-1]");
  static final DifferenceModel CAUCHY_RIEMANN =
      BehaviourFiles.parseModel(
          "u[i+1,j] - u[i,j] = v[i,j+1] - v[i,j]", "u[i,j+1] - u[i,j] = v[i,j] - v[i+1,j]");
  static final DifferenceModel CURL_FREE =
      BehaviourFiles.parseModel(
          "u[i,j+1,k] - u[i,j,k] = v[i+1,j,k] - v[i,j,k]",
          "v[i,j,k+1] - v[i,j,k] = w[i,j+1,k] - w[i,j,k]",
          "w[i+1,j,k] - w[i,j,k] = u[i,j,k+1] - u[i,j,k]");
  static final DifferenceModel EXAMPLE =
      BehaviourFiles.parseModel("w[i+2,j] + 2*w[i+1,j+1] = 0", "w[i+1,j+2] + w[i,j+1] = 0");

  private Models() {}

  static Window box(int... high) {
    return Window.box(Monomial.one(high.length), Monomial.of(high));
  }

  /** Steps the heat equation from random initial and boundary values. */
  static Observation heat(int... high) {
    Random random = new Random(1);
    Rational[][] w = new Rational[high[0] + 1][high[1] + 1];
    for (int i = 0; i < w.length; i++) {
      for (int j = 0; j < w[i].length; j++) {
        w[i][j] =
            i == 0 || j == 0 || j == high[1]
                ? Rational.of(random.nextInt(100))
                : w[i - 1][j - 1]
                    .plus(w[i - 1][j])
                    .plus(w[i - 1][j])
                    .plus(w[i - 1][j + 1])
                    .times(Rational.of(1, 4));
      }
    }
    return Observation.of(box(high), 1, (p, k) -> w[p[0]][p[1]]);
  }

  /** Two travelling waves. */
  static Observation wave(int... high) {
    return Observation.of(
        box(high), 1, (p, k) -> Rational.of(noise(p[0] + p[1], 1) + noise(p[0] - p[1], 2)));
  }

  /** A sum of discrete exponentials (1 + a)^i (1 + √−1 a)^j. */
  static Observation analytic(int... high) {
    return Observation.of(
        box(high),
        2,
        (p, k) -> {
          GaussianRational sum = GaussianRational.ZERO;
          for (int a = 1; a <= 6; a++) {
            sum =
                sum.plus(
                    Fields.GAUSSIAN_RATIONALS
                        .power(GaussianRational.of(Rational.of(1 + a)), p[0])
                        .times(
                            Fields.GAUSSIAN_RATIONALS.power(
                                new GaussianRational(Rational.ONE, Rational.of(a)), p[1])));
          }
          return k == 0 ? sum.re() : sum.im();
        });
  }

  /** The differences of a random potential. */
  static Observation gradient(int... high) {
    return Observation.of(
        box(high),
        3,
        (p, k) -> Rational.of(noise(Monomial.of(p).timesVariable(k).exponents()) - noise(p)));
  }

  static Observation disturbed(Observation data, int[] at, int component, Rational by) {
    return Observation.of(
        data.window(),
        data.components(),
        (p, k) ->
            data.value(data.window().indexOf(p), k)
                .plus(k == component && Arrays.equals(p, at) ? by : Rational.ZERO));
  }

  static Observation noisy(Observation data, double deviation) {
    Random random = new Random(7);
    return Observation.of(
        data.window(),
        data.components(),
        (p, k) ->
            data.value(data.window().indexOf(p), k)
                .plus(Rational.of(BigDecimal.valueOf(deviation * random.nextGaussian()))));
  }

  static Observation restricted(Observation data, Predicate<int[]> keep) {
    Observation.Builder builder = Observation.builder();
    IntStream.range(0, data.window().size())
        .filter(number -> keep.test(data.window().point(number)))
        .forEach(
            number ->
                builder.add(
                    data.window().point(number),
                    IntStream.range(0, data.components())
                        .mapToObj(k -> data.value(number, k))
                        .toArray(Rational[]::new)));
    return builder.build();
  }

  /** The basis of a model with one component, by the engine for ordinary orders. */
  static List<Polynomial<Rational>> ordinaryBasis(DifferenceModel model, StandardOrders order) {
    PolynomialRing<Rational> ring =
        new PolynomialRing<>(
            Fields.RATIONALS, model.variables(), order.onTerms(model.variables().size()));
    return Buchberger.basis(
        ring,
        model.equations().stream()
            .map(equation -> ring.sum(equation.polynomials().get(0).terms().stream()))
            .filter(generator -> generator.degree() >= 0)
            .toList(),
        new BareContext());
  }

  static Verdict check(DifferenceModel model, Observation data, Settings settings) {
    return LOCUS.solve(ModelCheckProblem.of(model, List.of(data)), settings).verdicts().get(0);
  }

  /**
   * The value of an equation's left side on the data, shifted to a point; empty where it does not
   * fit.
   */
  static Optional<Rational> apply(DifferenceEquation equation, Observation data, Monomial shift) {
    Rational sum = Rational.ZERO;
    for (int k = 0; k < data.components(); k++) {
      for (Polynomial.Term<Rational> term : equation.polynomials().get(k).terms()) {
        int number = data.window().indexOf(term.monomial().times(shift).exponents());
        if (number < 0) {
          return Optional.empty();
        }
        sum = sum.plus(term.coefficient().times(data.value(number, k)));
      }
    }
    return Optional.of(sum);
  }

  private static int noise(int... key) {
    return new SplittableRandom(Arrays.hashCode(key)).nextInt(1000);
  }
}
