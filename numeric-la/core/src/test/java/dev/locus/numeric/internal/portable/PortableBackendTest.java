package dev.locus.numeric.internal.portable;

import dev.locus.api.spi.LinearAlgebra;
import dev.locus.testkit.LinearAlgebraContract;

class PortableBackendTest extends LinearAlgebraContract {
  @Override
  protected LinearAlgebra backend() {
    return new PortableBackend();
  }
}
