package dev.locus.spark.submit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.Locus;
import dev.locus.api.Settings;
import dev.locus.api.relations.Scaling;
import dev.locus.api.table.Table;
import dev.locus.formats.internal.OutputFile;
import dev.locus.spark.SparkTable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What both commands share: the table, the settings, and where the result goes. */
@Command(sortOptions = false)
abstract class TableJob implements Runnable {
  @Parameters(
      paramLabel = "PATH",
      description = "Parquet or CSV: a file, a directory or a pattern.")
  private String path = "";

  @Option(
      names = "--columns",
      paramLabel = "A,B",
      split = ",",
      description = "The columns to use; by default all numeric ones.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--eps",
      paramLabel = "E",
      description = "The threshold. Without it, Locus chooses one.")
  @Nullable Double eps;

  @Option(names = "--max-degree", paramLabel = "D", description = "Stop after this degree.")
  @Nullable Integer maxDegree;

  @Option(
      names = "--max-terms",
      paramLabel = "N",
      description = "Stop with advice past this many terms.")
  @Nullable Integer maxTerms;

  @Option(
      names = "--scale",
      paramLabel = "NAME",
      description = "none, max, range, norm or standard.")
  @Nullable Scaling scaling;

  @Option(names = "--method", paramLabel = "NAME", description = "The solver.")
  private @Nullable String method;

  @Option(names = "--order", paramLabel = "NAME", description = "The term order.")
  private @Nullable String order;

  @Option(names = "--backend", paramLabel = "NAME", description = "The driver's linear algebra.")
  private @Nullable String backend;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Settings in JSON or YAML, on the driver.")
  private @Nullable Path configuration;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of all random choices.")
  private @Nullable Long seed;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up after this long, once the table is read.")
  private @Nullable Double timeout;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Also save the result, on the driver.")
  private @Nullable Path output;

  @Option(names = "--json", description = "Changes nothing: the result is always JSON.")
  boolean json;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Columns that the table must have, whichever were chosen. */
  abstract List<String> required();

  /** The result as JSON. */
  abstract String answer(Locus locus, Table table, Settings settings);

  @Override
  public final void run() {
    Optional.ofNullable(output).ifPresent(OutputFile::requireWritable);
    Locus locus =
        configuration == null
            ? Locus.withDefaults()
            : Locus.withDefaults().withConfiguration(configuration);
    Settings settings = settings();
    String result;
    SparkSession session = SparkSession.builder().getOrCreate();
    try (SparkTable table = SparkTable.read(session, path, columns, required())) {
      result = answer(locus, table, settings);
    } finally {
      session.stop();
    }
    System.out.writeBytes(result.getBytes(UTF_8));
    System.out.flush();
    if (output != null) {
      OutputFile.write(output, result);
    }
  }

  private Settings settings() {
    Settings settings = Settings.defaults();
    settings = method == null ? settings : settings.withMethod(method);
    settings = order == null ? settings : settings.withOrder(order);
    settings = backend == null ? settings : settings.withBackend(backend);
    settings = seed == null ? settings : settings.withSeed(seed);
    return timeout == null
        ? settings
        : settings.withTimeout(Duration.ofNanos((long) (timeout * 1e9)));
  }
}
