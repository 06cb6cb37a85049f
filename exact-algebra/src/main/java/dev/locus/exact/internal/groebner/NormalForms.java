package dev.locus.exact.internal.groebner;

import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.spi.Context;
import dev.locus.exact.internal.ring.Field;
import dev.locus.exact.internal.ring.PolynomialRing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;

/**
 * Division with remainder. By a Gröbner basis, the remainder is the normal form.
 *
 * @param <C> the coefficients
 */
public final class NormalForms<C> {
  private final PolynomialRing<C> ring;
  private final ObjIntConsumer<C> meter;

  /** Divides in the ring's term order, and lets the run end between steps. */
  public NormalForms(PolynomialRing<C> ring, Context context) {
    this(ring, (factor, terms) -> context.checkpoint());
  }

  /** The meter hears of each step: its factor, and the number of terms multiplied by it. */
  NormalForms(PolynomialRing<C> ring, ObjIntConsumer<C> meter) {
    this.ring = ring;
    this.meter = meter;
  }

  /** The remainder by non-zero divisors that list their leading term first. */
  public Polynomial<C> of(Polynomial<C> dividend, List<Polynomial<C>> divisors) {
    Field<C> field = ring.field();
    TreeMap<Monomial, C> rest = new TreeMap<>(ring.order());
    dividend.terms().forEach(term -> rest.merge(term.monomial(), term.coefficient(), field::add));
    List<Polynomial.Term<C>> remainder = new ArrayList<>();
    while (!rest.isEmpty()) {
      Map.Entry<Monomial, C> lead = rest.pollLastEntry();
      Memory.requireDegree(lead.getKey());
      if (field.isZero(lead.getValue())) {
        continue;
      }
      List<Polynomial.Term<C>> divisor = divisorOf(lead.getKey(), divisors);
      if (divisor.isEmpty()) {
        remainder.add(new Polynomial.Term<>(lead.getKey(), lead.getValue()));
        continue;
      }
      Monomial shift = lead.getKey().dividedBy(divisor.get(0).monomial());
      C factor = field.negate(field.divide(lead.getValue(), divisor.get(0).coefficient()));
      meter.accept(factor, divisor.size());
      for (Polynomial.Term<C> term : divisor.subList(1, divisor.size())) {
        rest.merge(
            term.monomial().times(shift), field.multiply(factor, term.coefficient()), field::add);
      }
      Memory.require(
          (rest.size() + remainder.size()) * (300.0 + 4 * ring.variables().size()), "a remainder");
    }
    return new Polynomial<>(ring.variables(), remainder);
  }

  private List<Polynomial.Term<C>> divisorOf(Monomial term, List<Polynomial<C>> divisors) {
    for (Polynomial<C> divisor : divisors) {
      if (divisor.terms().get(0).monomial().divides(term)) {
        return divisor.terms();
      }
    }
    return List.of();
  }
}
