package dev.locus.exact.internal.generalised;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.TermOrder;
import dev.locus.testkit.TermOrderContract;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Group;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

@SuppressWarnings("ClassCanBeStatic") // jqwik's groups are inner classes
class GeneralisedOrdersTest {
  @Group
  class PlaneBox extends TermOrderContract {
    @Override
    protected TermOrder order() {
      return GeneralisedOrders.BOX.onTerms("3,2", 2);
    }
  }

  @Group
  class SpaceBox extends TermOrderContract {
    @Override
    protected TermOrder order() {
      return GeneralisedOrders.BOX.onTerms("1,3,2,2:degrevlex", 4);
    }
  }

  @Group
  class Fan extends TermOrderContract {
    @Override
    protected TermOrder order() {
      return GeneralisedOrders.FAN.onTerms("1,3/2,1/1,1", 2);
    }
  }

  @Property(tries = 200)
  void aBoxIsSaturatedForItsOrder(
      @ForAll @Size(3) List<@IntRange(min = 1, max = 60) Integer> sides) {
    BoxOrder order = BoxOrder.saturating(sides.stream().mapToInt(side -> side).toArray());
    Monomial corner = Monomial.of(sides.stream().mapToInt(side -> side - 1).toArray());
    for (int j = 0; j < 3; j++) {
      assertThat(order.compare(Monomial.one(3).withExponent(j, sides.get(j)), corner)).isPositive();
    }
  }

  @Example
  void squaresNeedNoWeights() {
    assertThat(BoxOrder.saturating(1000, 1000).name()).isEqualTo("box:1,1");
    assertThat(BoxOrder.saturating(1000, 500).name()).isEqualTo("box:2,1");
  }

  @Example
  void namesAreCanonical() {
    assertThat(GeneralisedOrders.FAN.onTerms("1,0; 1,2; 2,1; 0,1:deglex", 2).name())
        .isEqualTo("fan:2,1/1,2:deglex");
    assertThat(GeneralisedOrders.BOX.onTerms("", 3).name()).isEqualTo("box:1,1,1");
  }

  @Example
  void badParametersAreRefused() {
    assertThatThrownBy(() -> GeneralisedOrders.BOX.onTerms("1,0", 2))
        .hasMessageContaining("positive integers");
    assertThatThrownBy(() -> GeneralisedOrders.BOX.onTerms("1,1", 3))
        .hasMessageContaining("2 weights for 3 variables");
    assertThatThrownBy(() -> GeneralisedOrders.BOX.onTerms("1,1:box", 2))
        .hasMessageContaining("order for ties");
    assertThatThrownBy(() -> GeneralisedOrders.FAN.onTerms("1,1/2,2", 2))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> GeneralisedOrders.FAN.onTerms("1,1", 3))
        .hasMessageContaining("for 2 variables");
    assertThatThrownBy(() -> GeneralisedOrders.FAN.onTerms("1,0", 2))
        .hasMessageContaining("between the axes");
  }

  @Example
  void anAlgorithmForOrdinaryOrdersRefusesOneByName() {
    assertThatThrownBy(() -> new BoxOrder(2, 1).requireOrdinary("abm"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'box:2,1'");
    assertThat(new BoxOrder(5).requireOrdinary("abm").cones()).hasSize(1);
  }
}
