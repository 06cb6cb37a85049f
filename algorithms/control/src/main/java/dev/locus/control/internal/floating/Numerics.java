package dev.locus.control.internal.floating;

import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.exact.internal.integer.Tasks;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The backend of a run, with checks for time and overflow between its operations. */
public final class Numerics {
  static final double EPSILON = 0x1p-52;

  /** From this condition number on, half of the digits may be wrong. */
  private static final double ILL_CONDITIONED = 1e8;

  /** The residual above which rounding alone is no excuse. */
  private static final double LARGE_RESIDUAL = 1e-10;

  private static final int MAX_ORDER = 10_000;

  /** A solve keeps some forty real matrices alive. */
  private static final long BYTES_PER_ENTRY = 320;

  private final Context context;
  private final int order;
  private final LinearAlgebra backend;

  /** The backend for matrices of this order, which must be within the limits. */
  public Numerics(Context context, int order) {
    long limit =
        Math.min(
            MAX_ORDER,
            (long) Math.sqrt((double) Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY));
    if (order > limit) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "a matrix of order "
              + order
              + " is past the limit of "
              + limit
              + (limit < MAX_ORDER ? " for this heap; raise it with LOCUS_OPTS=-Xmx..." : ""));
    }
    this.context = context;
    this.order = order;
    this.backend = context.linearAlgebra(order);
  }

  Context context() {
    return context;
  }

  /** Runs tasks 0 and 1, side by side unless the matrices are small. */
  void both(IntConsumer task) {
    Tasks.run(context, 2, 10 * Math.pow(order, 3), task);
  }

  public LinearAlgebra backend() {
    context.checkpoint();
    return backend;
  }

  /** The product of the factors, from the left. */
  public Matrix times(Matrix first, Matrix... others) {
    Matrix product = finite(first);
    for (Matrix next : others) {
      product = backend().multiply(product, finite(next));
    }
    return finite(product);
  }

  /** The X with AX = B; empty if elimination meets a zero pivot or overflows. */
  Optional<Matrix> solve(Matrix a, Matrix b) {
    LinearAlgebra algebra = backend();
    finite(a);
    finite(b);
    try {
      return Optional.of(algebra.solve(a, b));
    } catch (NoAnswerException singular) {
      return Optional.empty();
    }
  }

  /**
   * The inverse of a named matrix, with a warning if it is ill-conditioned once its rows are
   * scaled.
   */
  Matrix inverse(String name, Matrix a, List<String> warnings) {
    int n = a.rows();
    double[] size = IntStream.range(0, n).mapToDouble(i -> a.block(i, 0, 1, n).norm()).toArray();
    Optional<Matrix> inverse = solve(a, Matrix.identity(n));
    double condition =
        inverse
            .map(found -> found.scaleColumns(j -> size[j]).norm())
            .orElse(Double.POSITIVE_INFINITY);
    if (!(condition * EPSILON < 0.5)) {
      throw new NoAnswerException(
          NoAnswerException.Reason.NO_SOLUTION,
          name + " is singular to working precision, but must be invertible");
    } else if (condition > ILL_CONDITIONED) {
      warnings.add(
          name
              + " is ill-conditioned (about "
              + Numerals.rounded(condition, 2)
              + "), which costs accuracy");
    }
    return inverse.orElseThrow();
  }

  static Matrix finite(Matrix matrix) {
    if (!matrix.isFinite()) {
      throw new NoAnswerException(
          NoAnswerException.Reason.NOT_CONVERGED,
          "the numbers overflow in floating point; rescale the problem or use an exact method");
    }
    return matrix;
  }

  /** (M + Mᴴ)/2. */
  static Matrix hermitianPart(Matrix m) {
    int n = m.rows();
    return m.isComplex()
        ? Matrix.complex(
            n, n, (i, j) -> m.get(i, j).times(0.5).plus(m.get(j, i).conjugate().times(0.5)))
        : Matrix.real(n, n, (i, j) -> m.re(i, j) / 2 + m.re(j, i) / 2);
  }

  static boolean isHermitian(Matrix m) {
    for (int j = 0; j < m.columns(); j++) {
      for (int i = 0; i <= j; i++) {
        if (m.re(i, j) != m.re(j, i) || m.im(i, j) != -m.im(j, i)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The matrix made of these rows of blocks. */
  static Matrix blocks(List<List<Matrix>> rows) {
    Dense all =
        new Dense(
            rows.stream().mapToInt(row -> row.get(0).rows()).sum(),
            rows.get(0).stream().mapToInt(Matrix::columns).sum(),
            rows.stream().flatMap(List::stream).anyMatch(Matrix::isComplex));
    int top = 0;
    for (List<Matrix> row : rows) {
      int left = 0;
      for (Matrix block : row) {
        all.add(top, left, 1, block);
        left += block.columns();
      }
      top += row.get(0).rows();
    }
    return all.toMatrix();
  }

  /** The quotient, with 0/0 taken as 0. */
  static double relative(double error, double scale) {
    return error == 0 ? 0 : error / scale;
  }

  /** Adds the warnings that a condition number and a residual call for. */
  static void judge(double condition, double residual, String remedy, List<String> warnings) {
    if (condition > ILL_CONDITIONED) {
      long lost = Math.round(Math.log10(condition));
      warnings.add(
          "the equation is ill-conditioned (condition number about "
              + Numerals.rounded(condition, 2)
              + "), so "
              + (lost < 16 ? "about " + lost + " of 16 digits" : "all digits")
              + " may be wrong; "
              + remedy);
    }
    if (residual > LARGE_RESIDUAL) {
      warnings.add("the relative residual is large: " + Numerals.rounded(residual, 2));
    }
  }
}
