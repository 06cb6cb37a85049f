package dev.locus.exact.internal.generalised;

import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.roots.GroebnerBasis;
import dev.locus.api.roots.GroebnerProblem;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.TermOrder;
import dev.locus.exact.internal.order.StandardOrders;
import java.util.List;
import java.util.Map;

/**
 * The reduced Gröbner basis of an ideal for any order, generalised or not. It starts from the basis
 * for {@code degrevlex}, which the ordinary methods find without the swell of intermediate
 * fractions.
 */
final class GeneralisedSolver implements Solver<GroebnerProblem, GroebnerBasis> {
  static final String METHOD = "generalised";

  @Override
  public GroebnerBasis solve(GroebnerProblem problem, Context context) {
    TermOrder order = problem.termOrder(context);
    GroebnerBasis start = context.solve(problem.withOrder("degrevlex"), problem.defaultMethod());
    return new GroebnerBasis(
        METHOD,
        start.warnings(),
        problem.variables(),
        order.name(),
        problem.characteristic(),
        convert(start, Scalars.of(problem.characteristic()), order, context),
        start.proved());
  }

  private static <C> List<Polynomial<Rational>> convert(
      GroebnerBasis start, Scalars<C> scalars, TermOrder order, Context context) {
    Effort effort = Effort.of(context);
    FreeModule<C> source =
        new FreeModule<>(
            scalars.field(), StandardOrders.DEGREVLEX.onTerms(order.variables()), effort);
    FreeModule<C> target = new FreeModule<>(scalars.field(), order, effort);
    List<Map<ModuleTerm, C>> generators =
        start.basis().stream().map(g -> scalars.vector(List.of(g))).toList();
    return OrderChange.of(source, generators.stream().map(source::divisor).toList(), 1, target)
        .orElseGet(
            () ->
                GeneralisedBuchberger.reduced(
                    target, GeneralisedBuchberger.basis(target, generators)))
        .stream()
        .map(g -> scalars.polynomials(g.vector(), start.variables(), 1).get(0))
        .toList();
  }
}
