package dev.locus.reduction.internal.quadratic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gaussian elimination with partial pivoting.
 *
 * @param <T> the numbers
 */
final class PreciseLu<T> {
  private final Arithmetic<T> arithmetic;

  /** L below the diagonal, U above it, and the reciprocals of the pivots on it. */
  private final List<List<T>> rows;

  private final List<Integer> order = new ArrayList<>();

  /** Factors a matrix in place. If it is singular, the solutions are meaningless. */
  PreciseLu(Arithmetic<T> arithmetic, List<List<T>> rows) {
    this.arithmetic = arithmetic;
    this.rows = rows;
    int n = rows.size();
    IntStream.range(0, n).forEach(order::add);
    for (int k = 0; k < n; k++) {
      int best = k;
      for (int i = k + 1; i < n; i++) {
        best =
            arithmetic.size(rows.get(i).get(k)) > arithmetic.size(rows.get(best).get(k)) ? i : best;
      }
      Collections.swap(rows, k, best);
      Collections.swap(order, k, best);
      List<T> pivot = rows.get(k);
      pivot.set(k, arithmetic.inverse(pivot.get(k)));
      for (List<T> row : rows.subList(k + 1, n)) {
        T factor = arithmetic.times(row.get(k), pivot.get(k));
        row.set(k, factor);
        for (int j = k + 1; j < n; j++) {
          row.set(j, arithmetic.minusProduct(row.get(j), factor, pivot.get(j)));
        }
      }
    }
  }

  List<T> solve(List<T> right) {
    int n = rows.size();
    List<T> x = new ArrayList<>(n);
    for (int i = 0; i < n; i++) {
      x.add(reduced(right.get(order.get(i)), rows.get(i), x, 0, i));
    }
    for (int i = n - 1; i >= 0; i--) {
      x.set(i, arithmetic.times(reduced(x.get(i), rows.get(i), x, i + 1, n), rows.get(i).get(i)));
    }
    return x;
  }

  private T reduced(T start, List<T> row, List<T> x, int from, int to) {
    T sum = start;
    for (int j = from; j < to; j++) {
      sum = arithmetic.minusProduct(sum, row.get(j), x.get(j));
    }
    return sum;
  }
}
