package dev.locus.api.experiment;

import dev.locus.api.Problem;
import dev.locus.api.Result;
import java.nio.file.Path;
import java.util.List;

/**
 * How an experiment reads one kind of problem and measures its results. It is registered under the
 * problem's {@link Problem#kind kind}.
 *
 * @param <R> the type of the results
 */
public interface ProblemKind<R extends Result> {
  /** The names of the parameters that an experiment may set. */
  List<String> parameters();

  /**
   * The problem in a file.
   *
   * @throws dev.locus.api.BadInputException if the file or a parameter cannot be used
   */
  Problem<R> read(Path file, ParameterValues parameters);

  /** The columns that a result adds to its row: each a number, a truth value or a short text. */
  List<Measure<R>> metrics();

  /** What two correct solvers must agree on. A measure may be among the metrics as well. */
  List<Measure<R>> values();
}
