package dev.locus.behaviours.internal;

import static dev.locus.behaviours.internal.Models.LOCUS;
import static dev.locus.behaviours.internal.Models.METHODS;
import static dev.locus.behaviours.internal.Models.box;
import static dev.locus.behaviours.internal.Models.check;
import static dev.locus.behaviours.internal.Models.disturbed;
import static dev.locus.behaviours.internal.Models.ordinaryBasis;
import static dev.locus.behaviours.internal.Models.restricted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.Settings;
import dev.locus.api.behaviours.DifferenceEquation;
import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.behaviours.ModelCheckProblem;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Verdict;
import dev.locus.api.behaviours.Window;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.groebner.NormalForms;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.order.StandardOrders;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import dev.locus.testkit.BareContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The method by normal forms is the oracle for Proposition 4.2, on random models and windows. */
class MethodsAgreeTest {
  @Property(tries = 150)
  void verdictsAndCountsAgree(@ForAll long seed) {
    Random random = new Random(seed);
    DifferenceModel model = model(random, 1 + random.nextInt(2));
    Observation solution = solution(model, random);
    Observation wrong =
        disturbed(
            solution,
            solution.window().point(random.nextInt(solution.window().size())),
            0,
            Rational.ONE);

    assertThat(check(model, solution, METHODS.get(0)).unfalsified()).isTrue();
    Verdict fast = check(model, wrong, METHODS.get(0));
    Verdict oracle = check(model, wrong, METHODS.get(1));
    assertThat(fast.unfalsified()).isEqualTo(oracle.unfalsified());
    assertThat(fast.conditions()).isEqualTo(oracle.conditions());
  }

  @Property(tries = 80)
  void anExtensionKeepsTheDataAndHasTheRightFreedom(@ForAll long seed) {
    Random random = new Random(seed);
    DifferenceModel model = model(random, 1 + random.nextInt(2));
    Observation data = solution(model, random);
    Window target =
        box(
            Arrays.stream(data.window().high().exponents())
                .map(index -> index + random.nextInt(3))
                .toArray());
    for (Settings method : METHODS) {
      Verdict before =
          LOCUS
              .solve(ModelCheckProblem.of(model, List.of(data)).withExtension(target), method)
              .verdicts()
              .get(0);
      Verdict.Extension extension = before.extension().orElseThrow();
      assertThat(restricted(extension.values(), p -> data.window().indexOf(p) >= 0))
          .isEqualTo(data);
      for (Settings judge : METHODS) {
        Verdict after = check(model, extension.values(), judge);
        assertThat(after.unfalsified()).isTrue();
        assertThat((long) extension.free().size())
            .isEqualTo(
                (long) (target.size() - data.window().size()) * data.components()
                    - (after.conditions() - before.conditions()));
      }
    }
  }

  /**
   * The rank of the normal forms, by the ordinary Gröbner engine and dense elimination, which share
   * no code with either method.
   */
  @Property(tries = 60)
  void conditionsAreTheRelationsAmongNormalForms(@ForAll long seed) {
    Random random = new Random(seed);
    DifferenceModel model = model(random, 1).withCharacteristic(0);
    Observation data = solution(model, random);
    PolynomialRing<Rational> ring = new PolynomialRing<>(Fields.RATIONALS, model.variables());
    List<Polynomial<Rational>> basis = ordinaryBasis(model, StandardOrders.DEGREVLEX);
    NormalForms<Rational> division = new NormalForms<>(ring, new BareContext());
    List<Polynomial<Rational>> forms =
        IntStream.range(0, data.window().size())
            .mapToObj(
                number ->
                    division.of(
                        ring.term(Monomial.of(data.window().point(number)), Rational.ONE), basis))
            .toList();
    List<Monomial> standard =
        forms.stream()
            .flatMap(form -> form.terms().stream())
            .map(Polynomial.Term::monomial)
            .distinct()
            .toList();
    FieldMatrix<Rational> relations =
        FieldMatrix.of(
                Fields.RATIONALS,
                standard.size(),
                forms.size(),
                (i, j) -> forms.get(j).coefficient(standard.get(i)).orElse(Rational.ZERO))
            .kernel(() -> {});

    assertThat(check(model, data, METHODS.get(0)).conditions()).isEqualTo(relations.rows());
    assertThat(
            relations
                .times(
                    FieldMatrix.of(Fields.RATIONALS, forms.size(), 1, (i, j) -> data.value(i, 0)))
                .isZero())
        .isTrue();
  }

  private static DifferenceModel model(Random random, int components) {
    List<String> variables = List.of("x", "y", "z").subList(0, 1 + (random.nextInt(5) + 2) / 3);
    PolynomialRing<Rational> ring = new PolynomialRing<>(Fields.RATIONALS, variables);
    Supplier<Polynomial<Rational>> polynomial =
        () ->
            ring.sum(
                Stream.generate(
                        () ->
                            new Polynomial.Term<>(
                                Monomial.of(
                                    random
                                        .ints(variables.size(), 0, variables.size() == 3 ? 2 : 3)
                                        .toArray()),
                                Rational.of(random.nextInt(-2, 3))))
                    .limit(2 + random.nextInt(2)));
    return DifferenceModel.of(variables, components)
        .withCharacteristic(random.nextBoolean() ? 0 : 7)
        .withEquations(
            Stream.generate(
                    () ->
                        new DifferenceEquation(
                            Stream.generate(polynomial).limit(components).toList()))
                .limit(components + random.nextInt(2))
                .toList());
  }

  /** Part of a solution, on a window that may have holes and need not start at the origin. */
  private static Observation solution(DifferenceModel model, Random random) {
    int n = model.variables().size();
    int q = model.components().size();
    Window box = box(random.ints(n, 1, n == 3 ? 3 : 6).toArray());
    Observation known = Observation.of(box(new int[n]), q, (p, k) -> Rational.ZERO);
    Observation whole = known;
    // Each round gives the first free value a random one.
    for (int round = 0; round < 4; round++) {
      Verdict.Extension extension =
          LOCUS
              .solve(ModelCheckProblem.of(model, List.of(known)).withExtension(box), METHODS.get(1))
              .verdicts()
              .get(0)
              .extension()
              .orElseThrow();
      whole = extension.values();
      if (extension.free().isEmpty()) {
        break;
      }
      Verdict.Cell cell = extension.free().get(random.nextInt(extension.free().size()));
      Window before = known.window();
      Observation next =
          disturbed(
              restricted(whole, p -> before.indexOf(p) >= 0 || Monomial.of(p).equals(cell.at())),
              cell.at().exponents(),
              cell.component(),
              Rational.of(1 + random.nextInt(5)));
      known = check(model, next, METHODS.get(1)).unfalsified() ? next : known;
    }
    int[] low = random.ints(n, 0, 1 + random.nextInt(2)).toArray();
    double holes = random.nextBoolean() ? 0 : 0.3;
    return restricted(
        whole,
        p ->
            Monomial.of(p).equals(box.high())
                || (Monomial.of(low).divides(Monomial.of(p)) && random.nextDouble() >= holes));
  }
}
