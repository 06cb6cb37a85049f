package dev.locus.control.internal.floating;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.Time;
import java.util.ArrayList;
import java.util.List;

/**
 * A block on the diagonal of a Schur form T as G·upper·Gᴴ, where G splits the 2 × 2 blocks of a
 * real T.
 */
final class Triangular {
  private final Dense upper;
  private final List<Rotation> rotations = new ArrayList<>();

  Triangular(Matrix t) {
    upper = Dense.of(t, true);
    for (int k = 0; k + 1 < t.rows(); k++) {
      if (t.re(k + 1, k) != 0) {
        Complex eigenvalue = SchurForm.blockEigenvalue(t, k);
        Rotation rotation =
            Rotation.towards(k, eigenvalue.minus(t.get(k + 1, k + 1)), t.get(k + 1, k));
        rotations.add(rotation);
        transform(rotation);
        upper.set(k, k, eigenvalue);
        upper.set(k + 1, k + 1, eigenvalue.conjugate());
      }
    }
  }

  Dense upper() {
    return upper;
  }

  /** M ← GᴴM. */
  void enterRows(Dense m) {
    rotations.forEach(rotation -> rotation.rotateRows(m, 0));
  }

  /** M ← GM. */
  void leaveRows(Dense m) {
    rotations.forEach(rotation -> rotation.inverse().rotateRows(m, 0));
  }

  /** M ← MG. */
  void enterColumns(Dense m) {
    rotations.forEach(rotation -> rotation.rotateColumns(m, m.rows));
  }

  /** M ← MGᴴ. */
  void leaveColumns(Dense m) {
    rotations.forEach(rotation -> rotation.inverse().rotateColumns(m, m.rows));
  }

  /**
   * Exchanges eigenvalues k and k + 1 by a further rotation, which the caller applies to its basis.
   */
  Rotation swap(int k) {
    Complex first = upper.get(k, k);
    Complex second = upper.get(k + 1, k + 1);
    Rotation rotation = Rotation.towards(k, upper.get(k, k + 1), second.minus(first));
    transform(rotation);
    upper.set(k, k, second);
    upper.set(k + 1, k + 1, first);
    return rotation;
  }

  /**
   * Overwrites c with the y of (U + s)y + w = c or, in discrete time, of U(sy + w) + y = c, where U
   * is the leading block of this order and w is a column of {@code known}.
   */
  void backSubstitute(Time time, int order, Complex s, Dense known, double[] cRe, double[] cIm) {
    for (int i = order - 1; i >= 0; i--) {
      Complex diagonal = upper.get(i, i);
      Complex w = known.get(i, 0);
      Complex c = new Complex(cRe[i], cIm[i]);
      Complex y =
          time == Time.CONTINUOUS
              ? c.minus(w).dividedBy(diagonal.plus(s))
              : c.minus(diagonal.times(w)).dividedBy(diagonal.times(s).plus(Complex.ONE));
      cRe[i] = y.re();
      cIm[i] = y.im();
      upper.addColumnTo(
          i, i, (time == Time.CONTINUOUS ? y : s.times(y).plus(w)).negate(), cRe, cIm);
    }
  }

  private void transform(Rotation rotation) {
    int k = rotation.index();
    rotation.rotateRows(upper, k);
    rotation.rotateColumns(upper, k + 2);
    upper.set(k + 1, k, Complex.ZERO);
  }
}
