package dev.locus.recovery.internal.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.roots.RootProblem;
import dev.locus.exact.internal.parse.PolynomialReader;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScaledSystemTest {
  @Test
  void scalesEachVariableByItsOwnEquationsAndCanBeStopped() {
    List<String> variables = List.of("x", "y", "z");
    PolynomialReader<GaussianRational> reader =
        new PolynomialReader<>(new PolynomialRing<>(Fields.GAUSSIAN_RATIONALS, variables));
    RootProblem problem =
        RootProblem.of(variables, List.of(reader.read("x - 1024"), reader.read("256*y^2 - 1")));

    assertThat(ScaledSystem.of(problem, () -> {}).shifts()).containsExactly(10, -4, 0);
    assertThatThrownBy(
            () ->
                ScaledSystem.of(
                    problem,
                    () -> {
                      throw new IllegalStateException("stopped");
                    }))
        .hasMessage("stopped");
  }
}
