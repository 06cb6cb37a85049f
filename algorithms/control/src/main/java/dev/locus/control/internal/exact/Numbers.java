package dev.locus.control.internal.exact;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Rational;
import dev.locus.api.systems.MatrixValue;
import dev.locus.exact.internal.integer.Lehmer;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.Field;
import dev.locus.exact.internal.ring.Fields;

/** Q(i), as the fractions of the Gaussian integers. */
final class Numbers implements Scalars<GaussianRational> {
  static final Numbers EXACT = new Numbers();

  private Numbers() {}

  @Override
  public Field<GaussianRational> field() {
    return Fields.GAUSSIAN_RATIONALS;
  }

  @Override
  public GaussianRational conjugate(GaussianRational value) {
    return value.conjugate();
  }

  @Override
  public GaussianRational denominator(GaussianRational value) {
    return GaussianRational.of(
        Rational.of(Lehmer.lcm(value.re().denominator(), value.im().denominator())));
  }

  @Override
  public long size(GaussianRational value) {
    return 1L
        + (value.re().numerator().bitLength() + value.re().denominator().bitLength()) / Long.SIZE;
  }

  @Override
  public FieldMatrix<GaussianRational> read(MatrixValue matrix) {
    return FieldMatrix.of(field(), matrix.rows(), matrix.columns(), matrix::exact);
  }

  @Override
  public MatrixValue write(FieldMatrix<GaussianRational> matrix) {
    return MatrixValue.ofExact(matrix.rows(), matrix.columns(), matrix::get);
  }
}
