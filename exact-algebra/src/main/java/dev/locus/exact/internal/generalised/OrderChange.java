package dev.locus.exact.internal.generalised;

import dev.locus.api.math.Monomial;
import dev.locus.exact.internal.ring.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The reduced basis for a generalised order, by linear algebra on ordinary normal forms, where only
 * finitely many terms are standard. It is the method of Faugère, Gianni, Lazard and Mora (1993)
 * with the Hilbert bases of the cones in place of the variables: a term that is not covered is 1,
 * or a standard term of its cone times one of those.
 *
 * @param <C> the coefficients
 */
public final class OrderChange<C> {
  private static final int MAX_STANDARD_TERMS = 1000;

  private final FreeModule<C> target;
  private final Field<C> field;

  /** By the leading term of the normal form. */
  private final Map<ModuleTerm, Combination<C>> pivots = new HashMap<>();

  /** A combination of terms, with its normal form. */
  private record Combination<C>(Map<ModuleTerm, C> terms, NavigableMap<ModuleTerm, C> normalForm) {}

  /** A standard term's normal form, and what to multiply it by. */
  private record Origin<C>(Map<ModuleTerm, C> normalForm, Monomial step) {}

  private OrderChange(FreeModule<C> target) {
    this.target = target;
    this.field = target.field();
  }

  /**
   * Converts a Gröbner basis of a submodule of K[x]^rank from an ordinary order.
   *
   * @return empty if there are more than a thousand standard terms
   */
  public static <C> Optional<List<Divisor<C>>> of(
      FreeModule<C> source, List<Divisor<C>> basis, int rank, FreeModule<C> target) {
    List<ModuleTerm> units =
        IntStream.range(0, rank)
            .mapToObj(k -> new ModuleTerm(Monomial.one(source.variables()), k))
            .toList();
    return hasFewStandardTerms(units, basis)
        ? Optional.of(new OrderChange<>(target).convert(units, source, basis))
        : Optional.empty();
  }

  private List<Divisor<C>> convert(
      List<ModuleTerm> units, FreeModule<C> source, List<Divisor<C>> basis) {
    Set<Monomial> steps = target.coneGenerators();
    NavigableMap<ModuleTerm, Origin<C>> candidates = new TreeMap<>(target.order());
    units.forEach(
        unit -> candidates.put(unit, new Origin<>(Map.of(unit, field.one()), unit.monomial())));
    List<Divisor<C>> found = new ArrayList<>();
    while (!candidates.isEmpty()) {
      Map.Entry<ModuleTerm, Origin<C>> next = candidates.pollFirstEntry();
      ModuleTerm term = next.getKey();
      target.effort().spend(1 + found.size());
      if (FreeModule.leadAt(term.monomial().exponents(), term.component(), found) != null) {
        continue;
      }
      Map<ModuleTerm, C> product = new HashMap<>();
      next.getValue()
          .normalForm()
          .forEach((standard, c) -> product.put(standard.times(next.getValue().step()), c));
      NavigableMap<ModuleTerm, C> normalForm = source.remainder(product, basis);
      Combination<C> rest =
          eliminate(
              new Combination<>(
                  new HashMap<>(Map.of(term, field.one())), new TreeMap<>(normalForm)));
      if (rest.normalForm().isEmpty()) {
        found.add(target.divisor(rest.terms()));
      } else {
        pivots.put(rest.normalForm().lastKey(), rest);
        target.effort().spend(steps.size());
        // A product that is smaller lies across a wall, and has been seen from its own cone.
        steps.stream()
            .filter(step -> target.order().compare(term.times(step), term) > 0)
            .forEach(step -> candidates.put(term.times(step), new Origin<>(normalForm, step)));
      }
    }
    return List.copyOf(found);
  }

  private Combination<C> eliminate(Combination<C> row) {
    while (!row.normalForm().isEmpty()) {
      Map.Entry<ModuleTerm, C> top = row.normalForm().lastEntry();
      Combination<C> pivot = pivots.get(top.getKey());
      if (pivot == null) {
        break;
      }
      C factor =
          field.negate(field.divide(top.getValue(), pivot.normalForm().lastEntry().getValue()));
      pivot.normalForm().forEach((term, c) -> target.addProduct(row.normalForm(), term, factor, c));
      pivot.terms().forEach((term, c) -> target.addProduct(row.terms(), term, factor, c));
    }
    return row;
  }

  private static <C> boolean hasFewStandardTerms(List<ModuleTerm> units, List<Divisor<C>> basis) {
    Set<ModuleTerm> standard = new HashSet<>();
    Deque<ModuleTerm> open = new ArrayDeque<>(units);
    while (!open.isEmpty() && standard.size() <= MAX_STANDARD_TERMS) {
      ModuleTerm term = open.remove();
      int n = term.monomial().variables();
      if (FreeModule.leadAt(term.monomial().exponents(), term.component(), basis) == null
          && standard.add(term)) {
        IntStream.range(0, n).forEach(j -> open.add(term.times(Monomial.variable(n, j))));
      }
    }
    return standard.size() <= MAX_STANDARD_TERMS;
  }
}
