package dev.locus.testkit.internal.benchmarks;

import dev.locus.api.internal.Numerals;
import dev.locus.api.relations.RelationOptions;
import dev.locus.formats.RelationFiles;
import dev.locus.testkit.internal.PlantedLaws;
import java.util.ArrayList;
import java.util.List;

/** The share of planted laws that automatic mode recovers, with no options, from 2,000 rows. */
final class LawsBenchmark implements Benchmark {
  private static final int SEEDS = 3;

  @Override
  public void run(Bench bench) {
    for (double percent : new double[] {0.1, 1}) {
      List<String> missed = new ArrayList<>();
      int runs = SEEDS * PlantedLaws.CASES.size();
      double seconds =
          bench.once(
              () -> {
                for (PlantedLaws.Case planted : PlantedLaws.CASES) {
                  for (int seed = 101; seed < 101 + SEEDS; seed++) {
                    if (!planted.isRecoveredBy(
                        bench
                            .locus()
                            .relations(
                                planted.table(2000, percent / 100, seed),
                                RelationOptions.defaults())
                            .laws(),
                        RelationFiles::parsePolynomial)) {
                      missed.add(planted.name());
                    }
                  }
                }
              });
      bench.report(
          "planted laws at "
              + Numerals.exact(percent)
              + "% noise: "
              + (runs - missed.size())
              + " of "
              + runs
              + " recovered"
              + (missed.isEmpty() ? "" : ", not " + String.join(", ", missed))
              + "; mean time",
          seconds / runs);
    }
  }
}
