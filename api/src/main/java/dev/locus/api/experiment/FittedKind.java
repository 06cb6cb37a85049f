package dev.locus.api.experiment;

import dev.locus.api.Problem;
import dev.locus.api.Result;
import dev.locus.api.spi.Context;
import dev.locus.api.table.LocalTable;
import java.nio.file.Path;
import java.util.List;

/**
 * A kind of problem that fits something to the rows of a table, so that an experiment can split the
 * rows into folds.
 *
 * @param <R> the type of the results
 */
public interface FittedKind<R extends Result> extends ProblemKind<R> {
  /** All rows of a file, in its order. */
  LocalTable table(Path file, ParameterValues parameters);

  /** The problem of fitting these rows. */
  Problem<R> problem(LocalTable rows, ParameterValues parameters);

  /** The columns that judge a result on the rows that it has not seen. */
  List<Measure<HeldOut<R>>> scores();

  @Override
  default Problem<R> read(Path file, ParameterValues parameters) {
    return problem(table(file, parameters), parameters);
  }

  /**
   * A result with the rows of its fold.
   *
   * @param result fitted to the training rows
   * @param rows the test rows
   * @param context for solving further problems, such as a prediction
   * @param <R> the type of the result
   */
  record HeldOut<R>(R result, LocalTable rows, Context context) {}
}
