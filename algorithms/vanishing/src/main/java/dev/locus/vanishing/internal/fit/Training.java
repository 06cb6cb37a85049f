package dev.locus.vanishing.internal.fit;

import dev.locus.api.BadInputException;
import dev.locus.api.fit.FitOptions;
import dev.locus.api.fit.FitProblem;
import dev.locus.api.internal.Numerals;
import dev.locus.api.internal.Terms;
import dev.locus.api.math.Complex;
import dev.locus.api.relations.Scaling;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.TermOrder;
import dev.locus.api.table.ColumnSummary;
import dev.locus.api.table.Table;
import dev.locus.vanishing.internal.rows.Coordinates;
import dev.locus.vanishing.internal.rows.Data;
import dev.locus.vanishing.internal.rows.Moments;
import dev.locus.vanishing.internal.rows.RowSelection;
import dev.locus.vanishing.internal.rows.Space;
import dev.locus.vanishing.internal.rows.Subideal;
import dev.locus.vanishing.internal.rows.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The training rows of a fit and the meaning of its terms.
 *
 * @param problem what is asked
 * @param inputs the table's columns that are inputs
 * @param moments the statistics of the training rows
 * @param scaling how the inputs are scaled
 * @param order the term order
 * @param data the training rows
 */
record Training(
    FitProblem problem,
    List<Integer> inputs,
    Moments moments,
    Scaling scaling,
    TermOrder order,
    Data data) {
  static Training of(FitProblem problem, Context context) {
    Table table = problem.table();
    FitOptions options = problem.options();
    int target = table.columns().indexOf(problem.target());
    int weights =
        options
            .weights()
            .map(
                name -> {
                  if (!table.columns().contains(name) || name.equals(problem.target())) {
                    throw BadInputException.unknown(
                        "column of weights",
                        name,
                        table.columns().stream()
                            .filter(column -> !column.equals(problem.target()))
                            .toList());
                  }
                  return table.columns().indexOf(name);
                })
            .orElse(-1);
    int[] inputs =
        IntStream.range(0, table.columns().size())
            .filter(j -> j != target && j != weights)
            .toArray();
    long rows = (long) Math.floor(table.rows() * (1 - options.holdout()) + 1e-9);
    if (inputs.length == 0 || rows < 2) {
      throw new BadInputException(
          "a fit needs a column besides the target and two training rows; there are "
              + Numerals.count(inputs.length, "input")
              + " and "
              + Numerals.count(rows, "row"));
    }
    RowSelection training = RowSelection.range(0, rows);
    Moments moments = Moments.of(table, training, context);
    if (weights >= 0) {
      ColumnSummary range = moments.summaries(table, new int[] {weights}).get(0);
      if (range.min() < 0 || range.max() == 0) {
        throw new BadInputException(
            "the weights in '" + range.name() + "' must not be negative, nor all zero");
      }
    }
    Scaling scaling =
        options.scaling().orElse(options.eps().isPresent() ? Scaling.NONE : Scaling.STANDARD);
    TermOrder order = context.termOrder(inputs.length).requireOrdinary("fit");
    Coordinates coordinates = Coordinates.of(table, inputs, scaling, moments);
    Space space =
        Space.of(
            table,
            coordinates,
            Subideal.of(options.subideal(), coordinates, order),
            weights,
            target);
    return new Training(
        problem,
        Arrays.stream(inputs).boxed().toList(),
        moments,
        scaling,
        order,
        new Data(table, training, rows, space, context));
  }

  FitOptions options() {
    return problem.options();
  }

  int[] columns() {
    return inputs.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The mean weight of a row. */
  double weight() {
    return data.space().weights() < 0 ? 1 : moments.mean(data.space().weights()).re();
  }

  /** Errors below this are rounding. */
  double exact() {
    return 1e-12 * Math.sqrt(weight()) * moments.reach(data.space().target(), Complex.ZERO);
  }

  /** A bound on the rounding error of a model once it is multiplied out in the table's units. */
  double cancellation(Map<Term, Complex> model) {
    double[] reach =
        data.space().coordinates().axes().stream()
            .mapToDouble(
                axis ->
                    (moments.reach(axis.column(), Complex.ZERO) + axis.centre().abs())
                        / axis.unit())
            .toArray();
    return 0x1p-53
        * model.entrySet().stream()
            .mapToDouble(
                entry -> entry.getValue().abs() * Terms.value(entry.getKey().monomial(), reach))
            .sum();
  }
}
