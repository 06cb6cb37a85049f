package dev.locus.testkit.internal.benchmarks;

/** The measurements of one job. */
interface Benchmark {
  /** Measures, checks that the answers are right, and reports to the bench. */
  void run(Bench bench);
}
