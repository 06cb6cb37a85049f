package dev.locus.formats.internal.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.BadInputException;
import dev.locus.api.recovery.RecoveryProblem;
import dev.locus.formats.internal.Document;
import org.junit.jupiter.api.Test;

class PrebasisReaderTest {
  @Test
  void aSavedResultMayHaveAnyColumnNamesAndOtherKeys() {
    RecoveryProblem problem =
        read(
            """
            {"formatVersion": 1, "rows": 9, "variables": ["flow rate"], "orderIdeal": [[0]], "relations": [
              {"text": "rounded", "terms": [{"exponents": [1], "coefficient": "1"}, {"exponents": [0], "coefficient": [0.5, -2]}]}]}
            """);

    assertThat(problem.polynomials()).hasToString("[`flow rate` + (1/2-2i)]");
  }

  @Test
  void whatIsNoBorderPrebasisIsExplained() {
    assertRefused("[1, x*y]", "[]", "not its divisor y");
    assertRefused("[1, 2*x]", "[]", "orderIdeal[2]");
    assertRefused("[[0, 0], [1]]", "[]", "2 exponents");
    assertRefused("[1]", "[x - 1]", "none for y");
    assertRefused("[1]", "[x - 1, x - 2]", "polynomials 1 and 2 have the same border term, x");
    assertRefused("[1]", "[x - y, y]", "polynomial 1 must have one term outside");
    assertRefused("[1]", "[x, y], weights: [1, 0]", "2 positive numbers");
    assertRefused("[1]", "[x, y], starts: [[1]]", "2 coordinates");
  }

  private static void assertRefused(String orderIdeal, String polynomials, String message) {
    assertThatThrownBy(
            () ->
                read(
                    "{variables: [x, y], orderIdeal: "
                        + orderIdeal
                        + ", polynomials: "
                        + polynomials
                        + "}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static RecoveryProblem read(String text) {
    return PrebasisReader.read(Document.parse(text, "basis.yaml"));
  }
}
