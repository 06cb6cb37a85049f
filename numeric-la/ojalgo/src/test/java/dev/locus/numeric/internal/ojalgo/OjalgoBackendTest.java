package dev.locus.numeric.internal.ojalgo;

import dev.locus.api.spi.LinearAlgebra;
import dev.locus.testkit.LinearAlgebraContract;

class OjalgoBackendTest extends LinearAlgebraContract {
  @Override
  protected LinearAlgebra backend() {
    return new OjalgoBackend();
  }
}
