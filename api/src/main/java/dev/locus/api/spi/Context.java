package dev.locus.api.spi;

import dev.locus.api.NoAnswerException;
import dev.locus.api.Problem;
import dev.locus.api.Result;
import dev.locus.api.Settings;
import dev.locus.api.internal.Workers;
import dev.locus.api.table.Table;
import java.util.function.IntConsumer;

/** What one run offers its solver: the chosen plugins, other solvers, threads and the clock. */
public interface Context {
  /** The settings in force for this problem. */
  Settings settings();

  /** The chosen backend or, under {@code auto}, the fastest for matrices of about this order. */
  LinearAlgebra linearAlgebra(int size);

  /** The family of term orders with this name. */
  TermOrderFamily termOrders(String name);

  /** The row engine that can read this table. */
  RowEngine rowEngine(Table table);

  /** Answers a subproblem, within this run's time, by the solver configured for its kind. */
  <R extends Result> R solve(Problem<R> problem);

  /** Answers a subproblem, within this run's time, by the named solver. */
  <R extends Result> R solve(Problem<R> problem, String method);

  /**
   * Gives the run a chance to end.
   *
   * @throws NoAnswerException if its time is up or its caller was interrupted
   */
  void checkpoint();

  /**
   * Runs tasks 0 to {@code count - 1}, started in that order, on the run's threads, and waits for
   * them. After a failure no further task starts, and the failure is rethrown.
   */
  default void parallel(int count, IntConsumer task) {
    Workers.run(
        settings().threads(),
        count,
        index -> {
          checkpoint();
          task.accept(index);
        });
  }

  /** The chosen term order on this many variables; {@code degrevlex} if none was chosen. */
  default TermOrder termOrder(int variables) {
    OrderName order = OrderName.parse(settings().order().orElse("degrevlex"));
    return termOrders(order.family()).onTerms(order.parameters(), variables);
  }
}
