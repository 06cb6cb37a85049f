package dev.locus.control.internal.floating;

import dev.locus.api.math.Matrix;
import dev.locus.api.systems.Time;

/**
 * Solves SY + YT = C or SYT + Y = C for Schur forms S and T by halving the longer side (Jonsson and
 * Kågström's recursion), so that nearly all the work is in the backend's products.
 */
final class TriangularSylvester {
  /** The order up to which substitution beats a further split. */
  static final int LEAF = 24;

  private final Part rows;
  private final Part columns;
  private final boolean complex;
  private final Time time;
  private final Numerics numerics;

  /**
   * The diagonal block from {@code from} on: a leaf, or two halves and the block that couples them.
   */
  private sealed interface Part {
    int from();

    Matrix block();

    default int size() {
      return block().rows();
    }
  }

  private record Leaf(int from, Matrix block, Triangular triangular) implements Part {}

  private record Split(int from, Matrix block, Part first, Part second, Matrix coupling)
      implements Part {}

  /** With a leaf as large as the matrices, this is plain substitution. */
  TriangularSylvester(Matrix s, Matrix t, Time time, int leaf, Numerics numerics) {
    this.rows = part(0, s, leaf);
    this.columns = part(0, t, leaf);
    this.complex = s.isComplex() || t.isComplex();
    this.time = time;
    this.numerics = numerics;
  }

  Matrix solve(Matrix c) {
    Dense y = Dense.of(c, complex);
    solve(rows, columns, y);
    return y.toMatrix();
  }

  private void solve(Part s, Part t, Dense y) {
    if (s instanceof Split split && (s.size() >= t.size() || t instanceof Leaf)) {
      solve(split.second(), t, y);
      Matrix coupled = numerics.times(split.coupling(), block(y, split.second(), t));
      y.add(
          s.from(),
          t.from(),
          -1,
          time == Time.CONTINUOUS ? coupled : numerics.times(coupled, t.block()));
      solve(split.first(), t, y);
    } else if (t instanceof Split split) {
      solve(s, split.first(), y);
      Matrix coupled = numerics.times(block(y, s, split.first()), split.coupling());
      y.add(
          s.from(),
          split.second().from(),
          -1,
          time == Time.CONTINUOUS ? coupled : numerics.times(s.block(), coupled));
      solve(s, split.second(), y);
    } else {
      substitute((Leaf) s, (Leaf) t, y);
    }
  }

  /** Column by column, in complex arithmetic, where both blocks are triangular. */
  private void substitute(Leaf s, Leaf t, Dense all) {
    Dense y = Dense.of(block(all, s, t), true);
    s.triangular().enterRows(y);
    t.triangular().enterColumns(y);
    Dense upper = t.triangular().upper();
    for (int j = 0; j < y.columns; j++) {
      Dense known = new Dense(y.rows, 1, true);
      for (int k = 0; k < j; k++) {
        y.addColumnTo(k, y.rows, upper.get(k, j), known.re[0], known.im[0]);
      }
      s.triangular().backSubstitute(time, y.rows, upper.get(j, j), known, y.re[j], y.im[j]);
    }
    s.triangular().leaveRows(y);
    t.triangular().leaveColumns(y);
    for (int j = 0; j < y.columns; j++) {
      System.arraycopy(y.re[j], 0, all.re[t.from() + j], s.from(), y.rows);
      if (all.isComplex()) {
        System.arraycopy(y.im[j], 0, all.im[t.from() + j], s.from(), y.rows);
      }
    }
  }

  private static Matrix block(Dense y, Part s, Part t) {
    return y.block(s.from(), t.from(), s.size(), t.size());
  }

  private static Part part(int from, Matrix block, int leaf) {
    int n = block.rows();
    if (n <= leaf) {
      return new Leaf(from, block, new Triangular(block));
    }
    int half = block.re(n / 2, n / 2 - 1) == 0 ? n / 2 : n / 2 + 1;
    return new Split(
        from,
        block,
        part(from, block.block(0, 0, half, half), leaf),
        part(from + half, block.block(half, half, n - half, n - half), leaf),
        block.block(0, half, half, n - half));
  }
}
