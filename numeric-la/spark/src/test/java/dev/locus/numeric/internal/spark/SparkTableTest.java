package dev.locus.numeric.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.locus.Locus;
import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.Settings;
import dev.locus.api.fit.Fit;
import dev.locus.api.fit.FitOptions;
import dev.locus.api.fit.FitProblem;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.RelationProblem;
import dev.locus.api.relations.Relations;
import dev.locus.api.spi.RowFold;
import dev.locus.api.table.RowBlock;
import dev.locus.api.table.Table;
import dev.locus.spark.SparkTable;
import dev.locus.testkit.BareContext;
import dev.locus.testkit.RowEngineContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkTableTest {
  private static final int ROWS = 3000;
  private static final List<String> NAMES = List.of("x", "y", "flow.rate");
  private static final Matrix CELLS = cells();
  private static final Locus LOCUS = Locus.withDefaults();

  @TempDir Path folder;

  @Test
  void relationsAreThoseOfTheLocalEngine() {
    RelationOptions options = RelationOptions.defaults().withEps(0.5).withMaxDegree(3);
    Relations local = LOCUS.solve(new RelationProblem(Table.of(NAMES, CELLS), options));
    try (SparkTable table =
        SparkTable.of(Cluster.partitioned(NAMES, CELLS, 0, 1, 1, 2900, 2900, ROWS, ROWS))) {
      Relations spread = LOCUS.solve(new RelationProblem(table, options));
      assertThat(spread.orderIdeal()).isEqualTo(local.orderIdeal());
      assertThat(spread.relations()).isNotEmpty().hasSameSizeAs(local.relations());
      for (int k = 0; k < local.relations().size(); k++) {
        assertClose(spread.relations().get(k).polynomial(), local.relations().get(k).polynomial());
      }
    }
  }

  /** Spark reads the largest file first, but the holdout must be the last rows of the last one. */
  @Test
  void aFitOnCsvFilesIsThatOfTheLocalEngine() throws IOException {
    int[] ends = {0, 50, 400, ROWS};
    for (int part = 1; part < ends.length; part++) {
      Files.writeString(
          folder.resolve("part" + part + ".csv"),
          IntStream.range(ends[part - 1], ends[part])
              .mapToObj(
                  i ->
                      "well," + CELLS.re(i, 0) + "," + CELLS.re(i, 1) + "," + CELLS.re(i, 2) + "\n")
              .collect(Collectors.joining("", "name,x,y,flow.rate\nwell,1,,2\n", "")));
    }
    FitOptions options = FitOptions.defaults().withMaxDegree(2).withHoldout(0.2);
    Fit local = LOCUS.solve(new FitProblem(Table.of(NAMES, CELLS), "flow.rate", options));
    try (SparkTable table = SparkTable.read(Cluster.SESSION, folder.toString())) {
      assertThat(table.notes())
          .containsExactly(
              "Left out the columns that hold no numbers: name.",
              "Left out 3 rows with a cell that is missing or no finite number.");
      assertClose(
          LOCUS.solve(new FitProblem(table, "flow.rate", options)).model().polynomial(),
          local.model().polynomial());
    }
  }

  @Test
  void parquetKeepsItsRowsInOrder() {
    String path = folder.resolve("table").toString();
    Cluster.partitioned(NAMES, CELLS, 10, 200, ROWS).write().parquet(path);
    try (SparkTable table = SparkTable.read(Cluster.SESSION, path, List.of("Y"), List.of("x"))) {
      assertThat(table.columns()).containsExactly("y", "x");
      assertThat(new SparkRowEngine().fold(table, new FirstColumn(), new BareContext()))
          .isEqualTo(CELLS.selectColumns(1).realEntries());
    }
    assertThatThrownBy(() -> SparkTable.read(Cluster.SESSION, path, List.of("z"), List.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(path, "'z'", "x, y");
    assertThatThrownBy(() -> SparkTable.read(Cluster.SESSION, path + "s"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("does not exist");
  }

  @Test
  void onlyPartialResultsTravelAndTheyMergeInOrder() {
    int rows = 200_000;
    try (SparkTable table =
        SparkTable.of(
            Cluster.SESSION
                .range(0, rows, 1, 2 * TreeReduction.FAN_IN + 1)
                .selectExpr("id", "sin(id)", "cos(id)"))) {
      assertThat(new SparkRowEngine().fold(table, new FirstColumn(), new BareContext()))
          .isEqualTo(IntStream.range(0, rows).asDoubleStream().toArray());
      List<Matrix> factors = new ArrayList<>();
      Runnable pass =
          () ->
              factors.add(
                  new SparkRowEngine()
                      .factor(table, new RowEngineContract.Cells(3), new BareContext()));
      Cluster.Traffic traffic = Cluster.traffic(pass);
      pass.run();
      assertThat(factors.get(1)).isEqualTo(factors.get(0));
      assertThat(factors.get(0).re(0, 0) * factors.get(0).re(0, 0))
          .isCloseTo((rows - 1.0) * rows * (2.0 * rows - 1) / 6, withinPercentage(1e-10));
      assertThat(traffic.executors()).containsExactlyInAnyOrder("0", "1");
      assertThat(traffic.shuffled()).isBetween(1L, 33L * 300);
    }
  }

  @Test
  void aTimeOutCancelsAPass() {
    try (SparkTable table = SparkTable.of(Cluster.partitioned(NAMES, CELLS, ROWS))) {
      assertThatThrownBy(
              () ->
                  LOCUS.solve(
                      new RelationProblem(table, RelationOptions.defaults()),
                      Settings.defaults().withTimeout(Duration.ofMillis(20))))
          .isInstanceOf(NoAnswerException.class)
          .hasMessageContaining("time-out");
    }
  }

  private static void assertClose(Polynomial<Complex> actual, Polynomial<Complex> expected) {
    assertThat(actual.terms()).hasSameSizeAs(expected.terms());
    for (Polynomial.Term<Complex> term : expected.terms()) {
      assertThat(actual.coefficient(term.monomial()).orElseThrow().re())
          .isCloseTo(term.coefficient().re(), within(1e-9));
    }
  }

  /** A noisy quadric. */
  private static Matrix cells() {
    Random random = new Random(1);
    return Matrix.ofRows(
        Stream.generate(
                () -> {
                  double x = random.nextGaussian();
                  double y = random.nextGaussian();
                  return new double[] {x, y, 2 * x * y - x + 3 + 0.001 * random.nextGaussian()};
                })
            .limit(ROWS)
            .toArray(double[][]::new));
  }

  private record FirstColumn() implements RowFold<double[]> {
    @Override
    public double[] start() {
      return new double[0];
    }

    @Override
    public double[] add(double[] partial, RowBlock block) {
      return merge(partial, Arrays.copyOf(block.re(0), block.rows()));
    }

    @Override
    public double[] merge(double[] earlier, double[] later) {
      return DoubleStream.concat(Arrays.stream(earlier), Arrays.stream(later)).toArray();
    }
  }
}
