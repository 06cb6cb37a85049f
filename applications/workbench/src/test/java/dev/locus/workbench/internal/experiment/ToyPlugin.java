package dev.locus.workbench.internal.experiment;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.NoAnswerException;
import dev.locus.api.Problem;
import dev.locus.api.Result;
import dev.locus.api.experiment.InputGenerator;
import dev.locus.api.experiment.Measure;
import dev.locus.api.experiment.ParameterValues;
import dev.locus.api.experiment.ProblemKind;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Plugin;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import dev.locus.formats.internal.InputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

/** A third party's kind of problem, doubling a number, with solvers that go wrong in every way. */
public final class ToyPlugin extends AbstractModule implements Plugin {
  static final AtomicInteger SOLVED = new AtomicInteger();
  static final java.util.concurrent.Semaphore RELEASE = new java.util.concurrent.Semaphore(0);

  record Doubled(String method, double value, List<String> warnings) implements Result {}

  record Doubling(double x, String label) implements Problem<Doubled> {
    @Override
    public String kind() {
      return "toy";
    }

    @Override
    public String defaultMethod() {
      return "sum";
    }

    @Override
    public Class<Doubled> resultType() {
      return Doubled.class;
    }
  }

  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  @SuppressWarnings("rawtypes")
  protected void configure() {
    MapBinder<SolverId, Solver> solvers =
        MapBinder.newMapBinder(binder(), SolverId.class, Solver.class);
    for (String method :
        List.of("sum", "product", "sloppy", "denies", "crashes", "recurses", "slow", "deaf")) {
      solvers
          .addBinding(new SolverId("toy", method))
          .toInstance(
              (Solver<Doubling, Doubled>)
                  (problem, context) ->
                      new Doubled(
                          method, solve(method, problem.x(), context), List.of(problem.label())));
    }
    MapBinder.newMapBinder(binder(), String.class, ProblemKind.class)
        .addBinding("toy")
        .toInstance(new ToyKind());
    MapBinder.newMapBinder(binder(), String.class, InputGenerator.class)
        .addBinding("toy-number")
        .toInstance(new ToyGenerator());
  }

  private static double solve(String method, double x, Context context) {
    SOLVED.incrementAndGet();
    switch (method) {
      case "denies" -> throw new NoAnswerException(NoAnswerException.Reason.NO_SOLUTION, "none");
      case "crashes" -> throw new IllegalStateException("=cmd()");
      case "recurses" -> throw new StackOverflowError();
      case "deaf" -> RELEASE.acquireUninterruptibly();
      case "slow" -> {
        while (true) {
          context.checkpoint();
          java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
        }
      }
      default -> {}
    }
    return x + x + (method.equals("sloppy") ? 1e-3 : 0);
  }

  private static final class ToyKind implements ProblemKind<Doubled> {
    @Override
    public List<String> parameters() {
      return List.of("shift", "label");
    }

    @Override
    public Doubling read(Path file, ParameterValues parameters) {
      return new Doubling(
          Rational.parse(InputFile.text(file).strip()).doubleValue()
              + parameters.real("shift").orElse(0.0),
          parameters.text("label").orElse(""));
    }

    @Override
    public List<Measure<Doubled>> metrics() {
      return List.of(
          new Measure<>("value", Doubled::value), new Measure<>("status", result -> "1"));
    }

    @Override
    public List<Measure<Doubled>> values() {
      return List.of(new Measure<>("pair", result -> List.of(result.value(), 0)));
    }
  }

  private static final class ToyGenerator implements InputGenerator {
    @Override
    public List<String> parameters() {
      return List.of("bound");
    }

    @Override
    public Generated generate(ParameterValues parameters, Context context) {
      int x =
          new Random(context.settings().seed()).nextInt(parameters.integer("bound").orElse(1000));
      return new Generated("txt", Integer.toString(x), Map.of("pair", List.of(2 * x, 0)));
    }
  }
}
