package dev.locus.control.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.control.Analysis;
import dev.locus.api.control.AnalysisProblem;
import dev.locus.api.systems.LinearSystem;
import dev.locus.formats.SystemFiles;
import dev.locus.formats.internal.matrices.MatrixFiles;
import dev.locus.testkit.SharedData;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The benchmark models, against their published Hankel singular values and SciPy's H2 norms. */
class ModelsTest {
  @ParameterizedTest
  @CsvSource({
    "building, 48, 0.004530060518",
    "pde, 84, 120.0740804",
    "cdplayer, 120, 1102128.907",
    "heat, 200, 0.01126304423",
    "iss, 270, 0.01005723271",
    "LF10, 36, 0.01458850127",
    "rail_1357, 1357, 0.004575693045"
  })
  void matchesTheReference(String name, int states, double h2) {
    Path file = SharedData.file("models/" + name + ".mat");
    LinearSystem system = SystemFiles.readSystem(file);
    assertThat(system.states()).isEqualTo(states);
    Analysis analysis = Fixtures.LOCUS.solve(new AnalysisProblem(system));
    assertThat(analysis.stable()).contains(true);
    assertThat(analysis.h2Norm().orElseThrow()).isCloseTo(h2, within(1e-8 * h2));
    assertThat(analysis.residual()).isLessThan(1e-14);
    if (system.e().isEmpty()) {
      double[] published = MatrixFiles.read(file, "hsv").toMatrix().realEntries();
      for (int k = 0; k < states; k++) {
        assertThat(analysis.hankelSingularValues().get(k))
            .isCloseTo(published[k], within(1e-9 * published[0]));
      }
    }
  }
}
