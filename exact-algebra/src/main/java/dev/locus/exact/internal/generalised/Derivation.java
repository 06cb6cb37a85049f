package dev.locus.exact.internal.generalised;

import dev.locus.api.math.Monomial;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;

/**
 * The multiples of divisors by which an S-vector at one term r was reduced to zero.
 *
 * <p>All S-vectors of a pair in one cone are shifts of one another. So the same steps, shifted,
 * serve at another term r′ if their multipliers are still terms and all that they touch stays below
 * r′. That settles nearly all of R(i, f, g), which grows with the weights of the order, by
 * comparisons alone.
 */
final class Derivation {
  private final ModuleTerm top;
  private final Set<ModuleTerm> touched = new HashSet<>();
  private Monomial commonFactor;

  Derivation(ModuleTerm top) {
    this.top = top;
    this.commonFactor = top.monomial();
  }

  /** Notes the multiplier of one of the two vectors that the S-vector is made of. */
  void startsWith(Monomial shift) {
    commonFactor = commonFactor.times(shift).dividedBy(commonFactor.lcm(shift));
  }

  /** Notes a step of the division. */
  void uses(Divisor<?> divisor, Monomial shift) {
    startsWith(shift);
    divisor.support().forEach(term -> touched.add(term.times(shift)));
  }

  /** The largest term that divides all multipliers. */
  Monomial commonFactor() {
    return commonFactor;
  }

  boolean holdsAt(ModuleTerm other, Comparator<ModuleTerm> order, Effort effort) {
    effort.spend(touched.size());
    return top.monomial().divides(commonFactor.times(other.monomial()))
        && touched.stream()
            .allMatch(
                term -> order.compare(term.moved(top.monomial(), other.monomial()), other) < 0);
  }
}
