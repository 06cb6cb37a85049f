package dev.locus.behaviours.internal.check;

import static java.util.Objects.requireNonNull;

import dev.locus.api.behaviours.Window;
import dev.locus.exact.internal.generalised.ModuleTerm;
import dev.locus.exact.internal.ring.Field;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Sparse Gaussian elimination of the values that were not observed. Those outside a target window
 * go first, then those inside it.
 *
 * <p>Where rules stay in the box, the rule of an unobserved term is already the pivot row for it,
 * and is fetched only when needed. So the work depends on the holes' surroundings, not on the
 * window.
 *
 * @param <C> the coefficients
 */
final class Elimination<C> {
  private final Rules<C> rules;
  private final Basis<C> basis;
  private final Window observed;
  private final Window target;
  private final Map<ModuleTerm, Map<ModuleTerm, C>> pivots = new HashMap<>();

  Elimination(Rules<C> rules, Window observed, Window target) {
    this.rules = rules;
    this.basis = rules.basis();
    this.observed = observed;
    this.target = target;
  }

  /**
   * Takes in the rule of a term, if it has one. Terms must come in ascending order.
   *
   * @return what is left of it, if that involves observed values alone; else nothing, and it has
   *     become a pivot row
   */
  NavigableMap<ModuleTerm, C> add(ModuleTerm term) {
    Row row = new Row();
    row.add(basis.scalars().field().one(), ruleOf(term));
    for (Map.Entry<ModuleTerm, C> top = row.topUnknown(); top != null; top = row.topUnknown()) {
      Map<ModuleTerm, C> pivot = pivot(top.getKey());
      if (pivot.isEmpty()) {
        Map<ModuleTerm, C> whole = new HashMap<>(row.known);
        whole.putAll(row.inside);
        whole.putAll(row.outside);
        pivots.put(top.getKey(), whole);
        return Collections.emptyNavigableMap();
      }
      Field<C> field = basis.scalars().field();
      row.add(
          field.negate(field.divide(top.getValue(), requireNonNull(pivot.get(top.getKey())))),
          pivot);
    }
    return row.known;
  }

  /**
   * The row that gives an unobserved value by observed and earlier ones; empty if it is free so
   * far.
   */
  Map<ModuleTerm, C> pivot(ModuleTerm term) {
    Map<ModuleTerm, C> stored = pivots.get(term);
    return stored != null ? stored : rules.staysInBox() ? ruleOf(term) : Map.of();
  }

  private Map<ModuleTerm, C> ruleOf(ModuleTerm term) {
    Rule<C> rule = rules.at(term.monomial().exponents(), term.component());
    return rule == null ? Map.of() : rule.at(term.monomial());
  }

  private final class Row {
    final NavigableMap<ModuleTerm, C> known = new TreeMap<>(basis.module().order());
    final NavigableMap<ModuleTerm, C> inside = new TreeMap<>(basis.module().order());
    final NavigableMap<ModuleTerm, C> outside = new TreeMap<>(basis.module().order());

    Map.@Nullable Entry<ModuleTerm, C> topUnknown() {
      return outside.isEmpty() ? inside.lastEntry() : outside.lastEntry();
    }

    void add(C factor, Map<ModuleTerm, C> vector) {
      vector.forEach(
          (term, c) ->
              basis
                  .module()
                  .addProduct(
                      basis.indexIn(observed, term) >= 0
                          ? known
                          : basis.indexIn(target, term) >= 0 ? inside : outside,
                      term,
                      factor,
                      c));
    }
  }
}
