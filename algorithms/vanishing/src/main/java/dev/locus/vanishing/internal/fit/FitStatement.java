package dev.locus.vanishing.internal.fit;

import dev.locus.api.fit.Candidate;
import dev.locus.api.fit.Fit;
import dev.locus.api.fit.Model;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.Scaling;
import dev.locus.api.table.ColumnSummary;
import dev.locus.api.table.Table;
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
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns chosen models into a result: fitted on all training rows, written in the table's units, and
 * measured as written.
 */
final class FitStatement {

  private final Training training;
  private final String method;

  /** The rows on which the ladders were climbed: all training rows, or a sample. */
  private final long searchedRows;

  private final Data data;

  FitStatement(Training training, String method, long searchedRows) {
    this.training = training;
    this.method = method;
    this.searchedRows = searchedRows;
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
    NestedModels models =
        searchedRows == data.rows() ? ladder.models : new NestedModels(terms, data.factor(terms));
    Optional<SparseModels> fewer =
        prune ? SparseModels.of(training, models, chosen) : Optional.empty();
    Optional<Draft> sparse = fewer.flatMap(SparseModels::pruned);
    Draft best = sparse.orElseGet(() -> draft(models, chosen.count(), chosen.error()));
    List<Draft> shown =
        alternatives.stream()
            .map(rung -> rung.equals(chosen) ? best : draft(models, rung.count(), rung.error()))
            .toList();
    List<Draft> drafts = new ArrayList<>(baselines());
    drafts.addAll(
        fewer
            .map(some -> front(Stream.concat(shown.stream(), some.shortModels().stream()), best))
            .orElse(shown));
    List<Candidate> candidates = measure(drafts);
    Candidate model = candidates.get(drafts.lastIndexOf(best));

    double reached =
        sparse.isPresent()
            ? model.trainRmse() * Math.sqrt((double) data.rows())
            : models.residual(chosen.count());
    double tau = training.options().tau().orElse(reached);
    boolean meetsTau = reached <= Math.max(tau, training.exact());
    double eps = ladder.eps * Math.sqrt((double) data.rows() / searchedRows);
    return new Fit(
        method,
        data.context().linearAlgebra(0).name(),
        warnings(model, candidates.get(1), meetsTau, reached),
        model,
        candidates.subList(2, candidates.size()),
        candidates.get(0),
        candidates.get(1),
        data.rows(),
        data.table().rows() - data.rows(),
        eps,
        training.scaling(),
        tau,
        meetsTau);
  }

  /** The chosen model, and the others that validate clearly better than every simpler one. */
  private static List<Draft> front(Stream<Draft> drafts, Draft chosen) {
    List<Draft> front = new ArrayList<>();
    for (Draft draft :
        drafts
            .distinct()
            .filter(draft -> draft.equals(chosen) || draft.size() != chosen.size())
            .sorted(Comparator.comparingInt(Draft::size).thenComparingDouble(Draft::error))
            .toList()) {
      if (draft.equals(chosen)
          || (draft.polynomial().degree() > 0
              && front.stream().allMatch(simpler -> draft.error() < 0.999 * simpler.error()))) {
        front.add(draft);
      }
    }
    return front;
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
                    DoubleStream.of(drafts.get(i).error()).filter(Double::isFinite).findAny(),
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
