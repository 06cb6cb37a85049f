package dev.locus.vanishing.internal.fit;

import dev.locus.api.fit.Candidate;
import dev.locus.api.fit.Fit;
import dev.locus.api.fit.Model;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.Scaling;
import dev.locus.api.table.ColumnSummary;
import dev.locus.api.table.Table;
import dev.locus.vanishing.internal.factor.Column;
import dev.locus.vanishing.internal.laws.Sparsifier;
import dev.locus.vanishing.internal.laws.Subspace;
import dev.locus.vanishing.internal.rows.Coordinates;
import dev.locus.vanishing.internal.rows.Data;
import dev.locus.vanishing.internal.rows.PolynomialValues;
import dev.locus.vanishing.internal.rows.RowSelection;
import dev.locus.vanishing.internal.rows.Space;
import dev.locus.vanishing.internal.rows.Subideal;
import dev.locus.vanishing.internal.rows.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns chosen models into a result: fitted on all training rows, written in the table's units, and
 * measured as written.
 */
final class FitStatement {
  private static final int MAX_PRUNED_TERMS = 130;

  private final Training training;
  private final String method;
  private final boolean fittedOnAll;
  private final Data data;

  /** A polynomial with its validation error, or NaN. */
  private record Draft(Polynomial<Complex> polynomial, double error) {}

  FitStatement(Training training, String method, boolean fittedOnAll) {
    this.training = training;
    this.method = method;
    this.fittedOnAll = fittedOnAll;
    this.data = training.data();
  }

  /**
   * States the rungs of one ladder; if {@code prune}, the chosen one loses the terms that the data
   * does not support.
   */
  Fit state(Ladder.Rung chosen, List<Ladder.Rung> alternatives, boolean prune) {
    Ladder ladder = chosen.ladder();
    List<Term> terms =
        ladder.models.terms.subList(0, alternatives.get(alternatives.size() - 1).count());
    NestedModels models = fittedOnAll ? ladder.models : new NestedModels(terms, data.factor(terms));
    List<Draft> drafts = new ArrayList<>(baselines());
    alternatives.forEach(rung -> drafts.add(draft(models, rung.count(), rung.error())));
    int index = 2 + alternatives.indexOf(chosen);
    Optional<Draft> sparse = prune ? pruned(models, chosen) : Optional.empty();
    sparse.ifPresent(draft -> drafts.set(index, draft));
    List<Candidate> candidates = measure(drafts);
    Candidate model = candidates.get(index);

    double reached =
        sparse.isPresent()
            ? model.trainRmse() * Math.sqrt((double) data.rows())
            : models.residual(chosen.count());
    double tau = training.options().tau().orElse(reached);
    boolean meetsTau = reached <= Math.max(tau, training.exact());
    // A pruned model may be both simpler and better than alternatives that came before it.
    List<Candidate> shown =
        candidates.stream()
            .skip(2)
            .filter(
                other ->
                    sparse.isEmpty()
                        || other.equals(model)
                        || size(other) < size(model)
                        || other.validationRmse().orElse(0) < model.validationRmse().orElse(0))
            .sorted(Comparator.comparingInt(FitStatement::size))
            .toList();
    double eps =
        fittedOnAll
            ? ladder.eps
            : ladder.eps * Math.sqrt(data.rows() / (double) FitSolver.SAMPLE_ROWS);
    return new Fit(
        method,
        data.context().linearAlgebra(0).name(),
        warnings(model, candidates.get(1), meetsTau, reached),
        model,
        shown,
        candidates.get(0),
        candidates.get(1),
        data.rows(),
        data.table().rows() - data.rows(),
        eps,
        training.scaling(),
        tau,
        meetsTau);
  }

  private static int size(Candidate candidate) {
    return candidate.model().polynomial().terms().size();
  }

  private Draft draft(NestedModels models, int count, double error) {
    return new Draft(
        data.space().polynomial(models.model(Math.min(count, models.rank)), training.order()),
        error);
  }

  /** The mean and linear regression, which know nothing of a subideal. */
  private List<Draft> baselines() {
    Coordinates standard =
        Coordinates.of(data.table(), training.columns(), Scaling.STANDARD, training.moments());
    Space space =
        Space.of(
            data.table(),
            standard,
            Subideal.one(standard.size()),
            data.space().weights(),
            data.space().target());
    Data plain = new Data(data.table(), data.selection(), data.rows(), space, data.context());
    Ladder linear =
        new Ladder(
            new Training(
                training.problem(),
                training.inputs(),
                training.moments(),
                Scaling.STANDARD,
                training.order(),
                plain),
            plain,
            1e-9 * Math.sqrt(data.rows() * training.weight()),
            1,
            false);
    return Stream.of(linear.rungs().get(0), linear.rungs().get(linear.rungs().size() - 1))
        .map(
            rung ->
                new Draft(
                    space.polynomial(linear.models.model(rung.count()), training.order()),
                    rung.error()))
        .toList();
  }

  /**
   * The model without the terms that Schwarz's criterion rejects, if that makes it much shorter and
   * it validates as well.
   */
  private Optional<Draft> pruned(NestedModels models, Ladder.Rung chosen) {
    int k = chosen.count();
    if (data.space().complex()
        || !data.space().generators().isWholeRing()
        || k < 2
        || k > Math.min(MAX_PRUNED_TERMS, models.rank)
        || data.rows() < k + 3) {
      return Optional.empty();
    }
    List<Term> terms = models.terms.subList(0, k);
    // The target is scaled like the constant term, so that the ridge weighs on all columns alike.
    double unit =
        Math.max(Column.of(models.factor, models.terms.size()).norm(), Double.MIN_NORMAL)
            / Math.abs(models.factor.re(0, 0));
    Matrix factor =
        Matrix.real(
            k + 1,
            k + 1,
            (i, j) ->
                j < k
                    ? models.factor.re(i, j)
                    : (i < k ? models.factor.re(i, models.terms.size()) : models.residual(k))
                        / unit);
    Subspace space =
        Subspace.of(
            factor,
            Matrix.real(k + 1, k + 1, (i, j) -> i == k && j == k ? 1 : 0),
            1e-13,
            data.context());
    double tolerance =
        Math.sqrt(1 + Math.max(9, Math.log((double) data.rows())) / (data.rows() - k));
    Coordinates coordinates = data.space().coordinates();
    return new Sparsifier(tolerance, 1e-10 * Math.abs(factor.re(0, 0)), data.context())
        .sparse(space, terms, coordinates)
        .filter(choice -> 4 * choice.support().cardinality() <= 3 * k)
        .flatMap(
            choice -> {
              SortedMap<Monomial, Complex> polynomial = new TreeMap<>(training.order().reversed());
              choice.support().stream()
                  .forEach(
                      j ->
                          polynomial.put(
                              terms.get(j).monomial(),
                              Complex.of(
                                  -unit
                                      * choice.space().coefficient(j)
                                      / choice.space().coefficient(k))));
              List<Map<Monomial, Complex>> scaled =
                  polynomial.keySet().stream()
                      .map(monomial -> coordinates.fromTable(Map.of(monomial, Complex.ONE)))
                      .toList();
              double error =
                  chosen
                          .ladder()
                          .folds
                          .error(
                              Matrix.real(
                                  k,
                                  scaled.size(),
                                  (i, j) ->
                                      scaled
                                          .get(j)
                                          .getOrDefault(terms.get(i).monomial(), Complex.ZERO)
                                          .re()))
                      / Math.sqrt(training.weight());
              return error <= Math.max(1.001 * chosen.error(), 100 * training.exact())
                  ? Optional.of(new Draft(Polynomial.of(coordinates.names(), polynomial), error))
                  : Optional.empty();
            });
  }

  private List<Candidate> measure(List<Draft> drafts) {
    Table table = data.table();
    List<Polynomial<Complex>> polynomials = drafts.stream().map(Draft::polynomial).toList();
    Function<RowSelection, double[]> rms =
        rows ->
            new PolynomialValues(
                    table, training.columns(), polynomials, data.space().target(), rows)
                .rms(table, data.context());
    double[] train = rms.apply(data.selection());
    Optional<double[]> holdout =
        data.rows() < table.rows()
            ? Optional.of(rms.apply(RowSelection.range(data.rows(), table.rows())))
            : Optional.empty();
    List<ColumnSummary> inputs = training.moments().summaries(table, training.columns());
    return IntStream.range(0, drafts.size())
        .mapToObj(
            i ->
                new Candidate(
                    new Model(training.problem().target(), inputs, polynomials.get(i)),
                    train[i],
                    DoubleStream.of(drafts.get(i).error).filter(Double::isFinite).findAny(),
                    holdout.stream().mapToDouble(errors -> errors[i]).findAny()))
        .toList();
  }

  private List<String> warnings(
      Candidate model, Candidate linear, boolean meetsTau, double reached) {
    List<String> warnings = new ArrayList<>(data.table().notes());
    if (!meetsTau) {
      warnings.add(
          "No model meets tau = "
              + Numerals.exact(training.options().tau().orElse(0))
              + "; the closest, whose errors have the norm "
              + Numerals.rounded(reached, 4)
              + ", is shown.");
    }
    if (model.validationRmse().isEmpty()) {
      warnings.add("There are too few rows to validate the model.");
    }
    if (data.space().weights() < 0
        && model.trainRmse()
            > 1.1 * reached / Math.sqrt((double) data.rows()) + 1e4 * training.exact()) {
      warnings.add(
          "Written in the table's units, the model loses digits to cancellation; subtract the"
              + " offsets from its inputs.");
    }
    if (model.holdoutRmse().orElse(0) > 1.01 * linear.holdoutRmse().orElse(0) + training.exact()) {
      warnings.add("On the held-out rows the model is worse than linear regression.");
    }
    return warnings;
  }
}
