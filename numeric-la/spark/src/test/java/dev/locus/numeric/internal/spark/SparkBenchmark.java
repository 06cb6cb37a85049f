package dev.locus.numeric.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.Locus;
import dev.locus.api.math.Matrix;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.RelationProblem;
import dev.locus.api.relations.Relations;
import dev.locus.api.table.Table;
import dev.locus.spark.SparkTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What Spark costs beside the local engine on the same cores. It runs only when it is named. */
class SparkBenchmark {
  private static final int COLUMNS = 8;
  private static final int PARTITIONS = 2;

  @Test
  void relationsOfDegreeThree() {
    long start = System.nanoTime();
    Cluster.SESSION.range(1).count();
    System.out.printf(
        "Starting Spark: %.1f s%n| Rows | Reading | Spark | Local | Passes | Bytes to the driver"
            + " |%n|---|---|---|---|---|---|%n",
        (System.nanoTime() - start) / 1e9);
    Locus locus = Locus.withDefaults();
    RelationOptions options = RelationOptions.defaults().withEps(1e-6).withMaxDegree(3);
    for (int rows : new int[] {1_000_000, 10_000, 100_000, 1_000_000, 4_000_000}) {
      Table local =
          Table.of(
              IntStream.rangeClosed(1, COLUMNS).mapToObj(j -> "x" + j).toList(),
              Matrix.real(rows, COLUMNS, (i, j) -> Math.sin(i * Math.sqrt(j + 1.5))));
      long reading = System.nanoTime();
      try (SparkTable spread =
          SparkTable.of(
              Cluster.SESSION
                  .range(0, rows, 1, PARTITIONS)
                  .selectExpr(
                      IntStream.range(0, COLUMNS)
                          .mapToObj(j -> "sin(id * sqrt(" + (j + 1.5) + "d)) as x" + (j + 1))
                          .toArray(String[]::new)))) {
        List<Relations> found = new ArrayList<>();
        long onSpark = System.nanoTime();
        Cluster.Traffic traffic =
            Cluster.traffic(() -> found.add(locus.solve(new RelationProblem(spread, options))));
        long locally = System.nanoTime();
        assertThat(locus.solve(new RelationProblem(local, options)).orderIdeal())
            .isEqualTo(found.get(0).orderIdeal());
        System.out.printf(
            "| %,d | %.2f s | %.2f s | %.2f s | %d | %,d |%n",
            rows,
            (onSpark - reading) / 1e9,
            (locally - onSpark) / 1e9,
            (System.nanoTime() - locally) / 1e9,
            traffic.jobs(),
            traffic.returned());
      }
    }
  }
}
