package dev.locus.control.internal.exact;

import dev.locus.api.NoAnswerException;
import dev.locus.api.spi.Context;
import dev.locus.api.systems.MatrixValue;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.Field;
import java.util.List;

/**
 * A field of fractions with a conjugation, and the way between its matrices and the API's.
 *
 * @param <T> the elements
 */
interface Scalars<T> {

  Field<T> field();

  T conjugate(T value);

  /** The least real multiplier that makes a value integral. */
  T denominator(T value);

  /** A measure of what it costs to compute with a value. */
  long size(T value);

  FieldMatrix<T> read(MatrixValue matrix);

  MatrixValue write(FieldMatrix<T> matrix);

  default FieldMatrix<T> adjoint(FieldMatrix<T> matrix) {
    return matrix.transpose().map(this::conjugate);
  }

  /** The least real multiplier that makes all these matrices integral. */
  default T denominator(List<FieldMatrix<T>> matrices) {
    return matrices.stream()
        .flatMap(matrix -> matrix.toRows().stream())
        .flatMap(List::stream)
        .map(this::denominator)
        .distinct()
        .reduce(
            field().one(),
            (multiple, next) ->
                field().multiply(multiple, denominator(field().divide(multiple, next))));
  }

  /** The inverse of a named matrix. */
  default FieldMatrix<T> inverse(String name, FieldMatrix<T> matrix, Context context) {
    return matrix
        .inverse(context::checkpoint)
        .orElseThrow(
            () ->
                new NoAnswerException(
                    NoAnswerException.Reason.NO_SOLUTION,
                    name + " is singular, but must be invertible"));
  }
}
