package dev.locus.exact.internal.generalised;

import dev.locus.api.math.Monomial;
import dev.locus.exact.internal.ring.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Buchberger's algorithm for a generalised term order (Pauer and Zampieri, Propositions 3.3 and
 * 3.4).
 *
 * <p>Unlike the paper's, it takes the S-vectors one at a time, smallest first; skips those that the
 * chain criterion or an earlier {@link Derivation} settles; and retires a vector that a new one
 * supersedes.
 *
 * @param <C> the coefficients
 */
public final class GeneralisedBuchberger<C> {
  private final FreeModule<C> module;
  private final List<Divisor<C>> basis = new ArrayList<>();
  private final Map<Set<Divisor.Lead<C>>, Pair> pairs = new HashMap<>();
  private final Queue<Pair> open;

  /** Two vectors in one cone, with the terms of R(i, f, g) that are still to do, smallest first. */
  private final class Pair {
    final int cone;
    final Divisor.Lead<C> f;
    final Divisor.Lead<C> g;
    final Deque<ModuleTerm> pending = new ArrayDeque<>();
    final List<Derivation> derivations = new ArrayList<>();

    Pair(int cone, Divisor.Lead<C> f, Divisor.Lead<C> g) {
      this.cone = cone;
      this.f = f;
      this.g = g;
      f.region().meet(g.region()).generators().stream()
          .map(r -> new ModuleTerm(r, f.term().component()))
          .sorted(module.order())
          .forEach(pending::add);
    }
  }

  private GeneralisedBuchberger(FreeModule<C> module) {
    this.module = module;
    this.open =
        new PriorityQueue<>(Comparator.comparing(pair -> pair.pending.getFirst(), module.order()));
  }

  /** A Gröbner basis that keeps the generators as they are, unless others supersede them. */
  public static <C> List<Divisor<C>> basis(
      FreeModule<C> module, List<Map<ModuleTerm, C>> generators) {
    GeneralisedBuchberger<C> run = new GeneralisedBuchberger<>(module);
    generators.stream().filter(vector -> !vector.isEmpty()).map(module::divisor).forEach(run::add);
    while (!run.open.isEmpty()) {
      run.advance(run.open.remove());
    }
    return List.copyOf(run.basis);
  }

  /**
   * The reduced basis, which depends only on the submodule and the order: going up through its
   * leading terms, each one that is not yet covered contributes itself minus its normal form.
   */
  public static <C> List<Divisor<C>> reduced(FreeModule<C> module, List<Divisor<C>> basis) {
    SortedSet<ModuleTerm> candidates = new TreeSet<>(module.order());
    for (Divisor<C> divisor : basis) {
      if (basis.size() == 1) {
        candidates.add(divisor.support().get(0));
      } else {
        divisor
            .leads()
            .forEach(
                lead ->
                    lead.region()
                        .generators()
                        .forEach(
                            term -> candidates.add(new ModuleTerm(term, lead.term().component()))));
      }
    }
    Field<C> field = module.field();
    List<Divisor<C>> reduced = new ArrayList<>();
    for (ModuleTerm term : candidates) {
      if (FreeModule.leadAt(term.monomial().exponents(), term.component(), reduced) == null) {
        Map<ModuleTerm, C> vector =
            module.remainder(Map.of(term, field.negate(field.one())), basis);
        vector.put(term, field.one());
        reduced.add(module.divisor(vector));
      }
    }
    return List.copyOf(reduced);
  }

  private void advance(Pair pair) {
    ModuleTerm r = pair.pending.getFirst();
    if (isChained(pair, r)
        || pair.derivations.stream()
            .anyMatch(known -> known.holdsAt(r, module.order(), module.effort()))
        || reducesToZero(pair, r)) {
      pair.pending.removeFirst();
    }
    if (pair.pending.isEmpty()) {
      pair.derivations.clear();
    } else {
      open.add(pair);
    }
  }

  /** Divides S(i, f, g, r) of Definition 3.3. What remains enlarges the basis. */
  private boolean reducesToZero(Pair pair, ModuleTerm r) {
    Field<C> field = module.field();
    NavigableMap<ModuleTerm, C> s = new TreeMap<>(module.order());
    Derivation derivation = new Derivation(r);
    for (Divisor.Lead<C> lead : List.of(pair.f, pair.g)) {
      Monomial shift = r.monomial().dividedBy(lead.term().monomial());
      C factor = field.inverse(lead.coefficient());
      module.addMultiple(
          s, s.containsKey(r) ? field.negate(factor) : factor, shift, lead.divisor());
      derivation.startsWith(shift);
    }
    module.reduceTop(s, basis, derivation::uses);
    if (s.isEmpty()) {
      pair.derivations.add(derivation);
      return true;
    }
    // The same steps without their common factor give a member of the submodule of lower degree.
    Map<ModuleTerm, C> lowered = new HashMap<>();
    s.forEach(
        (term, coefficient) ->
            lowered.put(
                new ModuleTerm(
                    term.monomial().dividedBy(derivation.commonFactor()), term.component()),
                coefficient));
    NavigableMap<ModuleTerm, C> remainder = module.remainder(lowered, basis);
    NavigableMap<ModuleTerm, C> fresh = remainder.isEmpty() ? module.sorted(lowered) : remainder;
    C scale = field.inverse(fresh.lastEntry().getValue());
    fresh.replaceAll(
        (term, coefficient) -> module.effort().paid(field.multiply(coefficient, scale)));
    add(module.divisor(fresh));
    return false;
  }

  /**
   * Whether r leads a multiple of a third vector, whose pairs with these two are settled up to r.
   */
  private boolean isChained(Pair pair, ModuleTerm r) {
    int[] exponents = r.monomial().exponents();
    module.effort().spend(1 + basis.size() / 4);
    return basis.stream()
        .map(third -> third.leads().get(pair.cone))
        .anyMatch(
            h ->
                h.covers(exponents, r.component())
                    && isSettled(pair.f, h, r)
                    && isSettled(pair.g, h, r));
  }

  private boolean isSettled(Divisor.Lead<C> f, Divisor.Lead<C> h, ModuleTerm r) {
    Pair pair = f.equals(h) ? null : pairs.get(Set.of(f, h));
    return pair != null
        && (pair.pending.isEmpty() || module.order().compare(pair.pending.getFirst(), r) > 0);
  }

  private void add(Divisor<C> fresh) {
    for (Divisor<C> old : basis) {
      for (int cone = 0; cone < fresh.leads().size(); cone++) {
        Divisor.Lead<C> f = old.leads().get(cone);
        Divisor.Lead<C> g = fresh.leads().get(cone);
        if (f.term().component() == g.term().component()) {
          Pair pair = new Pair(cone, f, g);
          pairs.put(Set.of(f, g), pair);
          open.add(pair);
        }
      }
    }
    basis.removeIf(fresh::supersedes);
    basis.add(fresh);
  }
}
