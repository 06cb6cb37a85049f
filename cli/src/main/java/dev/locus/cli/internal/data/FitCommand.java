package dev.locus.cli.internal.data;

import dev.locus.api.fit.Fit;
import dev.locus.api.fit.FitOptions;
import dev.locus.api.fit.FitProblem;
import dev.locus.api.relations.Scaling;
import dev.locus.api.table.LocalTable;
import dev.locus.api.table.Table;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.cli.internal.TableFlags;
import dev.locus.formats.FitFiles;
import dev.locus.formats.RelationFiles;
import dev.locus.formats.Tables;
import dev.locus.workbench.internal.report.DataReports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = {
      "Model one column of a table as a polynomial in the others.",
      "Methods: extended-abm (default), abm-least-squares. What is not given is chosen by"
          + " cross-validation."
    })
final class FitCommand extends Job {
  @Parameters(
      paramLabel = "TABLE",
      description = "CSV, TSV, white-space or xlsx; - for standard input.")
  private Path file;

  @Option(
      names = "--target",
      paramLabel = "COLUMN",
      required = true,
      order = 1,
      description = "The column to model.")
  private String target = "";

  @Option(
      names = "--holdout",
      paramLabel = "SHARE",
      order = 2,
      description = "Keep the last rows, such as 0.2, out of every choice and test on them.")
  private double holdout;

  @Option(
      names = "--eps",
      paramLabel = "E",
      order = 3,
      description = "The threshold below which a term depends on earlier ones.")
  private @Nullable Double eps;

  @Option(
      names = "--tau",
      paramLabel = "T",
      order = 4,
      description = "Take the simplest model whose errors have at most this Euclidean norm.")
  private @Nullable Double tau;

  @Option(
      names = "--max-degree",
      paramLabel = "D",
      order = 5,
      description = "Stop after this degree.")
  private @Nullable Integer maxDegree;

  @Option(
      names = "--scale",
      paramLabel = "NAME",
      order = 6,
      description = "none (default with --eps), max, range, norm or standard.")
  private @Nullable Scaling scaling;

  @Option(
      names = "--order",
      paramLabel = "NAME",
      order = 7,
      description = "The term order; degrevlex by default.")
  private @Nullable String order;

  @Option(
      names = "--subideal",
      paramLabel = "POLYNOMIAL",
      order = 8,
      description = "Allow only models in the ideal that these generate; repeatable.")
  private List<String> subideal = new ArrayList<>();

  @Option(
      names = "--weights",
      paramLabel = "COLUMN",
      order = 9,
      description = "Weight each row's squared error by this column.")
  private @Nullable String weights;

  @Option(
      names = "--time-ordered",
      order = 10,
      description = "Validate only on rows that come after those fitted.")
  private boolean timeOrdered;

  @Option(
      names = "--notation",
      paramLabel = "NOTATION",
      order = 11,
      description = "Print the model for python, matlab, spreadsheet or latex.")
  private FitFiles.@Nullable Notation notation;

  @Option(
      names = "--max-terms",
      paramLabel = "N",
      order = 12,
      description = "Stop with advice past this many terms (default 2000).")
  private @Nullable Integer maxTerms;

  @Option(
      names = "--columns",
      paramLabel = "A,B,...",
      split = ",",
      hideParamSyntax = true,
      order = 800,
      description = "The inputs; by default all other numeric columns.")
  private List<String> columns = new ArrayList<>();

  @Mixin private TableFlags tableFlags = new TableFlags();

  @Override
  protected Answer answer(Invocation invocation) {
    List<String> roles = Stream.of(target, weights).filter(Objects::nonNull).toList();
    LocalTable table =
        Tables.read(
            file, tableFlags.options(invocation).withColumns(columns).withRequiredColumns(roles));
    Fit fit =
        invocation.solve(
            new FitProblem(table, Tables.column(table, target), options(table)), order);
    return Answer.of(
            fit,
            () -> notation == null ? DataSummaries.of(fit) : FitFiles.export(fit.model(), notation),
            () -> FitFiles.toJson(fit))
        .reportedBy(page -> DataReports.of(fit, table).write(page));
  }

  private FitOptions options(Table table) {
    FitOptions options =
        FitOptions.defaults()
            .withHoldout(holdout)
            .withTimeOrdered(timeOrdered)
            .withSubideal(
                subideal.stream()
                    .map(text -> RelationFiles.parsePolynomial(text, table.columns()))
                    .toList());
    options = eps == null ? options : options.withEps(eps);
    options = tau == null ? options : options.withTau(tau);
    options = scaling == null ? options : options.withScaling(scaling);
    options = maxDegree == null ? options : options.withMaxDegree(maxDegree);
    options = maxTerms == null ? options : options.withMaxTerms(maxTerms);
    return weights == null ? options : options.withWeights(Tables.column(table, weights));
  }
}
