package dev.locus.behaviours.internal.distance;

import dev.locus.api.behaviours.Observation;
import dev.locus.behaviours.internal.conditions.Condition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Nested dissection (George, 1973) of conditions on a grid: those on either side of a cut share no
 * cell, so putting the ones across it last keeps the Cholesky factor sparse.
 */
final class Dissection {
  private static final int LEAF = 16;

  private Dissection() {}

  /** A condition with the corners of its cells. */
  private static final class Placed {
    final Condition condition;
    final int[] low;
    final int[] high;

    Placed(Condition condition, Observation data) {
      this.condition = condition;
      this.low = data.window().point(condition.lead() / data.components());
      this.high = low.clone();
      for (int cell : condition.cells()) {
        int[] point = data.window().point(cell / data.components());
        for (int j = 0; j < point.length; j++) {
          low[j] = Math.min(low[j], point[j]);
          high[j] = Math.max(high[j], point[j]);
        }
      }
    }
  }

  static List<Condition> order(List<Condition> conditions, Observation data) {
    List<Condition> ordered = new ArrayList<>(conditions.size());
    split(
        conditions.stream().map(condition -> new Placed(condition, data)).toList(),
        data.window().low().exponents(),
        data.window().high().exponents(),
        ordered);
    return ordered;
  }

  private static void split(List<Placed> rows, int[] low, int[] high, List<Condition> ordered) {
    int axis =
        IntStream.range(0, low.length)
            .boxed()
            .max(Comparator.comparingInt(j -> high[j] - low[j]))
            .orElseThrow();
    if (rows.size() <= LEAF || high[axis] == low[axis]) {
      rows.forEach(row -> ordered.add(row.condition));
      return;
    }
    int[] lowerEnd = high.clone();
    int[] upperStart = low.clone();
    lowerEnd[axis] = (low[axis] + high[axis]) >>> 1;
    upperStart[axis] = lowerEnd[axis] + 1;
    List<Placed> lower = new ArrayList<>();
    List<Placed> upper = new ArrayList<>();
    List<Placed> across = new ArrayList<>();
    for (Placed row : rows) {
      (row.high[axis] <= lowerEnd[axis]
              ? lower
              : row.low[axis] >= upperStart[axis] ? upper : across)
          .add(row);
    }
    split(lower, low, lowerEnd, ordered);
    split(upper, upperStart, high, ordered);
    across.forEach(row -> ordered.add(row.condition));
  }
}
