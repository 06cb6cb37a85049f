package dev.locus.behaviours.internal.check;

import dev.locus.api.behaviours.DifferenceEquation;
import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Window;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.TermOrder;
import dev.locus.exact.internal.generalised.Divisor;
import dev.locus.exact.internal.generalised.FreeModule;
import dev.locus.exact.internal.generalised.ModuleTerm;
import dev.locus.exact.internal.generalised.Scalars;
import java.util.List;

/**
 * A Gröbner basis of the equations that solutions obey from some point on. Its terms count from
 * there.
 *
 * @param origin that point
 * @param order the term order
 * @param scalars the field
 * @param module the free module with that order
 * @param vectors the basis
 * @param <C> the coefficients
 */
record Basis<C>(
    Monomial origin,
    TermOrder order,
    Scalars<C> scalars,
    FreeModule<C> module,
    List<Divisor<C>> vectors) {
  /** The term of a cell of an observation. */
  ModuleTerm term(Observation data, int cell) {
    return new ModuleTerm(
        Monomial.of(data.window().point(cell / data.components())).dividedBy(origin),
        cell % data.components());
  }

  /** The number of a term's point in a window, or −1. */
  int indexIn(Window window, ModuleTerm term) {
    return window.indexOf(term.monomial().times(origin).exponents());
  }

  List<DifferenceEquation> equations(DifferenceModel model) {
    return vectors.stream()
        .map(
            g ->
                new DifferenceEquation(
                    scalars.polynomials(g.vector(), model.variables(), model.components().size())))
        .toList();
  }
}
