package dev.locus.vanishing.internal.factor;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The factor T of the order ideal's evaluation matrix, with the columns that wait to join it.
 * Admitting one reflects the others, so that each always shows its coordinates in the order ideal's
 * span and its distance from it.
 */
public final class GrowingFactor {
  /** A residual below this share of the terms that cancel in it is rounding. */
  private static final double ROUNDING = 16 * 0x1p-53;

  private final List<Column> waiting;
  private final double[] norms;
  private final long rows;
  private final Triangle triangle = new Triangle();
  private final List<Integer> admitted = new ArrayList<>();

  /**
   * The least-squares fit of a column by the admitted ones.
   *
   * @param projection its coordinates in their orthonormal basis
   * @param monic the negated coefficients, followed by 1
   * @param residual the norm of what is left
   * @param rounding whether that is at the level of rounding errors
   */
  public record Fit(Column projection, Column monic, double residual, boolean rounding) {}

  /** Starts with no column of the matrix admitted; it stands for one with this many rows. */
  public GrowingFactor(Matrix factor, long rows) {
    this.rows = rows;
    waiting = IntStream.range(0, factor.columns()).mapToObj(j -> Column.of(factor, j)).toList();
    norms = waiting.stream().mapToDouble(Column::norm).toArray();
  }

  public Triangle triangle() {
    return triangle;
  }

  /** The indices of the admitted columns, in order. */
  public List<Integer> admitted() {
    return Collections.unmodifiableList(admitted);
  }

  /** Fits a column that is still waiting. */
  public Fit fit(int index) {
    int k = triangle.size();
    Column column = waiting.get(index);
    Column projection = column.copy(k);
    Column monic = triangle.solve(projection).times(-1).copy(k + 1);
    monic.set(k, Complex.ONE);
    double residual = k >= rows ? 0 : column.norm(k, column.length());
    return new Fit(projection, monic, residual, residual <= ROUNDING * cancelling(monic, index));
  }

  /** The norm of a combination of the admitted columns and the fitted one. */
  public double norm(Fit fit, Column combination) {
    Complex last = combination.get(triangle.size());
    return Math.hypot(
        triangle.times(combination).add(last, fit.projection).norm(), last.abs() * fit.residual);
  }

  /** The combination without the coefficients that only rounding has made non-zero. */
  public Column cleaned(Column combination, int index) {
    Column clean = combination.copy(combination.length());
    double floor = ROUNDING * cancelling(combination, index);
    for (int j = 0; j < admitted.size(); j++) {
      if (clean.get(j).abs() * norms[admitted.get(j)] <= floor) {
        clean.set(j, Complex.ZERO);
      }
    }
    return clean;
  }

  /**
   * Admits a column that is independent of the admitted ones and comes after them, and returns its
   * diagonal entry.
   */
  public Complex admit(int index) {
    int k = triangle.size();
    Column column = waiting.get(index);
    int end = column.length();
    while (end > k + 1 && column.get(end - 1).isZero()) {
      end--;
    }
    Complex diagonal = column.get(k);
    if (end > k + 1) {
      Complex head = diagonal;
      diagonal = (head.isZero() ? Complex.ONE : head.phase()).times(-column.norm(k, end));
      Column normal = column.copy(end);
      normal.set(k, head.minus(diagonal));
      double scale = -2 / normal.dot(normal, k, end).re();
      for (Column later : waiting.subList(index + 1, waiting.size())) {
        later.add(normal.dot(later, k, end).times(scale), normal, k, end);
      }
    }
    triangle.append(column, diagonal);
    admitted.add(index);
    return diagonal;
  }

  /** The summed sizes of the terms of a combination. */
  private double cancelling(Column combination, int index) {
    double sum = combination.get(admitted.size()).abs() * norms[index];
    for (int j = 0; j < admitted.size(); j++) {
      sum += combination.get(j).abs() * norms[admitted.get(j)];
    }
    return sum;
  }
}
