package dev.locus.vanishing.internal.walk;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.relations.Pruning;
import dev.locus.vanishing.internal.factor.Column;
import dev.locus.vanishing.internal.factor.GradientGram;
import dev.locus.vanishing.internal.factor.GrowingFactor;
import dev.locus.vanishing.internal.factor.HomogeneousFit;
import dev.locus.vanishing.internal.factor.Norm;
import dev.locus.vanishing.internal.rows.Data;
import dev.locus.vanishing.internal.rows.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures, prunes and reprojects finished relations (Limbeck, Section 4.6) from one more pass over
 * the rows.
 */
final class Refit {
  private final Data data;
  private final Norm norm;
  private final Map<Term, Integer> index = new HashMap<>();
  private final Matrix factor;
  private final List<Column> columns;

  /** Prepares for relations in these terms. */
  Refit(Data data, List<Term> used, Norm norm) {
    this.data = data;
    this.norm = norm;
    List<Term> terms = norm == Norm.GRADIENT ? GradientGram.withDivisors(used) : used;
    terms.forEach(term -> index.put(term, index.size()));
    factor = data.factor(terms);
    columns = IntStream.range(0, terms.size()).mapToObj(j -> Column.of(factor, j)).toList();
  }

  /** The basis without its small terms. */
  static Basis prune(Basis basis, Pruning pruning, Norm norm, Data data) {
    Refit refit =
        new Refit(
            data,
            Stream.concat(
                    basis.orderIdeal().stream(), basis.relations().stream().map(Fitted::border))
                .toList(),
            norm);
    return new Basis(
        basis.orderIdeal(),
        basis.relations().stream().map(relation -> refit.prune(relation, pruning)).toList(),
        basis.complete(),
        basis.complement(),
        basis.warnings());
  }

  /**
   * The best polynomial in the first {@code count} terms, of which the last is its border term; the
   * matrix has their columns.
   */
  static HomogeneousFit.Best best(
      Matrix columns, List<Term> terms, int count, Norm norm, Data data) {
    HomogeneousFit fits = admitAllButLast(columns, terms, count, norm, data);
    return fits.best(fits.factor().fit(count - 1), count - 1);
  }

  /**
   * A relation with the norm of its values, and that norm divided by the norm of its coefficients.
   */
  Fitted measure(Map<Term, Complex> coefficients, boolean forced) {
    Column values = Column.zero(factor.rows(), factor.isComplex());
    coefficients.forEach((term, coefficient) -> values.add(coefficient, column(term)));
    return new Fitted(coefficients, values.norm() / length(coefficients), values.norm(), forced);
  }

  private Fitted prune(Fitted relation, Pruning pruning) {
    data.context().checkpoint();
    // ABM's polynomials have coefficients of norm 1; the others are monic.
    double unit = norm == Norm.COEFFICIENTS ? length(relation.coefficients()) : 1;
    List<Term> kept = new ArrayList<>();
    relation
        .coefficients()
        .forEach(
            (term, coefficient) -> {
              double size =
                  coefficient.abs()
                      / unit
                      * (pruning.byContribution() ? column(term).norm() / data.rows() : 1);
              if (kept.isEmpty() || size > pruning.threshold()) {
                kept.add(0, term);
              }
            });
    int count = kept.size();
    if (count == relation.coefficients().size()) {
      return relation;
    }
    List<Term> terms = norm == Norm.GRADIENT ? GradientGram.withDivisors(kept) : kept;
    HomogeneousFit fits =
        admitAllButLast(
            factor.selectColumns(
                terms.stream().mapToInt(term -> index.getOrDefault(term, 0)).toArray()),
            terms,
            count,
            norm,
            data);
    GrowingFactor.Fit fit = fits.factor().fit(count - 1);
    Column monic = Column.zero(count, factor.isComplex());
    IntStream.range(0, count)
        .forEach(
            j -> monic.set(j, relation.coefficients().getOrDefault(kept.get(j), Complex.ZERO)));
    HomogeneousFit.Best best =
        pruning.reproject() ? fits.best(fit, count - 1) : fits.measure(fit, monic, count - 1);
    return Fitted.of(
        relation.border(), kept, best.monic(), best.residual(), best.size(), relation.forced());
  }

  private static HomogeneousFit admitAllButLast(
      Matrix columns, List<Term> terms, int count, Norm norm, Data data) {
    HomogeneousFit fits = new HomogeneousFit(columns, terms, count, norm, 0, data);
    IntStream.range(0, count - 1).forEach(fits.factor()::admit);
    return fits;
  }

  private Column column(Term term) {
    return columns.get(index.getOrDefault(term, 0));
  }

  private static double length(Map<Term, Complex> coefficients) {
    return Math.sqrt(coefficients.values().stream().mapToDouble(c -> c.abs() * c.abs()).sum());
  }
}
