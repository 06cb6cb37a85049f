package dev.locus.behaviours.internal.check;

import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.TermOrder;
import dev.locus.exact.internal.generalised.Divisor;
import dev.locus.exact.internal.generalised.Effort;
import dev.locus.exact.internal.generalised.FreeModule;
import dev.locus.exact.internal.generalised.GeneralisedBuchberger;
import dev.locus.exact.internal.generalised.ModuleTerm;
import dev.locus.exact.internal.generalised.OrderChange;
import dev.locus.exact.internal.generalised.Scalars;
import dev.locus.exact.internal.order.StandardOrders;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The Gröbner bases of one model, each computed once.
 *
 * <p>Seen from a point o, the solutions of a submodule M are those of M : x^o, the vectors that the
 * shift to o takes into M. So a window need not start at the origin, as it must in the paper.
 *
 * @param <C> the coefficients
 */
final class Bases<C> {
  private final Scalars<C> scalars;
  private final Effort effort;
  private final int rank;
  private final TermOrder ordinary;
  private final List<Map<ModuleTerm, C>> equations;
  private final Map<Key, Basis<C>> known = new HashMap<>();

  private record Key(Monomial origin, String order) {}

  Bases(DifferenceModel model, Scalars<C> scalars, Effort effort) {
    this.scalars = scalars;
    this.effort = effort;
    this.rank = model.components().size();
    this.ordinary = StandardOrders.DEGREVLEX.onTerms(model.variables().size());
    this.equations =
        model.equations().stream().map(equation -> scalars.vector(equation.polynomials())).toList();
  }

  FreeModule<C> module(TermOrder order) {
    return new FreeModule<>(scalars.field(), order, effort);
  }

  Basis<C> of(Monomial origin, TermOrder order) {
    return known.computeIfAbsent(
        new Key(origin, order.name()),
        key -> {
          FreeModule<C> module = module(order);
          return new Basis<>(origin, order, scalars, module, complete(seenFrom(origin), module));
        });
  }

  /**
   * The generators stay in front, so that a broken condition is one of the user's equations where
   * it can be.
   */
  private List<Divisor<C>> complete(List<Map<ModuleTerm, C>> generators, FreeModule<C> target) {
    FreeModule<C> source = module(ordinary);
    Optional<List<Divisor<C>>> converted =
        generators.size() <= rank
            ? Optional.empty()
            : OrderChange.of(source, GeneralisedBuchberger.basis(source, generators), rank, target);
    return converted
        .map(
            basis ->
                Stream.concat(
                        generators.stream().filter(vector -> !vector.isEmpty()),
                        basis.stream().map(Divisor::vector))
                    .distinct()
                    .map(target::divisor)
                    .toList())
        .orElseGet(() -> GeneralisedBuchberger.basis(target, generators));
  }

  /** Generators of M : x^o. The chain of quotients by one variable soon stops growing. */
  private List<Map<ModuleTerm, C>> seenFrom(Monomial origin) {
    FreeModule<C> module = module(ordinary);
    List<Map<ModuleTerm, C>> generators = equations;
    for (int j = 0; j < origin.variables(); j++) {
      for (int power = 0; power < origin.exponent(j); power++) {
        List<Divisor<C>> basis = GeneralisedBuchberger.basis(module, generators);
        List<Map<ModuleTerm, C>> quotient = quotient(generators, j);
        if (quotient.stream().allMatch(vector -> module.remainder(vector, basis).isEmpty())) {
          break;
        }
        generators = quotient;
      }
    }
    return generators;
  }

  /** M : xⱼ, as the vectors (a, 0) in the span of (0, M) and all (eₖ, xⱼeₖ). */
  private List<Map<ModuleTerm, C>> quotient(List<Map<ModuleTerm, C>> generators, int variable) {
    List<Map<ModuleTerm, C>> doubled = new ArrayList<>();
    for (Map<ModuleTerm, C> vector : generators) {
      Map<ModuleTerm, C> moved = new HashMap<>();
      vector.forEach(
          (term, c) -> moved.put(new ModuleTerm(term.monomial(), rank + term.component()), c));
      doubled.add(moved);
    }
    Monomial one = Monomial.one(ordinary.variables());
    for (int k = 0; k < rank; k++) {
      doubled.add(
          Map.of(
              new ModuleTerm(one, k),
              scalars.field().one(),
              new ModuleTerm(one.timesVariable(variable), rank + k),
              scalars.field().one()));
    }
    FreeModule<C> module = FreeModule.eliminating(rank, scalars.field(), ordinary, effort);
    return GeneralisedBuchberger.reduced(module, GeneralisedBuchberger.basis(module, doubled))
        .stream()
        .filter(g -> g.support().get(0).component() < rank)
        .map(Divisor::vector)
        .toList();
  }
}
