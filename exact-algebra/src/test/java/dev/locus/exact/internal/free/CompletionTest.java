package dev.locus.exact.internal.free;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.math.Rational;
import dev.locus.api.spi.WordOrder;
import dev.locus.exact.internal.order.StandardOrders;
import dev.locus.exact.internal.order.WordOrders;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.testkit.BareContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
  private static final FreeAlgebra<Rational> GRADED =
      new FreeAlgebra<>(Fields.RATIONALS, WordOrders.DEGLEX);
  private static final Budget BUDGET = Budget.unlimited(new BareContext());

  @Property(tries = 80)
  void allEnginesGiveTheSameReducedBasis(@ForAll long seed, @ForAll boolean homogeneous) {
    List<FreePolynomial<Rational>> ideal = ideal(GRADED, new Random(seed), homogeneous);
    List<Rule<Rational>> generators = Rule.of(GRADED, ideal, false);
    Completion<Rational> mora = new Mora<>(GRADED, generators, BUDGET);
    Completion<Rational> modular =
        new F4<>(GRADED, generators, new ModularElimination(false, seed), BUDGET);
    Set<FreePolynomial<Rational>> expected = basis(mora, 5);
    assertThat(basis(modular, 5)).isEqualTo(expected);
    assertThat(basis(new F4<>(GRADED, generators, new ExactElimination<>(), BUDGET), 5))
        .isEqualTo(expected);
    assertThat(modular.isComplete() || !mora.isComplete()).isTrue();
  }

  @Property(tries = 25)
  void theEnginesAgreeUnderOtherOrders(@ForAll long seed, @ForAll boolean weighted) {
    WordOrder order =
        (weighted
                ? WordOrders.of(StandardOrders.WEIGHTED, "3,1,2", 3)
                : WordOrders.of(StandardOrders.BLOCK, "2,1", 3))
            .orElseThrow();
    FreeAlgebra<Rational> algebra = new FreeAlgebra<>(Fields.RATIONALS, order);
    List<Rule<Rational>> generators =
        Rule.of(algebra, ideal(algebra, new Random(seed), true), false);
    assertThat(basis(new F4<>(algebra, generators, new ModularElimination(false, seed), BUDGET), 5))
        .isEqualTo(basis(new Mora<>(algebra, generators, BUDGET), 5));
  }

  @Property(tries = 25)
  void everyRuleIsTheSumThatItsDerivationGives(@ForAll long seed, @ForAll boolean plain) {
    List<FreePolynomial<Rational>> ideal = ideal(GRADED, new Random(seed), false);
    List<Rule<Rational>> generators = Rule.of(GRADED, ideal, true);
    Completion<Rational> completion =
        plain
            ? new Mora<>(GRADED, generators, BUDGET)
            : new F4<>(GRADED, generators, new ExactElimination<>(), BUDGET);
    basis(completion, 4);
    for (Rule<Rational> rule : completion.rules()) {
      Map<Word, Rational> sum = new HashMap<>();
      for (Derivation.Summand<Rational> summand :
          rule.derivation().expand(Fields.RATIONALS, BUDGET)) {
        GRADED.addMultiple(
            sum, summand.factor(), summand.left(), ideal.get(summand.generator()), summand.right());
      }
      assertThat(GRADED.of(sum)).isEqualTo(rule.polynomial());
    }
  }

  /**
   * The first prime hides the difference of two rows, vanishes in a lead, or divides a denominator.
   */
  @ParameterizedTest
  @ValueSource(strings = {"2147483648", "2147483647", "1/2147483647", "4611685975477714964"})
  void survivesUnluckyPrimes(String coefficient) {
    Rational one = Rational.ONE;
    List<FreePolynomial<Rational>> ideal =
        List.of(
            GRADED.of(Map.of(Word.of(2, 2), one, Word.of(1, 0), one, Word.of(0, 0), one)),
            GRADED.of(
                Map.of(
                    Word.of(2, 2),
                    one,
                    Word.of(1, 0),
                    Rational.parse(coefficient),
                    Word.of(0, 0),
                    one)),
            GRADED.of(Map.of(Word.of(2, 1), Rational.parse(coefficient), Word.of(0, 1), one)));
    List<Rule<Rational>> generators = Rule.of(GRADED, ideal, false);
    assertThat(basis(new F4<>(GRADED, generators, new ModularElimination(false, 1), BUDGET), 5))
        .isEqualTo(basis(new Mora<>(GRADED, generators, BUDGET), 5));
  }

  @Test
  void largeMatricesGiveTheSameBasisWithAndWithoutTheCheckOverQ() {
    Rational one = Rational.ONE;
    List<FreePolynomial<Rational>> braid =
        List.of(
            GRADED.of(Map.of(Word.of(1, 2, 1), one, Word.of(0, 1, 0), one.negate())),
            GRADED.of(Map.of(Word.of(2, 1, 0), one, Word.of(0, 2, 1), one.negate())),
            GRADED.of(Map.of(Word.of(0, 2, 0), one, Word.of(1, 0, 2), one.negate())),
            GRADED.of(
                Map.of(
                    Word.of(2, 2, 2),
                    one,
                    Word.of(1, 1, 1),
                    one,
                    Word.of(0, 0, 0),
                    one,
                    Word.of(2, 1, 0),
                    one)));
    List<Rule<Rational>> generators = Rule.of(GRADED, braid, false);
    ModularElimination quick = new ModularElimination(false, 1);
    ModularElimination certain = new ModularElimination(true, 1);
    Set<FreePolynomial<Rational>> expected =
        basis(new F4<>(GRADED, generators, new ExactElimination<>(), BUDGET), 11);
    assertThat(basis(new F4<>(GRADED, generators, quick, BUDGET), 11)).isEqualTo(expected);
    assertThat(basis(new F4<>(GRADED, generators, certain, BUDGET), 11)).isEqualTo(expected);
    assertThat(List.of(quick.isCertified(), certain.isCertified())).containsExactly(false, true);
  }

  @Test
  void handlesWordsTooLongForUniqueKeys() {
    List<Rule<Rational>> braid =
        Rule.of(
            GRADED,
            List.of(
                GRADED.of(
                    Map.of(Word.of(1, 0, 1), Rational.ONE, Word.of(0, 1, 0), Rational.of(-2)))),
            false);
    assertThat(basis(new F4<>(GRADED, braid, new ModularElimination(false, 1), BUDGET), 50))
        .isEqualTo(basis(new Mora<>(GRADED, braid, BUDGET), 50))
        .hasSize(47);
  }

  private static Set<FreePolynomial<Rational>> basis(Completion<Rational> completion, int degree) {
    boolean more = true;
    while (more) {
      more = completion.step(degree);
    }
    return completion.rules().stream().map(Rule::polynomial).collect(Collectors.toSet());
  }

  private static List<FreePolynomial<Rational>> ideal(
      FreeAlgebra<Rational> algebra, Random random, boolean homogeneous) {
    int letters = 2 + random.nextInt(2);
    List<FreePolynomial<Rational>> ideal = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      int degree = 2 + random.nextInt(2);
      Map<Word, Rational> terms = new HashMap<>();
      for (int size = 2 + random.nextInt(2); size > 0; size--) {
        int length = homogeneous || terms.isEmpty() ? degree : random.nextInt(degree + 1);
        terms.put(
            Word.of(random.ints(length, 0, letters).toArray()),
            Rational.of(random.nextInt(11) - 5, 1 + random.nextInt(2)));
      }
      ideal.add(algebra.of(terms));
    }
    return ideal;
  }
}
