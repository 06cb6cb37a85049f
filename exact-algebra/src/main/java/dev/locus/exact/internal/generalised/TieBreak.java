package dev.locus.exact.internal.generalised;

import dev.locus.api.BadInputException;
import dev.locus.api.spi.OrderName;
import dev.locus.api.spi.TermOrder;
import dev.locus.exact.internal.order.StandardOrders;
import java.util.List;

/**
 * The parameters of a generalised order, split from the ordinary order that may follow them after a
 * second colon: {@code box:2,1:degrevlex}.
 *
 * @param parameters the order's own parameters
 * @param ties the order that breaks its ties; {@code lex} if none is named
 */
record TieBreak(String parameters, TermOrder ties) {
  private static final List<StandardOrders> CHOICES =
      List.of(StandardOrders.LEX, StandardOrders.DEGLEX, StandardOrders.DEGREVLEX);

  static TieBreak parse(String text, int variables) {
    OrderName parts = OrderName.parse(text);
    String name = parts.parameters().isEmpty() ? "lex" : parts.parameters();
    StandardOrders ties =
        CHOICES.stream()
            .filter(choice -> choice.familyName().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    BadInputException.unknown(
                        "order for ties",
                        name,
                        CHOICES.stream().map(StandardOrders::familyName).toList()));
    return new TieBreak(parts.family(), ties.onTerms(variables));
  }

  /** What an order's name ends in. */
  static String suffix(TermOrder ties) {
    return ties.name().equals("lex") ? "" : ":" + ties.name();
  }
}
