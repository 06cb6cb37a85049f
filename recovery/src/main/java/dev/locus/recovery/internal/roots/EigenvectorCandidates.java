package dev.locus.recovery.internal.roots;

import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Polynomial;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.exact.internal.groebner.MultiplicationTable;
import dev.locus.recovery.internal.evaluation.DoubleEvaluator;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Reads roots off the multiplication matrices of a Gröbner basis (Limbeck, Theorem 5.1.9): a left
 * eigenvector of a random combination holds the values of the staircase's terms at a root.
 */
final class EigenvectorCandidates {
  private final MultiplicationTable table;
  private final boolean real;

  /** The normal forms of the border terms: real parts, and then any imaginary ones. */
  private final double[][] forms;

  EigenvectorCandidates(
      List<Polynomial<GaussianRational>> basis,
      MultiplicationTable table,
      boolean real,
      Context context) {
    this.table = table;
    this.real = real;
    int size = table.size();
    forms = new double[table.border().size()][real ? size : 2 * size];
    for (Polynomial<GaussianRational> g : basis) {
      double[] form = forms[table.number(g.terms().get(0).monomial()) - size];
      for (Polynomial.Term<GaussianRational> term : g.terms().subList(1, g.terms().size())) {
        add(form, table.number(term.monomial()), term.coefficient().toComplex().negate());
      }
    }
    for (int b = 0; b < forms.length; b++) {
      context.checkpoint();
      Optional<MultiplicationTable.Step> step = table.step(table.border().get(b));
      for (int k = 0; k < size && step.isPresent(); k++) {
        addMultiple(
            forms[b],
            entry(forms[step.get().earlier()], k),
            table.product(step.get().variable(), k));
      }
    }
  }

  /** A candidate for each eigenvector; none if the matrix is beyond doubles or the backend. */
  List<double[]> candidates(LinearAlgebra algebra, SplittableRandom random) {
    int size = table.size();
    double[] weights = random.doubles(table.variables(), -1, 1).toArray();
    double[][] columns = new double[size][forms[0].length];
    for (int k = 0; k < size; k++) {
      for (int i = 0; i < weights.length; i++) {
        addMultiple(columns[k], Complex.of(weights[i]), table.product(i, k));
      }
    }
    Matrix transposed =
        real
            ? Matrix.real(size, size, (i, j) -> columns[i][j])
            : Matrix.complex(size, size, (i, j) -> entry(columns[i], j));
    if (!transposed.isFinite()) {
      return List.of();
    }
    try {
      Matrix vectors = algebra.eigen(transposed).vectors();
      return IntStream.range(0, size).mapToObj(k -> point(vectors, k)).toList();
    } catch (NoAnswerException e) {
      return List.of();
    }
  }

  /** Each xᵢ is the value of xᵢt over that of t, for the term t that is known best: the largest. */
  private double[] point(Matrix vectors, int column) {
    List<Complex> values =
        IntStream.range(0, table.size()).mapToObj(k -> vectors.get(k, column)).toList();
    int largest =
        values.indexOf(
            Collections.max(
                values, Comparator.comparingDouble(z -> Math.abs(z.re()) + Math.abs(z.im()))));
    return DoubleEvaluator.pack(
        IntStream.range(0, table.variables())
            .mapToObj(i -> value(table.product(i, largest), values).dividedBy(values.get(largest)))
            .toList());
  }

  private Complex value(int term, List<Complex> values) {
    if (term < table.size()) {
      return values.get(term);
    }
    Complex sum = Complex.ZERO;
    for (int k = 0; k < values.size(); k++) {
      sum = sum.plus(entry(forms[term - table.size()], k).times(values.get(k)));
    }
    return sum;
  }

  /** Adds a multiple of the normal form of a term of the staircase or its border. */
  private void addMultiple(double[] sum, Complex factor, int term) {
    int size = table.size();
    if (term < size) {
      add(sum, term, factor);
    } else if (!factor.isZero()) {
      double[] form = forms[term - size];
      for (int k = 0; k < form.length; k++) {
        sum[k] += factor.re() * form[k];
      }
      for (int k = 0; k < form.length - size; k++) {
        sum[k] -= factor.im() * form[size + k];
        sum[size + k] += factor.im() * form[k];
      }
    }
  }

  private void add(double[] form, int k, Complex value) {
    form[k] += value.re();
    if (!real) {
      form[table.size() + k] += value.im();
    }
  }

  private Complex entry(double[] form, int k) {
    return new Complex(form[k], real ? 0 : form[table.size() + k]);
  }
}
