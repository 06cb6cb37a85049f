package dev.locus.formulas;

import static dev.locus.formulas.Fixtures.NONE;
import static dev.locus.formulas.Fixtures.assuming;
import static dev.locus.formulas.Fixtures.simplify;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.BadInputException;
import dev.locus.api.LocusException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.formulas.Formula;
import dev.locus.api.formulas.Hypotheses;
import dev.locus.api.formulas.MatrixShape;
import dev.locus.api.formulas.Notation;
import dev.locus.api.formulas.Simplification;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.formulas.internal.text.Complexity;
import dev.locus.formulas.internal.text.Spelling;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimplifierTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1 - inv(x)*x + x^2                                     | x*x",
        "inv(1 - y*x) - inv(x)*inv(1 - x*y)*x                   | 0",
        "inv(x)*x*inv(1 - x) - inv(x)*inv(1 - x) - inv(1 - x)   | -inv(x) - inv(1 - x)",
        "inv(inv(a) + inv(inv(b) - a))                          | a - a*b*a",
        "(a + b)^10*inv(c)*c + d - d                            | (a + b)^10",
        "(a + b)*(c + d)                                        | (a + b)*(c + d)",
        "inv(a*inv(a)*b + c)                                    | inv(b + c)",
        "tp(tp(a)*inv(tp(b)))                                   | inv(b)*a",
        "inv(inv(a))                                            | a",
        "inv(a*b)                                               | inv(a*b)",
        "sqrt(a)*sqrt(a) + sqrt(9/4)                            | 3/2 + a",
        "-a*b                                                   | -a*b",
        "inv[a]**a**tp[b] + 2 tp[b]                             | 3*tp(b)",
        "a'*a^-T + b.'/b^T + a^H*inv(aj[a])                     | 3",
        "a’ – a′ + b                                            | b",
        "inv(inv([[a, b], [tp(b), d]]))                         | [[a, b], [tp(b), d]]",
        "[a, b]*[c; d]                                          | a*c + b*d",
        "inv({{1, b}, {0, 1}})                                  | [[1, -b], [0, 1]]"
      })
  void simplifies(String expression, String expected) {
    assertThat(simplify(expression)).isEqualTo(expected);
  }

  @Test
  void invertsBlocksByTheSchurComplement() {
    Simplification result = simplify("inv([[a, c], [c, d]])", NONE);
    assertThat(result.result().toString().replace("inv(d - c*inv(a)*c)", "s"))
        .isEqualTo("[[inv(a) + inv(a)*c*s*c*inv(a), -inv(a)*c*s], [-s*c*inv(a), s]]");
    assertThat(Fixtures.texts(result.invertible())).containsExactly("a", "d - c*inv(a)*c");
  }

  @Test
  void listsTheInversesThatCancelled() {
    Simplification result =
        simplify(
            "(s - t)*inv(s - x)*inv(t - x) + inv(s - x) + y/s",
            NONE.withParameters(List.of("s", "t")));
    assertThat(result.result()).hasToString("1/s*y + inv(t - x)");
    assertThat(Fixtures.texts(result.invertible())).startsWith("s - x", "t - x", "s");
  }

  @Test
  void writesEachNotation() {
    Formula result =
        simplify(
                "inv(tp(B1))*(A + lambda*C_cl)^2*sqrt(`a_%`)/2",
                NONE.withParameters(List.of("lambda")))
            .result();
    assertThat(result.text(Notation.PLAIN))
        .isEqualTo("inv(tp(B1))*(A + lambda*C_cl)^2*sqrt(`a_%`)/2");
    assertThat(result.text(Notation.NCALGEBRA))
        .isEqualTo("inv[tp[B1]]**(A + lambda*C_cl)^2**rt[`a_%`]/2");
    assertThat(result.text(Notation.LATEX))
        .isEqualTo(
            "(B_{1}^{T})^{-1} (A + \\lambda C_{\\mathit{cl}})^{2} \\mathit{a\\_\\%}^{1/2}"
                + " \\frac{1}{2}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A*B + B*B      | 'B*B' multiplies matrices of the shapes n x m and n x m",
        "A*(A + B)      | 'A + B' adds matrices of the shapes n x n and n x m",
        "A*inv(B)       | 'inv(B)' applies inv to a matrix of the shape n x m",
        "tp(B)*(1 - B)  | '1 - B' adds a multiple of the identity",
        "B*K - K*B      | 'B*K - K*B' adds matrices of the shapes n x n and m x m",
        "[A, B; B, 1]   | as block (2, 1)",
        "[A, B]*[A, B]  | multiplies matrices of 1 x 2 blocks and 1 x 2 blocks",
        "[A, B; A]      | not a list of rows of one length",
        "inv(A - A)     | inverts zero",
        "det(A)         | unknown function 'det'",
        "A^1001         | limit of 1000",
        "A^(1/3)        | an integer, or half of one",
        "sqrt(2)*A      | declare a parameter",
        "2i*A           | must be real"
      })
  void namesWhatIsWrong(String expression, String message) {
    Hypotheses shapes =
        NONE.withShape("A", new MatrixShape("n", "n"))
            .withShape("B", new MatrixShape("n", "m"))
            .withShape("K", new MatrixShape("m", "n"));
    assertThatThrownBy(() -> simplify(expression, shapes))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a + b)^100", "(a^1000)^1000", "((2^1000)^1000)^1000*a"})
  void hugePowersMeetALimit(String expression) {
    assertThatThrownBy(() -> simplify(expression))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("passes the limit of");
  }

  @Test
  void deepNestingMeetsALimit() {
    assertThat(simplify("inv(".repeat(150) + "a" + ")".repeat(150))).isEqualTo("a");
    assertThatThrownBy(() -> simplify("inv(".repeat(5000) + "a" + ")".repeat(5000)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("limit of 200");
  }

  @Test
  void refusesAssumptionsThatWouldMakeEverythingZero() {
    assertThatThrownBy(() -> simplify("a", assuming("inv(b)*c = 1", "b = 0")))
        .hasMessageContaining("1 = 0");
    assertThatThrownBy(() -> simplify("a", assuming("s = 2").withParameters(List.of("s"))))
        .hasMessageContaining("parameters alone");
  }

  @Property(tries = 40)
  void keepsTheValueAndAddsNoComplexity(@ForAll("formulas") String formula, @ForAll long seed) {
    Matrices matrices = Matrices.random(3, seed);
    FieldMatrix<Rational> value;
    try {
      value = matrices.evaluate(formula);
    } catch (ArithmeticException singular) {
      return;
    }
    Formula result = simplify(formula, NONE).result();
    assertThat(matrices.evaluate(result.toString())).as("%s", result).isEqualTo(value);
    assertThat(matrices.evaluate(result.text(Notation.NCALGEBRA))).isEqualTo(value);
    if (!formula.contains("inv")) {
      assertThat(count(result.toString(), "[abc]")).isLessThanOrEqualTo(count(formula, "[abc]"));
    } else if (count(result.toString(), "[abc]|inv") > count(formula, "[abc]|inv")) {
      assertThat(Complexity.inverses(new Spelling(NONE).formula(result.toString())))
          .isLessThan(Complexity.inverses(new Spelling(NONE).formula(formula)));
    }
  }

  /** Any text gives an answer or one of Locus's own errors. */
  @Property(tries = 400)
  void survivesAnyText(@ForAll("tokens") List<String> tokens) {
    try {
      String result =
          simplify(String.join("", tokens), NONE.withParameters(List.of("s"))).result().toString();
      assertThat(new Spelling(NONE).formula(result)).isNotNull();
    } catch (LocusException e) {
      assertThat(e).hasMessageMatching("(?s).*(character|limit|1 = 0).*");
    }
  }

  @Provide
  Arbitrary<List<String>> tokens() {
    Arbitrary<String> operand =
        Arbitraries.of(
            "a",
            "b",
            "s",
            "0",
            "2",
            "I",
            "T",
            "inv(a)",
            "[a;b]",
            "[a,0;s,1]",
            "(a-s)",
            "h(a)",
            "1/2",
            "[[a],b]",
            "sqrt(b)",
            "{0}");
    Arbitrary<String> operator =
        Arbitraries.frequencyOf(
            Tuple.of(5, Arbitraries.of("+", "-", "*", "**", "/", "^", "'*", "^-")),
            Tuple.of(1, Arbitraries.of(" ", ";", "(", "]", "=", ".")));
    return Combinators.combine(
            Combinators.combine(operand, operator).as(String::concat).list().ofMaxSize(3), operand)
        .as((pairs, last) -> Stream.concat(pairs.stream(), Stream.of(last)).toList());
  }

  @Provide
  Arbitrary<String> formulas() {
    return Arbitraries.longs().map(seed -> formula(new Random(seed), 4));
  }

  private static String formula(Random random, int depth) {
    if (depth == 0) {
      return List.of("a", "a", "b", "b", "c", "1", "2/3").get(random.nextInt(7));
    }
    String left = formula(random, depth - 1);
    return switch (random.nextInt(8)) {
      case 0 -> "inv(" + left + ")";
      case 1 -> "tp(" + left + ")";
      case 2 -> "(" + left + " + " + formula(random, depth - 1) + ")";
      case 3 -> "(" + formula(random, random.nextInt(depth)) + " - " + left + ")";
      case 4 -> depth > 2 ? left : "inv(1 - " + left + ")*" + left;
      case 5 -> left;
      default -> left + "*" + formula(random, random.nextInt(depth));
    };
  }

  private static long count(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).results().count();
  }
}
