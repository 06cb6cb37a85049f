package dev.locus.api.internal;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.MatrixValue;

/** Checks the matrices of a problem, and names the one at fault. */
public final class Shapes {
  private Shapes() {}

  /** Requires a square matrix with at least one entry, all finite. */
  public static void requireSquare(String name, MatrixValue matrix) {
    if (matrix.rows() == 0 || matrix.columns() == 0) {
      throw new BadInputException(name + " is empty");
    } else if (matrix.rows() != matrix.columns()) {
      throw new BadInputException(name + " is " + of(matrix) + ", but must be square");
    }
    requireFinite(name, matrix);
  }

  /** Requires finite entries and a shape, which the matrices named in {@code others} impose. */
  public static void require(
      String name, MatrixValue matrix, int rows, int columns, String others) {
    if (matrix.rows() != rows || matrix.columns() != columns) {
      throw new BadInputException(
          name
              + " is "
              + of(matrix)
              + ", but must be "
              + rows
              + " x "
              + columns
              + " to fit "
              + others);
    }
    requireFinite(name, matrix);
  }

  /** Requires that no entry is infinite or NaN. */
  public static void requireFinite(String name, MatrixValue value) {
    if (value.kind() == MatrixValue.Kind.FLOATING) {
      floating(name, value);
    }
  }

  /** The matrix in floating point, which must be able to hold it. */
  public static Matrix floating(String name, MatrixValue value) {
    if (value.kind() == MatrixValue.Kind.PARAMETRIC) {
      throw new BadInputException(
          name
              + " has parameters ("
              + String.join(", ", value.parameters())
              + "), but this method needs numbers");
    }
    Matrix matrix = value.toMatrix();
    if (matrix.isFinite()) {
      return matrix;
    }
    int k = 0;
    while (matrix.get(k / matrix.columns(), k % matrix.columns()).isFinite()) {
      k++;
    }
    int row = k / matrix.columns();
    int column = k % matrix.columns();
    throw new BadInputException(
        name
            + "["
            + (row + 1)
            + "]["
            + (column + 1)
            + "] is "
            + (value.kind() == MatrixValue.Kind.EXACT
                ? "too large for floating point"
                : matrix.get(row, column) + ", not a finite number"));
  }

  /** The shape as text: {@code 2 x 3}. */
  public static String of(MatrixValue matrix) {
    return matrix.rows() + " x " + matrix.columns();
  }
}
