package dev.locus.api.spi;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.Problem;
import dev.locus.api.Result;

/**
 * One method for one kind of problem.
 *
 * @param <P> the problem it answers
 * @param <R> its answer
 */
@FunctionalInterface
public interface Solver<P extends Problem<R>, R extends Result> {
  /**
   * Answers the problem, calling {@link Context#checkpoint} often enough to stop within a second.
   *
   * @throws BadInputException if this method cannot take the problem
   * @throws NoAnswerException if it reaches no answer
   */
  R solve(P problem, Context context);
}
