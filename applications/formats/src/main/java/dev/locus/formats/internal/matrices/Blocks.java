package dev.locus.formats.internal.matrices;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.RationalFunction;
import java.util.List;

/** Rearranges matrices of any kind. */
final class Blocks {
  private Blocks() {}

  static MatrixValue transpose(MatrixValue m) {
    return m.kind() == MatrixValue.Kind.FLOATING
        ? MatrixValue.of(m.toMatrix().transpose())
        : MatrixValue.ofFunctions(m.columns(), m.rows(), (i, j) -> m.function(j, i));
  }

  static MatrixValue negate(MatrixValue m) {
    if (m.kind() == MatrixValue.Kind.FLOATING) {
      return MatrixValue.of(m.toMatrix().times(-1));
    }
    return MatrixValue.ofFunctions(
        m.rows(),
        m.columns(),
        (i, j) ->
            new RationalFunction(
                m.function(i, j).numerator().map(GaussianRational::negate),
                m.function(i, j).denominator()));
  }

  /** The matrix [left right]. */
  static MatrixValue beside(MatrixValue left, MatrixValue right) {
    int split = left.columns();
    int columns = split + right.columns();
    if (MatrixValue.commonKind(List.of(left, right)) != MatrixValue.Kind.FLOATING) {
      return MatrixValue.ofFunctions(
          left.rows(),
          columns,
          (i, j) -> j < split ? left.function(i, j) : right.function(i, j - split));
    }
    Matrix first = left.toMatrix();
    Matrix second = right.toMatrix();
    Matrix both =
        Matrix.complex(
            left.rows(), columns, (i, j) -> j < split ? first.get(i, j) : second.get(i, j - split));
    return MatrixValue.of(first.isComplex() || second.isComplex() ? both : both.realPart());
  }

  /** The matrix [top; bottom]. */
  static MatrixValue above(MatrixValue top, MatrixValue bottom) {
    return transpose(beside(transpose(top), transpose(bottom)));
  }
}
