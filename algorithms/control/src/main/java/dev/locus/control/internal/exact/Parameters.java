package dev.locus.control.internal.exact;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Polynomial;
import dev.locus.api.systems.MatrixValue;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.RationalFunctions;
import dev.locus.exact.internal.ring.RationalFunctions.Element;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Rational functions of the real parameters in some matrices, as the fractions of integer
 * polynomials.
 */
final class Parameters implements Scalars<Element> {
  private final RationalFunctions field;

  Parameters(List<MatrixValue> matrices) {
    this.field =
        RationalFunctions.complex(
            matrices.stream()
                .flatMap(matrix -> matrix.parameters().stream())
                .distinct()
                .sorted()
                .toList());
  }

  @Override
  public RationalFunctions field() {
    return field;
  }

  @Override
  public Element conjugate(Element value) {
    return field.conjugate(value);
  }

  @Override
  public Element denominator(Element value) {
    return field.denominator(value);
  }

  @Override
  public long size(Element value) {
    return value.terms();
  }

  @Override
  public FieldMatrix<Element> read(MatrixValue matrix) {
    return FieldMatrix.of(
        field, matrix.rows(), matrix.columns(), (i, j) -> field.valueOf(matrix.function(i, j)));
  }

  @Override
  public MatrixValue write(FieldMatrix<Element> matrix) {
    return MatrixValue.ofFunctions(
        matrix.rows(), matrix.columns(), (i, j) -> matrix.get(i, j).toFunction());
  }

  /**
   * The irreducible polynomials at whose zeros a determinant vanishes or one of the matrices is
   * undefined, simplest first.
   */
  List<Polynomial<GaussianRational>> conditions(
      Element determinant, List<FieldMatrix<Element>> matrices) {
    return Stream.of(denominator(matrices), determinant)
        .flatMap(value -> field.factors(value).stream())
        .distinct()
        .sorted(Comparator.comparingInt(Element::terms).thenComparing(Element::toString))
        .map(factor -> factor.toFunction().numerator())
        .toList();
  }
}
