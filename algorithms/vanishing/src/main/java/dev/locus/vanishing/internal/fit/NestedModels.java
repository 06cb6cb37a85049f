package dev.locus.vanishing.internal.fit;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.vanishing.internal.factor.Column;
import dev.locus.vanishing.internal.factor.Triangle;
import dev.locus.vanishing.internal.rows.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The nested least-squares models of extended ABM (Limbeck, Algorithm 24): one for each beginning
 * of the order ideal, all from one triangular factor whose last column is the target.
 */
final class NestedModels {
  final List<Term> terms;
  final Matrix factor;
  private final Triangle triangle;
  private final Column target;

  /** The number of leading terms that these rows determine. */
  final int rank;

  NestedModels(List<Term> terms, Matrix factor) {
    this.terms = terms;
    this.factor = factor;
    this.rank =
        (int)
            IntStream.range(0, terms.size())
                .takeWhile(j -> factor.get(j, j).abs() > 1e-14 * Column.of(factor, j).norm())
                .count();
    this.triangle = Triangle.of(factor, rank);
    this.target = Column.of(factor, terms.size());
  }

  /** The coefficients of the model in the first terms. */
  Column coefficients(int count) {
    return triangle.solve(target.copy(count));
  }

  /** The same, by term. */
  Map<Term, Complex> model(int count) {
    Column coefficients = coefficients(count);
    double rounding = 0x1p-50 * target.norm();
    Map<Term, Complex> model = new LinkedHashMap<>();
    IntStream.range(0, count)
        .filter(j -> coefficients.get(j).abs() * Column.of(factor, j).norm() > rounding)
        .forEach(j -> model.put(terms.get(j), coefficients.get(j)));
    return model;
  }

  /** The norm of that model's errors. */
  double residual(int count) {
    return target.norm(count, target.length());
  }
}
