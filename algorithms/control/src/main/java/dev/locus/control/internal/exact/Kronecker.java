package dev.locus.control.internal.exact;

import dev.locus.api.spi.Context;
import dev.locus.api.systems.Time;
import dev.locus.control.internal.exact.FieldEquation.Solution;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Gaussian elimination on the equations for the single entries of X. It keeps them sparse and takes
 * the pivot that promises least work (Markowitz), which for models with few couplings keeps
 * rational functions far smaller than a characteristic polynomial does.
 *
 * @param <T> the entries
 */
final class Kronecker<T> {
  /** The key of the right side in a row. */
  private static final int RIGHT = -1;

  private final FieldEquation<T> equation;
  private final Field<T> field;
  private final Context context;
  private final int columns;
  private final boolean symmetric;

  private record Pivot<T>(Map<Integer, T> row, int unknown) {}

  private Kronecker(FieldEquation<T> equation, Context context) {
    this.equation = equation;
    this.field = equation.field();
    this.context = context;
    this.columns = equation.c().columns();
    this.symmetric =
        equation.lyapunov()
            && equation.a().transpose().equals(equation.scalars().adjoint(equation.a()))
            && equation.c().equals(equation.c().transpose());
  }

  /** The solution; empty if the equation is singular. */
  static <T> Optional<Solution<T>> solve(FieldEquation<T> equation, Context context) {
    return new Kronecker<>(equation, context).solve();
  }

  private Optional<Solution<T>> solve() {
    List<Map<Integer, T>> rows = new ArrayList<>();
    for (int i = 0; i < equation.c().rows(); i++) {
      for (int j = symmetric ? i : 0; j < columns; j++) {
        rows.add(row(i, j));
      }
    }
    Deque<Pivot<T>> pivots = new ArrayDeque<>();
    T determinant = field.one();
    while (!rows.isEmpty()) {
      context
          .settings()
          .progress()
          .report("elimination", pivots.size(), (long) pivots.size() + rows.size());
      Optional<Pivot<T>> cheapest = takeCheapest(rows);
      if (cheapest.isEmpty()) {
        return Optional.empty();
      }
      Pivot<T> pivot = cheapest.get();
      T lead = Objects.requireNonNull(pivot.row().remove(pivot.unknown()));
      determinant = field.multiply(determinant, lead);
      pivot.row().replaceAll((unknown, value) -> field.divide(value, lead));
      for (Map<Integer, T> row : rows) {
        T factor = row.remove(pivot.unknown());
        if (factor != null) {
          pivot
              .row()
              .forEach(
                  (unknown, value) ->
                      add(row, unknown, field.negate(field.multiply(factor, value))));
        }
      }
      pivots.push(pivot);
    }
    Map<Integer, T> values = new HashMap<>(Map.of(RIGHT, field.negate(field.one())));
    for (Pivot<T> pivot : pivots) {
      pivot
          .row()
          .forEach(
              (unknown, value) ->
                  add(
                      values,
                      pivot.unknown(),
                      field.negate(
                          field.multiply(value, values.getOrDefault(unknown, field.zero())))));
    }
    return Optional.of(
        new Solution<>(
            FieldMatrix.of(
                field,
                equation.c().rows(),
                columns,
                (i, j) -> values.getOrDefault(unknown(i, j), field.zero())),
            determinant));
  }

  private Map<Integer, T> row(int i, int j) {
    FieldMatrix<T> a = equation.a();
    FieldMatrix<T> b = equation.b();
    Map<Integer, T> row = new TreeMap<>();
    add(row, RIGHT, equation.c().get(i, j));
    if (equation.time() == Time.CONTINUOUS) {
      IntStream.range(0, a.rows()).forEach(k -> add(row, unknown(k, j), a.get(i, k)));
      IntStream.range(0, columns).forEach(k -> add(row, unknown(i, k), b.get(k, j)));
    } else {
      add(row, unknown(i, j), field.one());
      for (int k = 0; k < a.rows(); k++) {
        for (int l = 0; l < columns; l++) {
          add(row, unknown(k, l), field.multiply(a.get(i, k), b.get(l, j)));
        }
      }
    }
    return row;
  }

  private Optional<Pivot<T>> takeCheapest(List<Map<Integer, T>> rows) {
    long[] columnSizes = new long[equation.c().rows() * columns + 1];
    rows.forEach(
        row ->
            row.forEach(
                (unknown, value) ->
                    columnSizes[unknown - RIGHT] += equation.scalars().size(value)));
    double least = Double.POSITIVE_INFINITY;
    int bestRow = -1;
    int bestUnknown = RIGHT;
    for (int r = 0; r < rows.size(); r++) {
      long rowSize = rows.get(r).values().stream().mapToLong(equation.scalars()::size).sum();
      for (Map.Entry<Integer, T> entry : rows.get(r).entrySet()) {
        long size = equation.scalars().size(entry.getValue());
        double cost =
            (rowSize - size + 1.0) * (columnSizes[entry.getKey() - RIGHT] - size + 1.0) * size;
        if (entry.getKey() != RIGHT && cost < least) {
          least = cost;
          bestRow = r;
          bestUnknown = entry.getKey();
        }
      }
    }
    return bestRow < 0
        ? Optional.empty()
        : Optional.of(new Pivot<>(rows.remove(bestRow), bestUnknown));
  }

  private void add(Map<Integer, T> row, int key, T value) {
    if (!field.isZero(value)) {
      context.checkpoint();
      if (field.isZero(row.merge(key, value, field::add))) {
        row.remove(key);
      }
    }
  }

  private int unknown(int row, int column) {
    return symmetric
        ? Math.min(row, column) * columns + Math.max(row, column)
        : row * columns + column;
  }
}
