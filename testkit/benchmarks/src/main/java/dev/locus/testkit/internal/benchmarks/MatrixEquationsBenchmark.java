package dev.locus.testkit.internal.benchmarks;

import dev.locus.api.Settings;
import dev.locus.api.control.LyapunovProblem;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Rational;
import dev.locus.api.systems.MatrixValue;
import dev.locus.formats.internal.matrices.MatFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Lyapunov's equation: exact against FLINT, and in floating point against SciPy. */
final class MatrixEquationsBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) {
    boolean flint =
        bench
            .peer(
                "gcc",
                "-O2",
                "-o",
                "kronecker",
                bench.resource("kronecker.c").toString(),
                "-lflint",
                "-lgmp")
            .isPresent();
    exact(bench, 40, flint);
    exact(bench, 60, flint);
    floating(bench, 1000);
    large(bench, 150);
  }

  /** Random integers from −9 to 9, minus 100 on the diagonal. */
  private static MatrixValue integers(int n) {
    Random random = new Random(n);
    return MatrixValue.ofRationals(
        n, n, (i, j) -> Rational.of(random.nextInt(19) - 9 - (i == j ? 100 : 0)));
  }

  private static void exact(Bench bench, int n, boolean flint) {
    LyapunovProblem problem = LyapunovProblem.of(integers(n), MatrixValue.identity(n));
    double seconds = bench.seconds(() -> bench.locus().solve(problem));
    Path input = bench.write("a.txt", n + " " + problem.a().toString().replaceAll("[\\[\\],]", ""));
    Optional<List<String>> peer =
        flint
            ? bench.peer("./kronecker", input.toString()).map(run -> run.output().lines().toList())
            : Optional.empty();
    MatrixValue x = bench.locus().solve(problem).x();
    peer.ifPresent(
        lines ->
            Bench.require(
                lines
                    .subList(1, lines.size())
                    .equals(IntStream.range(0, n).mapToObj(j -> x.text(0, j)).toList()),
                "FLINT finds another X"));
    bench.report(
        "Exact Lyapunov, n = " + n + ", checked and in lowest terms",
        seconds,
        "FLINT, symmetric Kronecker system",
        peer.map(lines -> Double.valueOf(lines.get(0))));
  }

  private static void floating(Bench bench, int n) {
    Random random = new Random(n);
    Matrix a = Matrix.real(n, n, (i, j) -> random.nextGaussian() / Math.sqrt(n) - (i == j ? 2 : 0));
    LyapunovProblem problem = LyapunovProblem.of(a, Matrix.identity(n));
    Settings settings = Settings.defaults().withBackend("openblas");
    Matrix x = bench.locus().solve(problem, settings).x().toMatrix();
    double seconds = bench.seconds(() -> bench.locus().solve(problem, settings));
    MatFiles.write(bench.path("solved.mat"), Map.of("A", a, "X", x));
    Optional<List<Double>> peer =
        bench
            .peer("python3", bench.resource("lyapunov.py").toString(), "solved.mat")
            .map(run -> run.output().lines().map(Double::valueOf).toList());
    peer.ifPresent(figures -> Bench.require(figures.get(1) < 1e-12, "SciPy finds another X"));
    bench.report(
        "Floating-point Lyapunov, n = " + n + ", with residual and condition",
        seconds,
        "SciPy solve_continuous_lyapunov",
        peer.map(figures -> figures.get(0)));
  }

  private static void large(Bench bench, int n) {
    Path file =
        bench.write(
            "large.json", "{\"A\": " + integers(n) + ", \"Q\": " + MatrixValue.identity(n) + "}");
    Bench.Finished run = bench.command("4g", "lyapunov", file.toString());
    Bench.require(run.output().contains("solved exactly"), run.output());
    bench.report("Exact Lyapunov, n = " + n + ", command line, 4 GB heap", run.seconds());
  }
}
