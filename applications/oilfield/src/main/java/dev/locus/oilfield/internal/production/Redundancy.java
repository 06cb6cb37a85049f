package dev.locus.oilfield.internal.production;

import dev.locus.api.fit.Candidate;
import dev.locus.api.fit.Fit;
import dev.locus.api.fit.FitOptions;
import dev.locus.api.fit.FitProblem;
import dev.locus.api.math.Matrix;
import dev.locus.api.oilfield.Reading;
import dev.locus.api.spi.Context;
import dev.locus.api.table.Table;
import dev.locus.oilfield.internal.Statistics;
import java.util.ArrayList;
import java.util.List;

/** Finds the inputs that extended ABM can express in the others (Limbeck, Section 6.1.1). */
final class Redundancy {
  /** An input is redundant if a formula gives it to within this share of its standard deviation. */
  private static final double SHARE = 0.1;

  private static final double HOLDOUT = 0.25;

  /** With more inputs than this, only linear formulas are tried. */
  private static final int MAX_QUADRATIC = 8;

  private Redundancy() {}

  /**
   * Goes from the last input to the first, and uses none that is itself redundant, so all can be
   * dropped together.
   */
  static List<Candidate> find(List<String> inputs, List<Reading> rows, Context context) {
    List<String> kept = new ArrayList<>(inputs);
    List<Candidate> redundant = new ArrayList<>();
    for (int degree = 1; degree <= (inputs.size() > MAX_QUADRATIC ? 1 : 2); degree++) {
      for (int j = inputs.size() - 1; j >= 0 && kept.size() > 1; j--) {
        double tolerance = SHARE * Statistics.deviation(Cleaning.column(rows, j));
        if (!kept.contains(inputs.get(j)) || tolerance == 0) {
          continue;
        }
        int[] columns = kept.stream().mapToInt(inputs::indexOf).toArray();
        Table table =
            Table.of(
                kept,
                Matrix.real(
                    rows.size(), columns.length, (i, k) -> rows.get(i).inputs().get(columns[k])));
        FitOptions options = FitOptions.defaults().withMaxDegree(degree).withHoldout(HOLDOUT);
        Fit fit = context.solve(new FitProblem(table, inputs.get(j), options), "extended-abm");
        if (fit.chosen().trainRmse() <= tolerance
            && fit.chosen().holdoutRmse().orElse(Double.NaN) <= tolerance) {
          redundant.add(fit.chosen());
          kept.remove(inputs.get(j));
        }
      }
    }
    return redundant;
  }
}
