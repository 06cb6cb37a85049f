package dev.locus.workbench.internal;

import dev.locus.api.NoAnswerException;
import dev.locus.api.Problem;
import dev.locus.api.Result;
import dev.locus.api.Settings;
import dev.locus.api.internal.Numerals;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.spi.RowEngine;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import dev.locus.api.spi.TermOrderFamily;
import dev.locus.api.table.Table;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The solving of one problem: its settings, its deadline, and its way to plugins and subproblems.
 */
public final class Run implements Context {
  /** From about this order on, OpenBLAS wins back the time that it takes to load. */
  private static final int NATIVE_SIZE = 200;

  private static final List<String> FOR_SMALL = List.of("ejml", "ojalgo", "openblas");
  private static final List<String> FOR_LARGE = List.of("openblas", "ejml", "ojalgo");

  private final Registry registry;
  private final Configuration configuration;
  private final Settings settings;

  /** What subproblems inherit: the caller's own choices, apart from method and term order. */
  private final Settings inherited;

  private final Deadline deadline;

  private Run(
      Registry registry,
      Configuration configuration,
      Settings settings,
      Settings inherited,
      Deadline deadline) {
    this.registry = registry;
    this.configuration = configuration;
    this.settings = settings;
    this.inherited = inherited;
    this.deadline = deadline;
  }

  /** Answers a problem with explicit settings laid over the configured ones. */
  public static <R extends Result> R solve(
      Problem<R> problem, Settings explicit, Registry registry, Configuration configuration) {
    return start(problem.kind(), explicit, registry, configuration).answer(problem);
  }

  /** Starts the clock of a run on a kind of problem. */
  public static Run start(
      String kind, Settings explicit, Registry registry, Configuration configuration) {
    Settings settings = registry.requireKnown(explicit, kind).orElse(configuration.settings(kind));
    Settings shared =
        Settings.defaults()
            .withThreads(settings.threads())
            .withSeed(settings.seed())
            .withProgress(settings.progress());
    Settings inherited = explicit.backend().map(shared::withBackend).orElse(shared);
    return new Run(
        registry,
        configuration,
        settings,
        inherited,
        new Deadline(settings.timeout(), Thread.currentThread(), System.nanoTime()));
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public LinearAlgebra linearAlgebra(int size) {
    String name = settings.backend().orElse(Registry.AUTO);
    return name.equals(Registry.AUTO)
        ? registry.firstBackendThatLoads(size < NATIVE_SIZE ? FOR_SMALL : FOR_LARGE)
        : registry.backend(name);
  }

  @Override
  public TermOrderFamily termOrders(String name) {
    return registry.termOrders(name);
  }

  @Override
  public RowEngine rowEngine(Table table) {
    return registry.rowEngine(table);
  }

  @Override
  public <R extends Result> R solve(Problem<R> problem) {
    return subproblem(problem, inherited);
  }

  @Override
  public <R extends Result> R solve(Problem<R> problem, String method) {
    return subproblem(problem, inherited.withMethod(method));
  }

  @Override
  public void checkpoint() {
    if (deadline.caller().isInterrupted()) {
      throw new NoAnswerException(NoAnswerException.Reason.TIMEOUT, "interrupted");
    }
    if (deadline.allowed().isPresent()
        && Duration.ofNanos(System.nanoTime() - deadline.start())
                .compareTo(deadline.allowed().get())
            > 0) {
      throw timedOut(deadline.allowed().get());
    }
  }

  public Registry registry() {
    return registry;
  }

  public Configuration configuration() {
    return configuration;
  }

  /** The error for a run that has used up its time. */
  public static NoAnswerException timedOut(Duration allowed) {
    return new NoAnswerException(
        NoAnswerException.Reason.TIMEOUT,
        "no answer within the time-out of " + Numerals.rounded(allowed.toMillis() / 1e3, 6) + " s");
  }

  private <R extends Result> R subproblem(Problem<R> problem, Settings explicit) {
    return new Run(
            registry,
            configuration,
            explicit.orElse(configuration.settings(problem.kind())),
            inherited,
            deadline)
        .answer(problem);
  }

  private <R extends Result> R answer(Problem<R> problem) {
    String method = settings.method().orElseGet(problem::defaultMethod);
    Solver<Problem<R>, R> solver = registry.solver(new SolverId(problem.kind(), method));
    checkpoint();
    return problem.resultType().cast(solver.solve(problem, this));
  }

  private record Deadline(Optional<Duration> allowed, Thread caller, long start) {}
}
