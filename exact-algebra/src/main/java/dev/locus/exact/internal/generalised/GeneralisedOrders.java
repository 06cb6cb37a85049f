package dev.locus.exact.internal.generalised;

import dev.locus.api.spi.OrderName;
import dev.locus.api.spi.TermOrder;
import dev.locus.api.spi.TermOrderFamily;
import dev.locus.exact.internal.order.OrderParameters;
import java.util.Locale;
import java.util.stream.IntStream;

/** The families of generalised term orders. */
public enum GeneralisedOrders implements TermOrderFamily {
  /** {@code box:2,1}: a {@link BoxOrder}; without weights, all are 1. */
  BOX,
  /** {@code fan:2,1/1,2}: a {@link FanOrder}. */
  FAN;

  public String familyName() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public TermOrder onTerms(String parameters, int variables) {
    TieBreak parts = TieBreak.parse(parameters, variables);
    if (this == FAN) {
      return FanOrder.parse(parts.parameters(), parts.ties());
    }
    int[] weights =
        parts.parameters().isEmpty() && variables > 0
            ? IntStream.range(0, variables).map(j -> 1).toArray()
            : OrderParameters.onePerVariable(
                new OrderName(familyName(), parts.parameters()), "weight", variables);
    return new BoxOrder(weights, parts.ties());
  }
}
