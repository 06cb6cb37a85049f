package dev.locus.formulas.internal.theory;

import dev.locus.api.math.Rational;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.Fields;
import java.util.Optional;

/** Square roots that happen to be rational. */
public final class Roots {
  private Roots() {}

  /** The root that is not negative, if it is a fraction. */
  public static Optional<Rational> of(Rational square) {
    Rational root = Rational.of(square.numerator().abs().sqrt(), square.denominator().sqrt());
    return Optional.of(root).filter(candidate -> candidate.times(candidate).equals(square));
  }

  /**
   * The principal root of a matrix of order 1 or 2, if it is rational and its eigenvalues have
   * positive real parts. For order 2 it is (M + d)/t, where d² = det M and t² = tr M + 2d.
   */
  public static Optional<FieldMatrix<Rational>> principal(FieldMatrix<Rational> m) {
    if (m.rows() == 1) {
      return positive(m.get(0, 0)).map(root -> m.map(entry -> root));
    } else if (m.rows() > 2) {
      return Optional.empty();
    }
    return positive(m.get(0, 0).times(m.get(1, 1)).minus(m.get(0, 1).times(m.get(1, 0))))
        .flatMap(
            d ->
                positive(m.get(0, 0).plus(m.get(1, 1)).plus(d).plus(d))
                    .map(
                        t ->
                            m.plus(FieldMatrix.identity(Fields.RATIONALS, 2).map(d::times))
                                .map(entry -> entry.dividedBy(t))));
  }

  private static Optional<Rational> positive(Rational square) {
    return of(square).filter(root -> !root.isZero());
  }
}
