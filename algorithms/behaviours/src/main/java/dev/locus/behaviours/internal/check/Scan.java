package dev.locus.behaviours.internal.check;

import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Window;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.Context;
import dev.locus.behaviours.internal.conditions.Condition;
import dev.locus.behaviours.internal.conditions.Form;
import dev.locus.exact.internal.generalised.Effort;
import dev.locus.exact.internal.generalised.ModuleTerm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Consumer;

/**
 * Finds a basis of the linear conditions that the solutions meet on a window, each with a leading
 * cell of its own.
 */
final class Scan {
  private static final int POINTS_PER_REPORT = 4096;

  private Scan() {}

  /** Assertion 2 of Proposition 4.2 and, for the rules that reach into holes, elimination. */
  static <C> void conditions(
      Rules<C> rules, Observation data, Consumer<Condition> sink, Context context) {
    Basis<C> basis = rules.basis();
    Elimination<C> holes = new Elimination<>(rules, data.window(), data.window());
    for (ModuleTerm term : incomplete(rules, data, sink, context)) {
      NavigableMap<ModuleTerm, C> row = holes.add(term);
      if (!row.isEmpty()) {
        int[] cells =
            row.descendingKeySet().stream()
                .mapToInt(
                    key -> basis.indexIn(data.window(), key) * data.components() + key.component())
                .toArray();
        sink.accept(
            new Condition(
                cells[0],
                cells,
                new Form(
                    row.descendingMap().values().stream().map(basis.scalars().lift()).toList())));
      }
    }
  }

  /**
   * Passes on the rules that lie within the window, and gives the terms of the others, smallest
   * first.
   */
  static <C> List<ModuleTerm> incomplete(
      Rules<C> rules, Observation data, Consumer<Condition> sink, Context context) {
    Window window = data.window();
    Basis<C> basis = rules.basis();
    int[] origin = basis.origin().exponents();
    int[] exponents = new int[origin.length];
    List<ModuleTerm> incomplete = new ArrayList<>();
    for (int number = 0; number < window.size(); number++) {
      if (number % POINTS_PER_REPORT == 0) {
        context.checkpoint();
        Effort.reserve(0);
        context.settings().progress().report("checking", number, window.size());
      }
      int[] point = window.point(number);
      Arrays.setAll(exponents, j -> point[j] - origin[j]);
      for (int k = 0; k < data.components(); k++) {
        Rule<C> rule = rules.at(exponents, k);
        int[] cells = rule == null ? null : rule.cells(point, data);
        if (rule != null && cells != null) {
          sink.accept(new Condition(number * data.components() + k, cells, rule.form()));
        } else if (rule != null) {
          incomplete.add(new ModuleTerm(Monomial.of(exponents), k));
        }
      }
    }
    incomplete.sort(basis.module().order());
    return incomplete;
  }
}
