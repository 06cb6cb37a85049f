package dev.locus.spark.submit;

import dev.locus.Locus;
import dev.locus.api.Settings;
import dev.locus.api.fit.FitOptions;
import dev.locus.api.fit.FitProblem;
import dev.locus.api.table.Table;
import dev.locus.formats.FitFiles;
import dev.locus.formats.Tables;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code fit} on Spark. */
@Command(name = "fit", description = "Model one column of a table as a polynomial in the others.")
final class FitJob extends TableJob {
  @Option(
      names = "--target",
      paramLabel = "COLUMN",
      required = true,
      description = "The column to model.")
  private String target = "";

  @Option(
      names = "--holdout",
      paramLabel = "SHARE",
      description = "Keep the last rows out of every choice, and test on them.")
  private double holdout;

  @Option(
      names = "--tau",
      paramLabel = "T",
      description = "Take the simplest model whose errors have at most this norm.")
  private @Nullable Double tau;

  @Option(
      names = "--weights",
      paramLabel = "COLUMN",
      description = "Weight each row's squared error by this column.")
  private @Nullable String weights;

  @Option(
      names = "--time-ordered",
      description = "Validate only on rows that come after those fitted.")
  private boolean timeOrdered;

  @Override
  List<String> required() {
    return weights == null ? List.of(target) : List.of(target, weights);
  }

  @Override
  String answer(Locus locus, Table table, Settings settings) {
    FitOptions options = FitOptions.defaults().withHoldout(holdout).withTimeOrdered(timeOrdered);
    options = weights == null ? options : options.withWeights(Tables.column(table, weights));
    options = tau == null ? options : options.withTau(tau);
    options = eps == null ? options : options.withEps(eps);
    options = maxDegree == null ? options : options.withMaxDegree(maxDegree);
    options = scaling == null ? options : options.withScaling(scaling);
    options = maxTerms == null ? options : options.withMaxTerms(maxTerms);
    return FitFiles.toJson(
        locus.solve(new FitProblem(table, Tables.column(table, target), options), settings));
  }
}
