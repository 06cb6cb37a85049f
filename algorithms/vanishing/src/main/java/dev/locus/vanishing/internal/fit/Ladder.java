package dev.locus.vanishing.internal.fit;

import dev.locus.api.fit.FitOptions;
import dev.locus.api.math.Monomial;
import dev.locus.vanishing.internal.factor.Norm;
import dev.locus.vanishing.internal.rows.Data;
import dev.locus.vanishing.internal.rows.Term;
import dev.locus.vanishing.internal.walk.Border;
import dev.locus.vanishing.internal.walk.BorderWalk;
import dev.locus.vanishing.internal.walk.FactorJudge;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The models along the order ideal that ABM finds for one ε, from simple to accurate, with their
 * validation errors.
 */
final class Ladder {
  /**
   * Without a degree limit, no degree is begun that needs more terms than this, or that is higher
   * than the next.
   */
  private static final int MAX_TERMS = 330;

  /** Up to degree 3 there may be more: all the terms in twelve inputs. */
  private static final int MAX_CUBIC_TERMS = 455;

  private static final int MAX_DEGREE = 10;

  final double eps;
  final Folds folds;
  final NestedModels models;
  private final double[] errors;
  private final List<Rung> rungs;

  /**
   * The model in a ladder's first terms.
   *
   * @param ladder the ladder
   * @param count the number of terms
   */
  record Rung(Ladder ladder, int count) {
    /** The root mean square validation error, or NaN. */
    double error() {
      return ladder.errors[count];
    }

    /** The norm of the training errors. */
    double residual() {
      return ladder.models.residual(count);
    }
  }

  /**
   * Runs ABM on the data, which is all or a sample of the training rows.
   *
   * @param wholeOnly whether the only model is the one in the whole order ideal of each degree that
   *     may be last
   */
  Ladder(Training training, Data data, double eps, int maxDegree, boolean wholeOnly) {
    FitOptions options = training.options();
    this.eps = eps;
    long budget = Math.min(options.maxTerms(), 4 * data.rows());
    int first =
        IntStream.range(0, data.space().generators().size())
            .map(
                g ->
                    data.space()
                        .generators()
                        .leading(new Term(g, Monomial.one(data.space().variables())))
                        .degree())
            .max()
            .orElse(0);
    Border border =
        new Border(
            data.space(),
            training.order(),
            true,
            List.of(),
            maxDegree,
            options.maxTerms(),
            (degree, terms) ->
                options.maxDegree().isPresent()
                    || degree <= Math.max(1, first)
                    || (terms <= Math.min(budget, degree <= 3 ? MAX_CUBIC_TERMS : MAX_TERMS)
                        && degree <= MAX_DEGREE));
    List<Term> terms =
        BorderWalk.orderIdeal(
            border, new FactorJudge(data, Norm.COEFFICIENTS, eps), data.context());
    folds = new Folds(data, training.data().rows(), terms, options.timeOrdered());
    models = folds.whole();
    errors =
        Arrays.stream(folds.errors()).map(error -> error / Math.sqrt(training.weight())).toArray();
    IntUnaryOperator degree = j -> data.space().generators().leading(terms.get(j)).degree();
    boolean degreeIsOpen = options.maxDegree().isEmpty() && options.eps().isEmpty();
    rungs =
        IntStream.rangeClosed(Math.min(1, models.rank), models.rank)
            .filter(
                count ->
                    !wholeOnly
                        || count == models.rank
                        || (degreeIsOpen
                            && degree.applyAsInt(count) > degree.applyAsInt(count - 1)))
            .mapToObj(count -> new Rung(this, count))
            .toList();
  }

  List<Rung> rungs() {
    return rungs;
  }
}
