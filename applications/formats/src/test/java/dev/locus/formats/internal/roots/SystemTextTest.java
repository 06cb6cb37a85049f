package dev.locus.formats.internal.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.BadInputException;
import dev.locus.api.roots.RootProblem;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SystemTextTest {
  private static final String YAML = "variables: [x, y]\nequations: [x/2 - y**2, 0.1*y = 3e-1]\n";
  private static final String MSOLVE =
      "x, y\r\n0\r\n1/2*x-y^2,\r\n# a remark\r\n1/10*y\r\n-3/10\r\n";
  private static final String PHC =
      " 2\n 5.0E-01*x - y**2;\n 0.1*y\n - 0.3;\n\nTITLE : all that follows; is ignored\n";

  @Test
  void allFormatsGiveTheSameSystem() {
    for (String text : List.of(YAML, MSOLVE, PHC, "2 2\n" + PHC.substring(3))) {
      assertThat(SystemText.parse(text, "f").rootProblem().equations())
          .hasToString("[-y^2 + 1/2*x, 1/10*y - 3/10]");
    }
  }

  @Test
  void phcpackHasComplexNumbersAndVariablesInOrderOfAppearance() {
    RootProblem problem =
        SystemText.parse("2\nb + (1.5 - 2.0E+00*i)*a;\na - I;", "f").rootProblem();

    assertThat(problem.variables()).containsExactly("b", "a");
    assertThat(problem.equations()).hasToString("[b + (3/2-2i)*a, a - 1i]");
  }

  @Test
  void errorsNameTheirPlace() {
    assertRefused("x,y\n0\nx+y,\n\nx^2 + 2y", "f, line 5, equation 2", "write * for a product");
    assertRefused("x,y\n15\nx+y", "f", "prime");
    assertRefused("x\n3\nx/3 - 1", "line 3", "divides the denominator");
    assertRefused("3\nx;\ny;", "announces 3 equations");
    assertRefused("1 2\nx;", "announces 2 variables");
    assertRefused("{variables: [x, x], equations: []}", "twice");
    assertRefused("{variables: [x], equations: [x + w]}", "equations[1]", "unknown variable 'w'");
    assertRefused("{variables: [x], equation: [x]}", "unknown key 'equation'");
  }

  @Property(tries = 600)
  void damagedFilesAreReadOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(List.of(YAML, MSOLVE, PHC).get(random.nextInt(3)));
    String alphabet = "xyi0129 \n,;:#^*/()[].-eE`";
    for (int k = random.nextInt(1, 4); k > 0; k--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(3),
          String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
    }
    try {
      assertThat(SystemText.parse(text.toString(), "f").groebnerProblem().variables()).isNotEmpty();
    } catch (BadInputException e) {
      assertThat(e).hasMessageStartingWith("f");
    }
  }

  private static void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> SystemText.parse(text, "f").groebnerProblem())
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts);
  }
}
