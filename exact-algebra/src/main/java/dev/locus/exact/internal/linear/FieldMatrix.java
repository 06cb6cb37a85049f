package dev.locus.exact.internal.linear;

import dev.locus.exact.internal.ring.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable dense matrix over a field, with Gauss-Jordan elimination.
 *
 * @param <T> the entries
 */
public final class FieldMatrix<T> {
  private final Field<T> field;
  private final int columns;
  private final List<List<T>> rows;

  /**
   * Gives the entry at a position.
   *
   * @param <T> the entries
   */
  @FunctionalInterface
  public interface Entries<T> {
    T at(int row, int column);
  }

  /**
   * A reduced row echelon form.
   *
   * @param matrix its non-zero rows
   * @param pivots the column of each row's leading 1
   * @param <T> the entries
   */
  public record Echelon<T>(FieldMatrix<T> matrix, List<Integer> pivots) {}

  private FieldMatrix(Field<T> field, int columns, List<List<T>> rows) {
    this.field = field;
    this.columns = columns;
    this.rows = rows;
  }

  public static <T> FieldMatrix<T> of(Field<T> field, int rows, int columns, Entries<T> entries) {
    return new FieldMatrix<>(
        field,
        columns,
        IntStream.range(0, rows)
            .mapToObj(i -> IntStream.range(0, columns).mapToObj(j -> entries.at(i, j)).toList())
            .toList());
  }

  /** The matrix with these rows, which have equal lengths. */
  public static <T> FieldMatrix<T> ofRows(Field<T> field, List<List<T>> rows) {
    return of(
        field, rows.size(), rows.isEmpty() ? 0 : rows.get(0).size(), (i, j) -> rows.get(i).get(j));
  }

  public static <T> FieldMatrix<T> identity(Field<T> field, int size) {
    return of(field, size, size, (i, j) -> i == j ? field.one() : field.zero());
  }

  public Field<T> field() {
    return field;
  }

  public int rows() {
    return rows.size();
  }

  public int columns() {
    return columns;
  }

  public T get(int row, int column) {
    return rows.get(row).get(column);
  }

  public List<List<T>> toRows() {
    return rows;
  }

  public boolean isZero() {
    return rows.stream().flatMap(List::stream).allMatch(field::isZero);
  }

  public FieldMatrix<T> transpose() {
    return of(field, columns, rows(), (i, j) -> get(j, i));
  }

  public FieldMatrix<T> map(UnaryOperator<T> change) {
    return of(field, rows(), columns, (i, j) -> change.apply(get(i, j)));
  }

  public FieldMatrix<T> plus(FieldMatrix<T> other) {
    requireShape(other.rows() == rows() && other.columns == columns, other);
    return of(field, rows(), columns, (i, j) -> field.add(get(i, j), other.get(i, j)));
  }

  public FieldMatrix<T> minus(FieldMatrix<T> other) {
    return plus(other.map(field::negate));
  }

  public FieldMatrix<T> times(FieldMatrix<T> other) {
    requireShape(other.rows() == columns, other);
    return of(
        field,
        rows(),
        other.columns,
        (i, j) -> {
          T sum = field.zero();
          for (int k = 0; k < columns; k++) {
            if (!field.isZero(get(i, k)) && !field.isZero(other.get(k, j))) {
              sum = field.add(sum, field.multiply(get(i, k), other.get(k, j)));
            }
          }
          return sum;
        });
  }

  /** The reduced row echelon form; {@code checkpoint} runs before each row operation. */
  public Echelon<T> echelon(Runnable checkpoint) {
    List<List<T>> work = new ArrayList<>();
    rows.forEach(row -> work.add(new ArrayList<>(row)));
    List<Integer> pivots = new ArrayList<>();
    for (int column = 0; column < columns && pivots.size() < work.size(); column++) {
      int found = pivots.size();
      while (found < work.size() && field.isZero(work.get(found).get(column))) {
        found++;
      }
      if (found < work.size()) {
        Collections.swap(work, pivots.size(), found);
        clearColumn(work, pivots.size(), column, checkpoint);
        pivots.add(column);
      }
    }
    return new Echelon<>(
        of(field, pivots.size(), columns, (i, j) -> work.get(i).get(j)), List.copyOf(pivots));
  }

  /** An X with AX = B, whose free unknowns are zero; empty if there is none. */
  public Optional<FieldMatrix<T>> solve(FieldMatrix<T> right, Runnable checkpoint) {
    requireShape(right.rows() == rows(), right);
    Echelon<T> echelon =
        of(
                field,
                rows(),
                columns + right.columns,
                (i, j) -> j < columns ? get(i, j) : right.get(i, j - columns))
            .echelon(checkpoint);
    if (echelon.pivots.stream().anyMatch(pivot -> pivot >= columns)) {
      return Optional.empty();
    }
    return Optional.of(
        of(
            field,
            columns,
            right.columns,
            (i, j) -> {
              int row = Collections.binarySearch(echelon.pivots, i);
              return row < 0 ? field.zero() : echelon.matrix.get(row, columns + j);
            }));
  }

  /** The inverse of a square matrix; empty if it is singular. */
  public Optional<FieldMatrix<T>> inverse(Runnable checkpoint) {
    return solve(identity(field, columns), checkpoint);
  }

  /** A matrix whose rows are a basis of the x with Ax = 0, one for each column without a pivot. */
  public FieldMatrix<T> kernel(Runnable checkpoint) {
    Echelon<T> echelon = echelon(checkpoint);
    int[] free =
        IntStream.range(0, columns)
            .filter(j -> Collections.binarySearch(echelon.pivots, j) < 0)
            .toArray();
    return of(
        field,
        free.length,
        columns,
        (i, j) -> {
          int row = Collections.binarySearch(echelon.pivots, j);
          return row >= 0
              ? field.negate(echelon.matrix.get(row, free[i]))
              : j == free[i] ? field.one() : field.zero();
        });
  }

  private void clearColumn(List<List<T>> work, int pivotRow, int column, Runnable checkpoint) {
    List<T> pivot = work.get(pivotRow);
    T scale = field.inverse(pivot.get(column));
    int[] support =
        IntStream.range(column, columns).filter(j -> !field.isZero(pivot.get(j))).toArray();
    for (int j : support) {
      pivot.set(j, field.multiply(scale, pivot.get(j)));
    }
    for (int i = 0; i < work.size(); i++) {
      List<T> row = work.get(i);
      T factor = row.get(column);
      if (i != pivotRow && !field.isZero(factor)) {
        checkpoint.run();
        for (int j : support) {
          row.set(j, field.subtract(row.get(j), field.multiply(factor, pivot.get(j))));
        }
      }
    }
  }

  private void requireShape(boolean fits, FieldMatrix<T> other) {
    if (!fits) {
      throw new IllegalArgumentException(
          "shapes do not fit: "
              + rows()
              + " x "
              + columns
              + " and "
              + other.rows()
              + " x "
              + other.columns);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FieldMatrix<?> matrix
        && columns == matrix.columns
        && rows.equals(matrix.rows);
  }

  @Override
  public int hashCode() {
    return rows.hashCode();
  }

  @Override
  public String toString() {
    return rows.toString();
  }
}
