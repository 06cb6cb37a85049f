package dev.locus.numeric.internal.openblas;

import dev.locus.api.spi.LinearAlgebra;
import dev.locus.testkit.LinearAlgebraContract;

class OpenBlasBackendTest extends LinearAlgebraContract {
  @Override
  protected LinearAlgebra backend() {
    return new OpenBlasBackend();
  }
}
