package dev.locus.formulas.internal.theory;

import dev.locus.exact.internal.free.Budget;
import dev.locus.exact.internal.free.Completion;
import dev.locus.exact.internal.free.Elimination;
import dev.locus.exact.internal.free.FreeAlgebra;
import dev.locus.exact.internal.free.Mora;
import dev.locus.exact.internal.free.Rule;
import java.util.List;
import java.util.Locale;

/** The algorithms for Gröbner bases, which users choose as methods. */
public enum Engine {
  F4,
  MORA;

  /** The name that {@code --method} takes. */
  public String method() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Starts a completion. Mora's algorithm has no use for the elimination. */
  public <C> Completion<C> start(
      FreeAlgebra<C> algebra, List<Rule<C>> generators, Elimination<C> elimination, Budget budget) {
    return this == MORA
        ? new Mora<>(algebra, generators, budget)
        : new dev.locus.exact.internal.free.F4<>(algebra, generators, elimination, budget);
  }
}
