package dev.locus.behaviours.internal.check;

import dev.locus.exact.internal.generalised.Divisor;
import dev.locus.exact.internal.generalised.FreeModule;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rules of Pauer and Zampieri's Proposition 4.2: for a leading term, a multiple t·rₖ of a basis
 * vector that it leads. On a saturated window all of that multiple is observed, so each point costs
 * one stencil.
 *
 * @param <C> the coefficients
 */
final class LeadingMultiples<C> implements Rules<C> {
  private final Basis<C> basis;
  private final Map<Divisor.Lead<C>, Rule<C>> rules = new HashMap<>();

  LeadingMultiples(Basis<C> basis) {
    this.basis = basis;
    basis
        .vectors()
        .forEach(
            g ->
                g.leads()
                    .forEach(
                        lead ->
                            rules.put(
                                lead,
                                new Rule<>(g.vector(), lead.term().monomial(), basis.scalars()))));
  }

  @Override
  public Basis<C> basis() {
    return basis;
  }

  @Override
  public @Nullable Rule<C> at(int[] exponents, int component) {
    Divisor.Lead<C> lead = FreeModule.leadAt(exponents, component, basis.vectors());
    return lead == null ? null : rules.get(lead);
  }

  @Override
  public boolean staysInBox() {
    return true;
  }
}
