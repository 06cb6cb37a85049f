package dev.locus.vanishing.internal.laws;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.vanishing.internal.factor.Column;
import dev.locus.vanishing.internal.rows.Coordinates;
import dev.locus.vanishing.internal.rows.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tries every polynomial with two to four terms. Dropping terms from a dense fit misses a short law
 * of high degree whenever a longer one of low degree is just as close, as a conic is to a³ = T² on
 * a short arc.
 */
final class ShortLaws {
  private static final int MAX_TERMS = 4;
  private static final int MAX_SUPPORTS = 60_000;
  private static final int ITERATIONS = 3;

  /** Squared distances below this are rounding. */
  private static final double EXACT = 1e-10;

  private final List<Term> terms;
  private final double[] norms;
  private final double[] prices;
  private final Matrix values;
  private final Matrix slopes;
  private Map<Monomial, Complex> best = Map.of();
  private double least;

  /**
   * Prepares for the monomials of an order ideal, in the table's units, from its factor and
   * gradient Gram matrix in the scaled ones.
   */
  ShortLaws(
      List<Term> terms, Matrix factor, Matrix gram, Coordinates standard, LinearAlgebra backend) {
    this.terms = terms;
    prices = terms.stream().map(Term::monomial).mapToDouble(LawFinder::price).toArray();
    Matrix change = standard.unscaledMonomials(terms);
    Matrix columns = backend.multiply(factor, change);
    norms =
        IntStream.range(0, terms.size()).mapToDouble(j -> Column.of(columns, j).norm()).toArray();
    Matrix unit = columns.scaleColumns(j -> 1 / norms[j]);
    Matrix unitChange = change.scaleColumns(j -> 1 / norms[j]);
    values = backend.multiply(unit.transpose(), unit);
    slopes = backend.multiply(unitChange.transpose(), backend.multiply(gram, unitChange));
  }

  /**
   * The best polynomial of each length, up to a longest, that does not have too many supports to
   * try.
   */
  List<Map<Monomial, Complex>> closest(int longest) {
    List<Map<Monomial, Complex>> found = new ArrayList<>();
    double supports = terms.size();
    for (int size = 2; size <= Math.min(longest, MAX_TERMS); size++) {
      supports *= (terms.size() - size + 1.0) / size;
      if (supports <= MAX_SUPPORTS) {
        least = Double.POSITIVE_INFINITY;
        extend(new int[size], 0, terms.size());
        found.addAll(Double.isFinite(least) ? List.of(best) : List.of());
      }
    }
    return found;
  }

  private void extend(int[] support, int filled, int below) {
    if (filled < support.length) {
      for (int j = 0; j < below; j++) {
        support[filled] = j;
        extend(support, filled + 1, j);
      }
    } else if (!hasCommonFactor(support)) {
      fit(support);
    }
  }

  private boolean hasCommonFactor(int[] support) {
    for (int variable = 0; variable < terms.get(0).monomial().variables(); variable++) {
      int having = 0;
      while (having < support.length
          && terms.get(support[having]).monomial().exponent(variable) > 0) {
        having++;
      }
      if (having == support.length) {
        return true;
      }
    }
    return false;
  }

  /** Inverse iteration for the least vᵀAv / vᵀHv. */
  private void fit(int[] support) {
    int n = support.length;
    double[][] inverse = inverse(support);
    double[] v = new double[n];
    v[0] = 1;
    double quotient = 0;
    for (int step = 0; step < ITERATIONS; step++) {
      double[] right = step == 0 ? v : times(slopes, support, v);
      v = new double[n];
      for (int i = 0; i < n; i++) {
        v[i] = dot(inverse[i], right);
      }
      quotient = dot(v, right) / dot(v, times(slopes, support, v));
    }
    double score = Math.log(Math.max(Math.abs(quotient), EXACT)) / 2;
    for (int j : support) {
      score += prices[j];
    }
    if (score < least) {
      least = score;
      best = new LinkedHashMap<>();
      for (int i = 0; i < n; i++) {
        best.put(
            terms.get(support[i]).monomial(),
            Complex.of(v[i] / Math.sqrt(dot(v, v)) / norms[support[i]]));
      }
    }
  }

  /**
   * The inverse of the support's Gram matrix, by sweeping; a rounding-level ridge keeps exact laws
   * regular.
   */
  private double[][] inverse(int[] support) {
    int n = support.length;
    double[][] a = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        a[i][j] = values.re(support[i], support[j]) + (i == j ? 1e-14 : 0);
      }
    }
    for (int p = 0; p < n; p++) {
      double pivot = a[p][p];
      a[p][p] = 1;
      for (int j = 0; j < n; j++) {
        a[p][j] /= pivot;
      }
      for (int i = 0; i < n; i++) {
        double factor = i == p ? 0 : a[i][p];
        a[i][p] -= factor;
        for (int j = 0; j < n; j++) {
          a[i][j] -= factor * a[p][j];
        }
      }
    }
    return a;
  }

  private static double[] times(Matrix matrix, int[] support, double[] v) {
    double[] product = new double[v.length];
    for (int i = 0; i < v.length; i++) {
      for (int j = 0; j < v.length; j++) {
        product[i] += matrix.re(support[i], support[j]) * v[j];
      }
    }
    return product;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
