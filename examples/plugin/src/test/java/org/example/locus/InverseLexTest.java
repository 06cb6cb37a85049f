package org.example.locus;

import dev.locus.api.spi.TermOrder;
import dev.locus.testkit.TermOrderContract;

class InverseLexTest extends TermOrderContract {
  @Override
  protected TermOrder order() {
    return InverseLex.of("", 3);
  }
}
