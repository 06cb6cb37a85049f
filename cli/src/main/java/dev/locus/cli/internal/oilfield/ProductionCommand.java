package dev.locus.cli.internal.oilfield;

import dev.locus.api.BadInputException;
import dev.locus.api.oilfield.ModelForm;
import dev.locus.api.oilfield.Production;
import dev.locus.api.oilfield.ProductionOptions;
import dev.locus.api.oilfield.ProductionProblem;
import dev.locus.api.oilfield.WellHistory;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.formats.ProductionFiles;
import dev.locus.workbench.internal.report.ProductionReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code production}. */
@Command(
    name = "production",
    description = {
      "Model a well's rate from its gauges, and test the forecast against baselines.",
      "Methods: extended-abm (default), abm-least-squares. -o FILE.csv saves the daily rates."
    })
final class ProductionCommand extends Job {
  @Parameters(paramLabel = "TABLE", description = "A historian's export, as CSV or workbook.")
  private Path file;

  @Option(
      names = "--well",
      paramLabel = "NAME",
      description = "The well, or a part of its name such as F-12.")
  private @Nullable String well;

  @Mixin private HistoryFlags history = new HistoryFlags();

  @Option(
      names = "--holdout",
      paramLabel = "SHARE",
      description = "Test on the last rows (default 0.2).")
  private double holdout = ProductionOptions.defaults().holdout();

  @Option(names = "--split", paramLabel = "DATE", description = "Test from this day on instead.")
  private @Nullable String split;

  @Option(
      names = "--min-hours",
      paramLabel = "H",
      description = "Drop rows with less time on stream (default 20).")
  private double minHours = ProductionOptions.defaults().minHours();

  @Option(
      names = "--allow-zero",
      paramLabel = "COLUMN",
      split = ",",
      description = "Inputs for which 0 or less is no dead gauge.")
  private List<String> zeroAllowed = new ArrayList<>();

  @Option(names = "--keep-outliers", description = "Train on spikes too.")
  private boolean keepOutliers;

  @Option(
      names = "--smooth",
      paramLabel = "ROWS",
      description = "Average over this many rows up to each.")
  private int smoothing = 1;

  @Option(
      names = "--rate-transform",
      paramLabel = "none|log|sqrt",
      description = "Default: chosen on the training rows.")
  private @Nullable String rateTransform;

  @Option(
      names = "--input-transform",
      paramLabel = "none|log|sqrt",
      description = "Default: chosen.")
  private @Nullable String inputTransform;

  @Option(
      names = "--trend",
      paramLabel = "none|time|cumulative",
      description = "The input that carries the decline. Default: chosen.")
  private @Nullable String trend;

  @Option(
      names = "--half-life",
      paramLabel = "DAYS",
      description = "Age at which a row counts half; 0 weights all alike. Default: chosen.")
  private @Nullable Double halfLife;

  @Option(
      names = "--max-degree",
      paramLabel = "D",
      description = "Try degrees up to this (default 2).")
  private int maxDegree = ProductionOptions.defaults().maxDegree();

  @Option(
      names = "--eps",
      paramLabel = "E",
      description =
          "Skip terms that the others give to within this many standard deviations (default"
              + " 0.005).")
  private @Nullable Double eps;

  @Option(
      names = "--recalibrate",
      paramLabel = "DAYS",
      description = "Virtual flow meter: refit model and baselines this often in the test period.")
  private @Nullable Double recalibration;

  @Override
  protected Answer answer(Invocation invocation) {
    ProductionOptions options = options();
    WellHistory read =
        ProductionFiles.readHistory(
            file, history.options(invocation).withWells(well == null ? List.of() : List.of(well)));
    Production result = invocation.solve(new ProductionProblem(read, options));
    Answer answer =
        Answer.of(
                result,
                () -> ProductionReport.summary(result),
                () -> ProductionFiles.toJson(result))
            .reportedBy(page -> ProductionReport.of(result).write(page));
    return HistoryFlags.savedAsCsvToo(answer, () -> ProductionFiles.toCsv(result));
  }

  private ProductionOptions options() {
    ProductionOptions options =
        ProductionOptions.defaults()
            .withHoldout(holdout)
            .withMinHours(minHours)
            .withZeroAllowed(zeroAllowed)
            .withKeepOutliers(keepOutliers)
            .withSmoothing(smoothing)
            .withMaxDegree(maxDegree);
    options = split == null ? options : options.withSplit(HistoryFlags.day("--split", split));
    options =
        rateTransform == null
            ? options
            : options.withRateTransform(
                named("transform", rateTransform, ModelForm.Transform.values()));
    options =
        inputTransform == null
            ? options
            : options.withInputTransform(
                named("transform", inputTransform, ModelForm.Transform.values()));
    options =
        trend == null
            ? options
            : options.withTrend(named("trend", trend, ModelForm.Trend.values()));
    options =
        halfLife == null
            ? options
            : options.withHalfLife(halfLife == 0 ? Double.POSITIVE_INFINITY : halfLife);
    options = eps == null ? options : options.withEps(eps);
    return recalibration == null ? options : options.withRecalibration(recalibration);
  }

  private static <E extends Enum<E>> E named(String what, String name, E[] constants) {
    return Arrays.stream(constants)
        .filter(constant -> constant.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                BadInputException.unknown(
                    what,
                    name,
                    Arrays.stream(constants)
                        .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                        .toList()));
  }
}
