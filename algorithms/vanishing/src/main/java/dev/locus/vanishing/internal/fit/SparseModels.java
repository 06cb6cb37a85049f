package dev.locus.vanishing.internal.fit;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.vanishing.internal.factor.Column;
import dev.locus.vanishing.internal.laws.Sparsifier;
import dev.locus.vanishing.internal.laws.Subspace;
import dev.locus.vanishing.internal.rows.Data;
import dev.locus.vanishing.internal.rows.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Models in a few of a chosen model's terms, as they are written in the table's units. */
final class SparseModels {
  private static final int MAX_PRUNED_TERMS = 130;
  private static final List<Integer> SHORT_SIZES = List.of(2, 3, 5, 9);

  private final Training training;
  private final Ladder.Rung chosen;
  private final List<Term> terms;

  /** The factor of the terms and the target. */
  private final Matrix factor;

  /** Each column has one unscaled monomial's coefficients in the scaled ones. */
  private final Matrix change;

  private SparseModels(Training training, NestedModels models, Ladder.Rung chosen) {
    int k = chosen.count();
    this.training = training;
    this.chosen = chosen;
    terms = models.terms.subList(0, k);
    factor =
        Matrix.real(
            k + 1,
            k + 1,
            (i, j) ->
                j < k
                    ? models.factor.re(i, j)
                    : i < k ? models.factor.re(i, models.terms.size()) : models.residual(k));
    change = training.data().space().coordinates().unscaledMonomials(terms);
  }

  /** Empty for complex data, for a subideal, and where the model leaves too few rows to spare. */
  static Optional<SparseModels> of(Training training, NestedModels models, Ladder.Rung chosen) {
    Data data = training.data();
    int k = chosen.count();
    return data.space().complex()
            || !data.space().generators().isWholeRing()
            || k < 2
            || k > models.rank
            || data.rows() < k + 3
        ? Optional.empty()
        : Optional.of(new SparseModels(training, models, chosen));
  }

  /**
   * The model without the terms that Schwarz's criterion rejects, if that makes it much shorter and
   * it validates as well.
   */
  Optional<Draft> pruned() {
    int k = terms.size();
    Data data = training.data();
    double unit = Column.of(factor, k).norm() / Math.abs(factor.re(0, 0));
    if (k > MAX_PRUNED_TERMS || !(unit > 0)) {
      return Optional.empty();
    }
    // The target is scaled like the constant term, so that the ridge weighs on all columns alike.
    Subspace space =
        Subspace.of(
            factor.scaleColumns(j -> j < k ? 1 : 1 / unit),
            Matrix.real(k + 1, k + 1, (i, j) -> i == k && j == k ? 1 : 0),
            1e-13,
            data.context());
    double tolerance =
        Math.sqrt(1 + Math.max(9, Math.log((double) data.rows())) / (data.rows() - k));
    return new Sparsifier(tolerance, 1e-10 * Math.abs(factor.re(0, 0)), data.context())
        .sparse(space, terms, data.space().coordinates())
        .filter(choice -> 4 * choice.support().cardinality() <= 3 * k)
        .map(choice -> draft(choice.support().stream().toArray()))
        .filter(draft -> draft.error() <= Math.max(1.001 * chosen.error(), 100 * training.exact()));
  }

  /**
   * Short models, by forward selection from the constant: each step adds the term that lowers the
   * error most.
   */
  List<Draft> shortModels() {
    Matrix values = values(IntStream.range(0, terms.size()).toArray());
    List<Column> rests =
        IntStream.range(0, terms.size())
            .mapToObj(j -> Column.of(values, j))
            .map(column -> column.times(1 / column.norm()))
            .toList();
    Column target = Column.of(factor, terms.size());
    List<Integer> support = new ArrayList<>();
    List<Draft> drafts = new ArrayList<>();
    for (Optional<Integer> next = Optional.of(0);
        next.isPresent() && support.size() < Collections.max(SHORT_SIZES); ) {
      support.add(next.get());
      List<Column> direction =
          List.of(rests.get(next.get()).times(1 / rests.get(next.get()).norm()));
      rests.forEach(rest -> rest.orthogonalise(direction));
      if (SHORT_SIZES.contains(support.size())) {
        drafts.add(draft(support.stream().mapToInt(Integer::intValue).toArray()));
      }
      next =
          IntStream.range(0, rests.size())
              .filter(j -> rests.get(j).norm() > 1e-8)
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      j -> rests.get(j).dot(target).abs() / rests.get(j).norm()));
    }
    return drafts;
  }

  private Draft draft(int[] support) {
    Matrix values = values(support);
    int size = support.length;
    Matrix withTarget =
        Matrix.real(
            values.rows(),
            size + 1,
            (i, j) -> j < size ? values.re(i, j) : factor.re(i, terms.size()));
    NestedModels fit =
        new NestedModels(
            Arrays.stream(support).mapToObj(terms::get).toList(), backend().qr(withTarget).r());
    SortedMap<Monomial, Complex> polynomial = new TreeMap<>(training.order().reversed());
    fit.model(fit.rank)
        .forEach((term, coefficient) -> polynomial.put(term.monomial(), coefficient));
    return new Draft(
        Polynomial.of(training.data().space().coordinates().names(), polynomial),
        chosen.ladder().folds.error(change.selectColumns(support)) / Math.sqrt(training.weight()));
  }

  private Matrix values(int[] support) {
    return backend()
        .multiply(factor.block(0, 0, factor.rows(), terms.size()), change.selectColumns(support));
  }

  private LinearAlgebra backend() {
    return training.data().context().linearAlgebra(0);
  }
}
