package dev.locus.vanishing.internal.factor;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import java.util.ArrayList;
import java.util.List;

/** An upper triangular matrix that grows by columns. */
public final class Triangle {
  private final List<Column> columns = new ArrayList<>();

  /** The leading block of a triangular matrix. */
  public static Triangle of(Matrix upper, int size) {
    Triangle triangle = new Triangle();
    for (int j = 0; j < size; j++) {
      Column column = Column.of(upper, j);
      triangle.append(column, column.get(j));
    }
    return triangle;
  }

  public int size() {
    return columns.size();
  }

  /** Appends a column: the leading entries of {@code above}, then the diagonal one. */
  public void append(Column above, Complex diagonal) {
    Column column = above.copy(size() + 1);
    column.set(size(), diagonal);
    columns.add(column);
  }

  /** T⁻¹b for the leading block that is as large as b is long. */
  public Column solve(Column b) {
    Column x = b.copy(b.length());
    for (int j = x.length() - 1; j >= 0; j--) {
      x.set(j, x.get(j).dividedBy(columns.get(j).get(j)));
      x.add(x.get(j).negate(), columns.get(j), 0, j);
    }
    return x;
  }

  /** T⁻ᴴb for the leading entries of b. */
  public Column solveAdjoint(Column b) {
    Column x = b.copy(size());
    for (int j = 0; j < size(); j++) {
      x.set(
          j,
          x.get(j).minus(columns.get(j).dot(x, 0, j)).dividedBy(columns.get(j).get(j).conjugate()));
    }
    return x;
  }

  /** The whole matrix, which is not empty. */
  public Matrix toMatrix() {
    Matrix full =
        Matrix.complex(size(), size(), (i, j) -> i <= j ? columns.get(j).get(i) : Complex.ZERO);
    return columns.get(0).isComplex() ? full : full.realPart();
  }

  /** Tx for the leading entries of x. */
  Column times(Column x) {
    Column product = Column.zero(size(), x.isComplex());
    for (int j = 0; j < size(); j++) {
      product.add(x.get(j), columns.get(j));
    }
    return product;
  }
}
