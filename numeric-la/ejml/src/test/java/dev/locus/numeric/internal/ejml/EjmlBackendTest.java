package dev.locus.numeric.internal.ejml;

import dev.locus.api.spi.LinearAlgebra;
import dev.locus.testkit.LinearAlgebraContract;

class EjmlBackendTest extends LinearAlgebraContract {
  @Override
  protected LinearAlgebra backend() {
    return new EjmlBackend();
  }
}
