package org.example.locus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.testkit.LinearAlgebraContract;
import net.jqwik.api.Example;

class RefinedBackendTest extends LinearAlgebraContract {
  @Override
  protected LinearAlgebra backend() {
    return new RefinedBackend(Backends.EJML);
  }

  @Example
  void solvesHilbertsSystemWhereEliminationLosesHalfTheDigits() {
    // 360360 is a multiple of 1 to 15, so the matrix and its row sums are exact.
    Matrix hilbert = Matrix.real(8, 8, (i, j) -> 360360.0 / (i + j + 1));
    Matrix ones = Matrix.real(8, 1, (i, j) -> 1);
    Matrix sums = backend().multiply(hilbert, ones);

    assertThat(Backends.EJML.solve(hilbert, sums).minus(ones).maxAbs()).isGreaterThan(1e-10);
    assertThat(backend().solve(hilbert, sums).minus(ones).maxAbs()).isLessThan(1e-15);
  }
}
