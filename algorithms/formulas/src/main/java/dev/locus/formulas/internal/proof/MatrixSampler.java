package dev.locus.formulas.internal.proof;

import dev.locus.api.math.Rational;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.Fields;
import java.util.SplittableRandom;

/** Draws small exact matrices, among them the special ones that nonlinear assumptions ask for. */
final class MatrixSampler {
  private final SplittableRandom random;

  MatrixSampler(SplittableRandom random) {
    this.random = random;
  }

  /** Integers up to the bound in magnitude. */
  FieldMatrix<Rational> dense(int rows, int columns, int bound) {
    return FieldMatrix.of(
        Fields.RATIONALS, rows, columns, (i, j) -> Rational.of(random.nextInt(-bound, bound + 1)));
  }

  /** A matrix of any kind. */
  FieldMatrix<Rational> any(int rows, int columns) {
    int kind = random.nextInt(rows == columns ? 12 : 7);
    return switch (kind) {
      case 0, 1 -> dense(rows, columns, 0);
      case 2 -> dense(rows, columns, 1);
      case 3 -> dense(rows, columns, 3);
      case 4 ->
          FieldMatrix.of(
              Fields.RATIONALS,
              rows,
              columns,
              (i, j) -> Rational.of(random.nextInt(columns + 1) == 0 ? 1 : 0));
      case 5, 6 -> {
        int rank = random.nextInt(1, Math.max(2, Math.min(rows, columns)));
        yield dense(rows, rank, 1).times(dense(rank, columns, 2));
      }
      case 7 -> orthogonal(rows);
      case 8 -> diagonal(rows, -1, 2);
      case 9 -> {
        // A projection or a reflection, orthogonal or oblique.
        FieldMatrix<Rational> basis =
            random.nextBoolean() ? orthogonal(rows) : dense(rows, rows, 1);
        FieldMatrix<Rational> spectrum = diagonal(rows, random.nextInt(-1, 1), 1);
        yield basis
            .inverse(() -> {})
            .map(inverse -> basis.times(spectrum).times(inverse))
            .orElse(spectrum);
      }
      case 10 ->
          FieldMatrix.of(
              Fields.RATIONALS,
              rows,
              rows,
              (i, j) -> Rational.of(i < j ? random.nextInt(-1, 3) : 0));
      default -> {
        FieldMatrix<Rational> root = dense(rows, rows, 1).plus(diagonal(rows, 1, 3));
        yield root.times(random.nextBoolean() ? root : root.transpose());
      }
    };
  }

  private FieldMatrix<Rational> diagonal(int order, int least, int most) {
    return FieldMatrix.of(
        Fields.RATIONALS,
        order,
        order,
        (i, j) -> Rational.of(i == j ? random.nextInt(least, most + 1) : 0));
  }

  /** The Cayley transform of a skew matrix, with the signs of its columns at random. */
  private FieldMatrix<Rational> orthogonal(int order) {
    FieldMatrix<Rational> one = FieldMatrix.identity(Fields.RATIONALS, order);
    FieldMatrix<Rational> any = dense(order, order, 1);
    FieldMatrix<Rational> skew = any.minus(any.transpose());
    return one.minus(skew)
        .times(one.plus(skew).inverse(() -> {}).orElseThrow())
        .times(one.map(entry -> random.nextBoolean() ? entry : entry.negate()));
  }
}
