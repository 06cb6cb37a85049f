package dev.locus.vanishing.internal.factor;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.vanishing.internal.rows.Data;
import dev.locus.vanishing.internal.rows.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Minimises ‖Av‖ / ‖v‖ over the order ideal and one more term, in O(k²) a step and without AᴴA.
 *
 * <p>Let T be the factor of A, and H the Gram matrix of the norm. The minimum exceeds ε exactly
 * when I − ε²T⁻ᴴHT⁻¹ is positive definite. That matrix only gains a border with each term, so one
 * more column of its Cholesky factor decides. The minimiser belongs to the largest eigenvalue of
 * SᴴHS, where S = ρT⁻¹ stays finite as the least-squares residual ρ goes to 0.
 */
public final class HomogeneousFit {
  private static final double TOLERANCE = 1e-14;

  /** A border coefficient this small beside the minimiser's others is rounding. */
  private static final double NO_BORDER = 1e-11;

  private final GrowingFactor factor;
  private final Norm norm;
  private final List<Column> gram;
  private final double eps;
  private final LinearAlgebra backend;
  private final Triangle cholesky = new Triangle();

  /**
   * The best polynomial with a given border term.
   *
   * @param monic its coefficients, those of the admitted terms first
   * @param residual the quotient that is compared with ε
   * @param size the norm of its values
   */
  public record Best(Column monic, double residual, double size) {}

  /**
   * Prepares for terms whose factor is given; the first {@code count} of them can be examined.
   *
   * @param terms for the gradient, they include their divisors
   */
  public HomogeneousFit(
      Matrix triangular, List<Term> terms, int count, Norm norm, double eps, Data data) {
    this.factor = new GrowingFactor(triangular, data.rows());
    this.norm = norm;
    this.eps = eps;
    this.backend = data.context().linearAlgebra(0);
    Matrix h =
        norm == Norm.GRADIENT
            ? GradientGram.of(triangular, terms, count, i -> 1, data.context().linearAlgebra(count))
            : Matrix.zero(0, 0);
    this.gram = IntStream.range(0, h.columns()).mapToObj(j -> Column.of(h, j)).toList();
  }

  public GrowingFactor factor() {
    return factor;
  }

  /** Whether some polynomial in the admitted terms and this one has a quotient of at most ε. */
  public boolean vanishes(GrowingFactor.Fit fit, int index) {
    if (norm == Norm.BORDER_TERM || fit.residual() == 0) {
      return fit.residual() <= eps;
    }
    return cholesky.size() < factor.triangle().size()
        || !(border(fit, index).re(cholesky.size()) > 0);
  }

  /** Adds a term to the order ideal. If it vanishes all the same, so does every later one. */
  public void admit(GrowingFactor.Fit fit, int index) {
    int k = factor.triangle().size();
    Column border = norm != Norm.BORDER_TERM && cholesky.size() == k ? border(fit, index) : null;
    Complex diagonal = factor.admit(index);
    if (border != null && border.re(k) > 0) {
      // The border was computed for a positive diagonal entry of T.
      cholesky.append(
          border.times(diagonal.phase().conjugate()), Complex.of(Math.sqrt(border.re(k))));
    }
  }

  /** The minimiser among the polynomials that have this term. */
  public Best best(GrowingFactor.Fit fit, int index) {
    Column monic = fit.monic();
    int k = monic.length() - 1;
    if (norm != Norm.BORDER_TERM && !fit.rounding()) {
      Column start = Column.zero(k + 1, monic.isComplex());
      start.set(k, Complex.ONE);
      Column u =
          Lanczos.largest(
                  x -> applyAdjoint(fit, weigh(apply(fit, x), index)),
                  start,
                  TOLERANCE,
                  k + 1,
                  backend)
              .vector();
      monic =
          u.get(k).abs() > NO_BORDER ? apply(fit, u).times(Complex.ONE.dividedBy(u.get(k))) : monic;
      monic.set(k, Complex.ONE);
    }
    return measure(fit, factor.cleaned(monic, index), index);
  }

  /** The quotient of a given polynomial. */
  public Best measure(GrowingFactor.Fit fit, Column monic, int index) {
    double size = factor.norm(fit, monic);
    double divisor = norm == Norm.BORDER_TERM ? 1 : Math.sqrt(monic.dot(weigh(monic, index)).re());
    // A polynomial that is flat on the rows and zero there is at no distance from them.
    return new Best(
        monic,
        fit.rounding() && !(divisor > 1e6 * size) && norm == Norm.GRADIENT ? 0 : size / divisor,
        size);
  }

  /** The new column of the Cholesky factor, with the square of its diagonal entry last. */
  private Column border(GrowingFactor.Fit fit, int index) {
    int k = cholesky.size();
    Column w = fit.monic().times(eps / fit.residual());
    Column weighed = weigh(w, index);
    Column above = cholesky.solveAdjoint(factor.triangle().solveAdjoint(weighed).times(-eps));
    Column border = above.copy(k + 1);
    border.set(k, Complex.of(1 - w.dot(weighed).re() - above.dot(above).re()));
    return border;
  }

  private Column apply(GrowingFactor.Fit fit, Column x) {
    int k = x.length() - 1;
    return factor
        .triangle()
        .solve(x.copy(k))
        .times(fit.residual())
        .copy(k + 1)
        .add(x.get(k), fit.monic());
  }

  private Column applyAdjoint(GrowingFactor.Fit fit, Column x) {
    int k = x.length() - 1;
    Column result = factor.triangle().solveAdjoint(x).times(fit.residual()).copy(k + 1);
    result.set(k, fit.monic().dot(x));
    return result;
  }

  /** Hv, for coefficients of the admitted terms and this one. */
  private Column weigh(Column v, int index) {
    if (norm != Norm.GRADIENT) {
      return v;
    }
    List<Integer> terms = new ArrayList<>(factor.admitted());
    terms.add(index);
    Column full = Column.zero(index + 1, v.isComplex());
    for (int j = 0; j < terms.size(); j++) {
      full.add(v.get(j), gram.get(terms.get(j)));
    }
    Column result = Column.zero(terms.size(), v.isComplex());
    for (int j = 0; j < terms.size(); j++) {
      result.set(j, full.get(terms.get(j)));
    }
    return result;
  }
}
