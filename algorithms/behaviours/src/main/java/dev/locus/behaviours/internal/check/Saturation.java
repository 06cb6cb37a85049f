package dev.locus.behaviours.internal.check;

import dev.locus.api.behaviours.Window;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.TermOrder;
import dev.locus.exact.internal.generalised.BoxOrder;
import dev.locus.exact.internal.generalised.FreeModule;
import dev.locus.exact.internal.order.StandardOrders;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Chooses an order for Proposition 4.2: one in which no term below a window's term lies outside it.
 */
final class Saturation {
  private Saturation() {}

  /**
   * The order that the user wishes, if it will do; {@code degrevlex} for a simplex; and otherwise
   * the box order of the window's bounding box, whose other points count as holes.
   */
  static TermOrder orderFor(
      Window window, Optional<TermOrder> wish, Bases<?> bases, Consumer<String> warn) {
    TermOrder box =
        BoxOrder.saturating(
            Arrays.stream(window.high().dividedBy(window.low()).exponents())
                .map(extent -> extent + 1)
                .toArray());
    if (wish.isEmpty() && window.isBox()) {
      return box;
    }
    TermOrder candidate =
        wish.orElseGet(() -> StandardOrders.DEGREVLEX.onTerms(window.dimension()));
    Optional<Monomial> gap = gap(window, candidate, bases.module(candidate));
    if (gap.isPresent() && wish.isPresent()) {
      warn.accept(
          "The window of "
              + window
              + " lacks "
              + gap.get()
              + ", so it is not saturated for "
              + candidate.name()
              + ", whose basis could miss a broken condition; "
              + box.name()
              + " was used.");
    }
    return gap.isEmpty() ? candidate : box;
  }

  /**
   * The smallest missing term, if there is one, is 1 or a term of the window times a generator of
   * its cone.
   */
  private static Optional<Monomial> gap(Window window, TermOrder order, FreeModule<?> module) {
    Monomial low = window.low();
    if (window.indexOf(low.exponents()) < 0) {
      return Optional.of(low);
    }
    IntFunction<Monomial> term = number -> Monomial.of(window.point(number)).dividedBy(low);
    Monomial largest = IntStream.range(0, window.size()).mapToObj(term).max(order).orElseThrow();
    Set<Monomial> generators = module.coneGenerators();
    for (int number = 0; number < window.size(); number++) {
      module.effort().spend(generators.size());
      Monomial from = term.apply(number);
      for (Monomial generator : generators) {
        Monomial next = from.times(generator);
        if (order.compare(next, largest) < 0 && window.indexOf(next.times(low).exponents()) < 0) {
          return Optional.of(next.times(low));
        }
      }
    }
    return Optional.empty();
  }
}
