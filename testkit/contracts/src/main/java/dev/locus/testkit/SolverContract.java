package dev.locus.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.NoAnswerException;
import dev.locus.api.Problem;
import dev.locus.api.Result;
import dev.locus.api.Settings;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.spi.RowEngine;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import dev.locus.api.spi.TermOrderFamily;
import dev.locus.api.table.Table;
import net.jqwik.api.Example;

/**
 * What every {@link Solver} must do, whatever its mathematics: name itself, repeat its answers,
 * serve several threads, and stop when told to.
 *
 * @param <P> the problem that it answers
 * @param <R> its answer
 */
public abstract class SolverContract<P extends Problem<R>, R extends Result> {
  private static final int THREADS = 4;

  /** The solver under test. */
  protected abstract Solver<P, R> solver();

  /** The key under which it is registered. */
  protected abstract SolverId id();

  /** A problem that it answers quickly. */
  protected abstract P problem();

  /** Asserts that a result answers {@link #problem}, by means other than the solver's. */
  protected abstract void assertCorrect(R result);

  /** The backend that its context offers; none by default. */
  protected LinearAlgebra backend() {
    return new BareContext().linearAlgebra(0);
  }

  @Example
  public void answersUnderItsOwnName() {
    R result = solver().solve(problem(), context(() -> {}));
    assertCorrect(result);
    assertThat(problem().kind()).isEqualTo(id().problem());
    assertThat(result).isInstanceOf(problem().resultType());
    assertThat(result.method()).isEqualTo(id().method());
    assertThat(result.warnings()).doesNotContainNull();
  }

  @Example
  public void repeatsItsAnswerOnSeveralThreads() {
    Solver<P, R> shared = solver();
    R first = shared.solve(problem(), context(() -> {}));
    new BareContext(Settings.defaults().withThreads(THREADS))
        .parallel(
            THREADS,
            task ->
                assertThat(shared.solve(problem(), context(() -> {})))
                    .usingRecursiveComparison()
                    .isEqualTo(first));
  }

  @Example
  public void stopsAtACheckpoint() {
    NoAnswerException stop = new NoAnswerException(NoAnswerException.Reason.TIMEOUT, "time is up");
    Context expired =
        context(
            () -> {
              throw stop;
            });
    assertThatThrownBy(() -> solver().solve(problem(), expired)).isSameAs(stop);
  }

  /** A bare context with the backend, and a checkpoint of the test's choosing. */
  private Context context(Runnable checkpoint) {
    Context bare = new BareContext();
    return new Context() {
      @Override
      public Settings settings() {
        return bare.settings();
      }

      @Override
      public LinearAlgebra linearAlgebra(int size) {
        return backend();
      }

      @Override
      public TermOrderFamily termOrders(String name) {
        return bare.termOrders(name);
      }

      @Override
      public RowEngine rowEngine(Table table) {
        return bare.rowEngine(table);
      }

      @Override
      public <S extends Result> S solve(Problem<S> subproblem) {
        return bare.solve(subproblem);
      }

      @Override
      public <S extends Result> S solve(Problem<S> subproblem, String method) {
        return bare.solve(subproblem, method);
      }

      @Override
      public void checkpoint() {
        checkpoint.run();
      }
    };
  }
}
