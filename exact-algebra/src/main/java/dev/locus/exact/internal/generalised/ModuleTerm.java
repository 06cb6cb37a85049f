package dev.locus.exact.internal.generalised;

import dev.locus.api.math.Monomial;

/**
 * A term t·eₖ of K[x]^q (Pauer and Zampieri, Remark 3.1).
 *
 * @param monomial t
 * @param component k, counted from 0
 */
public record ModuleTerm(Monomial monomial, int component) {
  public ModuleTerm times(Monomial factor) {
    return new ModuleTerm(monomial.times(factor), component);
  }

  /** This term times {@code to / from}, which must be a term again. */
  ModuleTerm moved(Monomial from, Monomial to) {
    return new ModuleTerm(monomial.times(to).dividedBy(from), component);
  }
}
