package dev.locus.testkit.internal.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.api.Settings;
import dev.locus.api.math.Matrix;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.RelationProblem;
import dev.locus.api.relations.Relations;
import dev.locus.api.table.LocalTable;
import dev.locus.api.table.Table;
import dev.locus.formats.Tables;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.OutputFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * ABM on a million rows against NumPy, in process and as a command; ten million rows in a small
 * heap; automatic mode; start-up.
 */
final class RelationsBenchmark implements Benchmark {
  private static final int ROWS = 1_000_000;
  private static final String[] FLAGS = {"--eps", "1", "--max-degree", "3", "--json"};

  @Override
  public void run(Bench bench) {
    Path file = write(bench.path("million.csv"), ROWS);
    RelationOptions options = RelationOptions.defaults().withMaxDegree(3);
    try (LocalTable table = Tables.read(file)) {
      double given =
          bench.seconds(
              () -> {
                Relations found = bench.locus().relations(table, options.withEps(1));
                Bench.require(
                    found.orderIdeal().size() == 70 && found.relations().size() == 13,
                    "ABM did not find 70 terms and 13 relations");
              });
      Optional<Bench.Finished> numpy =
          bench.peer("python3", bench.resource("abm.py").toString(), file.toString());
      numpy.ifPresent(
          run ->
              Bench.require(run.output().startsWith("70 13 "), "NumPy answered " + run.output()));
      bench.report(
          "`relations`, 1,000,000 rows, in process",
          given,
          "NumPy ABM",
          numpy.map(run -> Double.parseDouble(run.output().strip().substring("70 13 ".length()))));
      double whole =
          DoubleStream.generate(() -> relations(bench, "256m", file).seconds())
              .limit(3)
              .sorted()
              .toArray()[1];
      bench.report(
          "the same as a command reading the CSV, 256 MB heap",
          whole,
          "NumPy script",
          numpy.map(Bench.Finished::seconds));
      bench.report(
          "the same without a threshold, in process",
          bench.seconds(
              () ->
                  Bench.require(
                      bench.locus().relations(table, RelationOptions.defaults()).laws().size() == 2,
                      "automatic mode did not find two laws")),
          "with a threshold",
          Optional.of(given));

      bench.report(
          "10,000,000 rows as a command, 256 MB heap",
          relations(bench, "256m", write(bench.path("million.csv"), 10 * ROWS)).seconds(),
          "1,000,000 rows",
          Optional.of(whole));
    }
    Path five = bench.write("five.csv", "x,y\n0,0\n0,1\n1,0\n1,1\n0.5,0.5\n");
    bench.report(
        "five points as a command",
        DoubleStream.generate(
                () -> bench.command("256m", "relations", five.toString(), "--eps", "0.2").seconds())
            .limit(5)
            .sorted()
            .toArray()[2]);
    Random random = new Random(1);
    Table points =
        Table.of(List.of("x", "y", "z"), Matrix.real(200, 3, (i, j) -> random.nextInt(-100, 101)));
    bench.report(
        "exact `bm`, 200 integer points in [−100, 100]³",
        bench.seconds(
            () ->
                Bench.require(
                    bench
                            .locus()
                            .solve(
                                new RelationProblem(points, RelationOptions.defaults()),
                                Settings.defaults().withMethod("bm"))
                            .orderIdeal()
                            .size()
                        == 200,
                    "bm did not find 200 terms")));
  }

  private static Bench.Finished relations(Bench bench, String heap, Path file) {
    Bench.Finished run =
        bench.command(
            heap,
            Stream.concat(Stream.of("relations", file.toString()), Arrays.stream(FLAGS))
                .toArray(String[]::new));
    Bench.require(
        Document.parse(run.output(), "output.json").get("relations").list().size() == 13,
        "the command did not find 13 relations");
    return run;
  }

  /** Rows of (u1, u2, u3, u4, u1·u2, u3² − u4/2) with noise 1e-4, to nine decimals. */
  private static Path write(Path file, int rows) {
    SplittableRandom random = new SplittableRandom(1);
    OutputFile.write(
        file,
        out -> {
          out.write("u1,u2,u3,u4,p,q\n".getBytes(UTF_8));
          for (int i = 0; i < rows; i++) {
            double[] u = random.doubles(4, -1, 1).toArray();
            StringJoiner line = new StringJoiner(",", "", "\n");
            for (double value :
                new double[] {u[0], u[1], u[2], u[3], u[0] * u[1], u[2] * u[2] - u[3] / 2}) {
              line.add(
                  BigDecimal.valueOf(Math.round(1e9 * (value + 1e-4 * random.nextGaussian())), 9)
                      .toPlainString());
            }
            out.write(line.toString().getBytes(UTF_8));
          }
        });
    return file;
  }
}
