package dev.locus.recovery.internal.diagonal;

import dev.locus.api.math.Complex;

/** The entries of a matrix in rows and columns p and q. */
record Block(Complex pp, Complex pq, Complex qp, Complex qq) {
  Block times(Block other) {
    return new Block(
        pp.times(other.pp).plus(pq.times(other.qp)),
        pp.times(other.pq).plus(pq.times(other.qq)),
        qp.times(other.pp).plus(qq.times(other.qp)),
        qp.times(other.pq).plus(qq.times(other.qq)));
  }

  /** The inverse of a block with determinant 1. */
  Block inverse() {
    return new Block(qq, pq.negate(), qp.negate(), pp);
  }

  /** T⁻¹ this T, for a T with determinant 1. */
  Block transformedBy(Block t) {
    return t.inverse().times(this).times(t);
  }

  /** The thesis's d. */
  Complex gap() {
    return pp.minus(qq);
  }

  /** The real part of a·conj(b). */
  static double dot(Complex a, Complex b) {
    return a.re() * b.re() + a.im() * b.im();
  }
}
