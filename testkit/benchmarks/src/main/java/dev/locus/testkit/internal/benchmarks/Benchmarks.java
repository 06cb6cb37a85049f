package dev.locus.testkit.internal.benchmarks;

import java.io.IOException;

/** Runs the benchmarks that are named, or all. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] names) throws IOException, ReflectiveOperationException {
    try (Bench bench = new Bench()) {
      for (String name : names) {
        Class.forName(Benchmarks.class.getPackageName() + "." + name + "Benchmark")
            .asSubclass(Benchmark.class)
            .getDeclaredConstructor()
            .newInstance()
            .run(bench);
      }
    }
  }
}
