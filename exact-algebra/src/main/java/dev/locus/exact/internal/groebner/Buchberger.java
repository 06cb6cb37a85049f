package dev.locus.exact.internal.groebner;

import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.spi.Context;
import dev.locus.exact.internal.ring.PolynomialRing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;

/**
 * Buchberger's algorithm with the normal selection strategy, over any field. It is the plain twin
 * of {@link F4}.
 *
 * @param <C> the coefficients
 */
public final class Buchberger<C> {
  private final PolynomialRing<C> ring;
  private final NormalForms<C> remainder;
  private final List<Polynomial<C>> found = new ArrayList<>();
  private final CriticalPairs pairs = new CriticalPairs();

  private Buchberger(PolynomialRing<C> ring, NormalForms<C> remainder) {
    ring.order().requireOrdinary("Buchberger's algorithm");
    this.ring = ring;
    this.remainder = remainder;
  }

  /** The reduced basis in the ring's order, by increasing leading term. */
  public static <C> List<Polynomial<C>> basis(
      PolynomialRing<C> ring, List<Polynomial<C>> generators, Context context) {
    return new Buchberger<>(ring, new NormalForms<>(ring, context)).complete(generators);
  }

  /**
   * The reduced basis, unless it takes more than a budget of operations on short coefficients.
   *
   * @param bits the length of a coefficient
   */
  public static <C> Optional<List<Polynomial<C>>> basisWithin(
      long budget, ToIntFunction<C> bits, PolynomialRing<C> ring, List<Polynomial<C>> generators) {
    long[] left = {budget};
    ObjIntConsumer<C> meter =
        (factor, terms) -> {
          long words = 1L + bits.applyAsInt(factor) / 64;
          left[0] -= (terms + ring.variables().size()) * words * words;
          if (left[0] < 0) {
            throw new OverBudget();
          }
        };
    try {
      return Optional.of(
          new Buchberger<>(ring, new NormalForms<>(ring, meter)).complete(generators));
    } catch (OverBudget e) {
      return Optional.empty();
    }
  }

  private List<Polynomial<C>> complete(List<Polynomial<C>> generators) {
    generators.stream()
        .sorted(Comparator.comparingInt(Polynomial::degree))
        .forEachOrdered(this::insert);
    while (!pairs.isEmpty()) {
      CriticalPairs.Pair pair = pairs.takeSmallest(ring.order());
      insert(
          ring.subtract(multiple(pair.first(), pair.lcm()), multiple(pair.second(), pair.lcm())));
    }
    List<Polynomial<C>> reduced = new ArrayList<>();
    pairs.members().stream()
        .sorted(Comparator.comparing(CriticalPairs.Member::lead, ring.order()))
        .forEachOrdered(member -> reduced.add(remainder.of(found.get(member.index()), reduced)));
    return List.copyOf(reduced);
  }

  private void insert(Polynomial<C> polynomial) {
    Polynomial<C> rest =
        remainder.of(
            polynomial, pairs.members().stream().map(member -> found.get(member.index())).toList());
    if (!rest.terms().isEmpty()) {
      C scale = ring.field().inverse(rest.terms().get(0).coefficient());
      pairs.add(found.size(), rest.terms().get(0).monomial());
      found.add(rest.map(coefficient -> ring.field().multiply(scale, coefficient)));
    }
  }

  private Polynomial<C> multiple(CriticalPairs.Member member, Monomial lcm) {
    return ring.multiply(
        ring.term(lcm.dividedBy(member.lead()), ring.field().one()), found.get(member.index()));
  }

  private static final class OverBudget extends RuntimeException {
    OverBudget() {
      super(null, null, false, false);
    }
  }
}
