package dev.locus.exact.internal.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.BadInputException;
import dev.locus.api.spi.TermOrder;
import dev.locus.exact.internal.parse.PolynomialReader;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import dev.locus.testkit.TermOrderContract;
import java.util.List;
import net.jqwik.api.Group;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("ClassCanBeStatic") // jqwik groups are inner classes
class StandardOrdersTest {
  private static final List<String> XYZ = List.of("x", "y", "z");

  @Group
  class Lex extends TermOrderContract {
    @Override
    protected TermOrder order() {
      return StandardOrders.LEX.onTerms(3);
    }
  }

  @Group
  class Deglex extends TermOrderContract {
    @Override
    protected TermOrder order() {
      return StandardOrders.DEGLEX.onTerms(3);
    }
  }

  @Group
  class Degrevlex extends TermOrderContract {
    @Override
    protected TermOrder order() {
      return StandardOrders.DEGREVLEX.onTerms(4);
    }
  }

  @Group
  class Weighted extends TermOrderContract {
    @Override
    protected TermOrder order() {
      return StandardOrders.WEIGHTED.onTerms("1,3,2", 3);
    }
  }

  @Group
  class Block extends TermOrderContract {
    @Override
    protected TermOrder order() {
      return StandardOrders.BLOCK.onTerms("2,1", 5);
    }
  }

  /** The first three are the example of Cox, Little and O'Shea, Section 2.2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LEX||x^3 + x^2*z^2 + x*y^2*z + z^2",
        "DEGLEX||x^2*z^2 + x*y^2*z + x^3 + z^2",
        "DEGREVLEX||x*y^2*z + x^2*z^2 + x^3 + z^2",
        "WEIGHTED|1,1,4|x^2*z^2 + z^2 + x*y^2*z + x^3",
        "BLOCK|2|x^3 + x*y^2*z + x^2*z^2 + z^2"
      })
  void sortsTerms(StandardOrders family, String parameters, String expected) {
    TermOrder order = family.onTerms(parameters == null ? "" : parameters, 3);
    assertThat(
            new PolynomialReader<>(new PolynomialRing<>(Fields.RATIONALS, XYZ, order))
                .read("x*y^2*z + z^2 + x^3 + x^2*z^2"))
        .hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LEX|1|takes no parameters",
        "WEIGHTED|1,2|2 weights for 3 variables",
        "WEIGHTED|1,0,2|positive integers",
        "BLOCK|2,2|more than the 3 variables"
      })
  void refusesBadParameters(StandardOrders family, String parameters, String cause) {
    assertThatThrownBy(() -> family.onTerms(parameters, 3))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
