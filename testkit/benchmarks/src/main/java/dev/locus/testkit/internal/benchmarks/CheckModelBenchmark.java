package dev.locus.testkit.internal.benchmarks;

import dev.locus.api.Settings;
import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.behaviours.ModelCheckProblem;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Window;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Rational;
import dev.locus.formats.BehaviourFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * The growth of {@code check-model} with the window. No other program does this job, so the peers
 * are Locus on a tenth of the points, which must take at least a fifteenth of the time, and its own
 * method by normal forms.
 */
final class CheckModelBenchmark implements Benchmark {
  private static final int SMALL = 316;
  private static final int LARGE = 1000;
  private static final String WAVE = "w[i+1,j] + w[i-1,j] = w[i,j+1] + w[i,j-1]";
  private static final DifferenceModel CAUCHY_RIEMANN =
      BehaviourFiles.parseModel(
          "u[i+1,j] - u[i,j] = v[i,j+1] - v[i,j]", "u[i,j+1] - u[i,j] = v[i,j] - v[i+1,j]");

  @Override
  public void run(Bench bench) {
    DifferenceModel wave = BehaviourFiles.parseModel(WAVE);
    Settings plain = Settings.defaults();
    growth(
        bench,
        "wave equation",
        side -> seconds(bench, wave, side, CheckModelBenchmark::waves, plain));
    growth(
        bench,
        "Cauchy-Riemann, q = 2",
        side -> seconds(bench, CAUCHY_RIEMANN, side, CheckModelBenchmark::square, plain));
    growth(bench, "command, JSON, 1 GB heap", side -> command(bench, json(bench, side).toString()));
    growth(
        bench,
        "command, CSV, 1 GB heap",
        side -> {
          BehaviourFiles.write(bench.path("grid.csv"), sample(side, 1, CheckModelBenchmark::waves));
          return command(bench, "grid.csv", "--equation", WAVE);
        });
    bench.report(
        "check-model, Cauchy-Riemann, 60 x 60",
        seconds(bench, CAUCHY_RIEMANN, 60, CheckModelBenchmark::square, plain),
        "normal-forms",
        Optional.of(
            seconds(
                bench,
                CAUCHY_RIEMANN,
                60,
                CheckModelBenchmark::square,
                plain.withMethod("normal-forms"))));
  }

  private static void growth(Bench bench, String name, IntToDoubleFunction seconds) {
    double large = seconds.applyAsDouble(LARGE);
    bench.report(
        "check-model, " + name + ", 316 x 316",
        seconds.applyAsDouble(SMALL),
        "1000 x 1000 (target: at most 15)",
        Optional.of(large));
  }

  private static double seconds(
      Bench bench, DifferenceModel model, int side, Observation.Signal signal, Settings settings) {
    ModelCheckProblem problem =
        ModelCheckProblem.of(model, List.of(sample(side, model.components().size(), signal)));
    return bench.seconds(
        () ->
            Bench.require(
                bench.locus().solve(problem, settings).unfalsified(), "a solution was rejected"));
  }

  private static double command(Bench bench, String... arguments) {
    Bench.Finished run =
        bench.command(
            "1g",
            Stream.concat(Stream.of("check-model"), Arrays.stream(arguments))
                .toArray(String[]::new));
    Bench.require(run.status() == 0, run.output());
    return run.seconds();
  }

  private static Path json(Bench bench, int side) {
    StringJoiner points =
        new StringJoiner(",\n", "{\"equations\": [\"" + WAVE + "\"], \"observations\": [[", "]]}");
    for (int i = 0; i < side; i++) {
      for (int j = 0; j < side; j++) {
        points.add(
            "{\"at\": [" + i + ", " + j + "], \"value\": " + waves(new int[] {i, j}, 0) + "}");
      }
    }
    return bench.write("points.json", points.toString());
  }

  private static Observation sample(int side, int components, Observation.Signal signal) {
    return Observation.of(
        Window.box(Monomial.one(2), Monomial.of(side - 1, side - 1)), components, signal);
  }

  /** Two waves of random shapes, travelling in opposite directions. */
  private static Rational waves(int[] point, int component) {
    return Rational.of(
        new SplittableRandom(point[0] + point[1]).nextLong(1_000_000)
            + new SplittableRandom(point[0] - point[1]).nextLong(1_000_000));
  }

  /** The discrete counterpart of z². */
  private static Rational square(int[] point, int component) {
    long i = point[0];
    long j = point[1];
    return Rational.of(component == 0 ? i * j : (j * (j - 1) - i * (i - 1)) / 2);
  }
}
