package dev.locus.vanishing.internal.walk;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.vanishing.internal.factor.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Limbeck's Algorithm 20: a reduced row echelon form in which no pivot is smaller than τ. */
final class StabilisedEchelon {
  private StabilisedEchelon() {}

  /** The rows that are not zero, each of norm 1, by their pivot columns. */
  static SortedMap<Integer, Column> of(Matrix a, double tau) {
    List<Column> basis = new ArrayList<>();
    List<Column> rows = new ArrayList<>();
    List<Integer> pivots = new ArrayList<>();
    for (int j = 0; j < a.columns(); j++) {
      Column rest = Column.of(a, j);
      Column components = rest.orthogonalise(basis);
      for (int i = 0; i < rows.size(); i++) {
        rows.get(i).set(j, components.get(i));
      }
      if (basis.size() < a.rows() && rest.norm() >= tau) {
        basis.add(rest.times(1 / rest.norm()));
        rows.add(Column.zero(a.columns(), a.isComplex()));
        rows.get(rows.size() - 1).set(j, Complex.of(rest.norm()));
        pivots.add(j);
      }
    }
    SortedMap<Integer, Column> echelon = new TreeMap<>();
    for (int i = rows.size() - 1; i >= 0; i--) {
      Column row = rows.get(i);
      int pivot = pivots.get(i);
      rows.subList(0, i).forEach(above -> eliminate(above, row, pivot));
      echelon.put(pivot, row.times(1 / row.norm()));
    }
    return echelon;
  }

  /** Clears an entry of one row with a multiple of another. */
  static void eliminate(Column target, Column row, int pivot) {
    target.add(target.get(pivot).dividedBy(row.get(pivot)).negate(), row).set(pivot, Complex.ZERO);
  }
}
