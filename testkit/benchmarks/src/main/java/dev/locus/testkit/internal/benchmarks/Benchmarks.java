package dev.locus.testkit.internal.benchmarks;

import java.io.IOException;
import java.util.List;

/** Runs the benchmarks that are named, or all. */
public final class Benchmarks {
  private static final List<Benchmark> ALL =
      List.of(
          new RelationsBenchmark(),
          new LawsBenchmark(),
          new MatrixEquationsBenchmark(),
          new ReductionBenchmark(),
          new RootsBenchmark(),
          new RecoveryBenchmark(),
          new FormulasBenchmark(),
          new CheckModelBenchmark());

  private Benchmarks() {}

  public static void main(String[] chosen) throws IOException {
    List<String> names =
        ALL.stream()
            .map(benchmark -> benchmark.getClass().getSimpleName().replace("Benchmark", ""))
            .toList();
    if (!names.containsAll(List.of(chosen))) {
      System.err.println("The benchmarks are " + String.join(", ", names));
      System.exit(2);
    }
    try (Bench bench = new Bench()) {
      (chosen.length == 0 ? names : List.of(chosen))
          .forEach(name -> ALL.get(names.indexOf(name)).run(bench));
    }
  }
}
