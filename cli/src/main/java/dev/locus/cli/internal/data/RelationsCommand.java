package dev.locus.cli.internal.data;

import dev.locus.api.math.Monomial;
import dev.locus.api.relations.Noise;
import dev.locus.api.relations.Pruning;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.RelationProblem;
import dev.locus.api.relations.Relations;
import dev.locus.api.relations.Scaling;
import dev.locus.api.table.LocalTable;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.cli.internal.TableFlags;
import dev.locus.formats.RelationFiles;
import dev.locus.formats.Tables;
import dev.locus.workbench.internal.report.DataReports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "relations",
    description = {
      "Find the polynomial laws among a table's columns.",
      "Methods: abm (default), bb-abm, gradient-abm, avi, h-basis, soi, nbm, and the exact bm."
    })
final class RelationsCommand extends Job {
  @Parameters(
      paramLabel = "TABLE",
      description = "CSV, TSV, white-space or xlsx; - for standard input.")
  private Path file;

  @Option(
      names = "--eps",
      paramLabel = "E",
      order = 1,
      description = "The paper's threshold. Without it, Locus chooses one and reports laws.")
  private @Nullable Double eps;

  @Option(
      names = "--noise",
      paramLabel = "S[,S...]",
      split = ",",
      hideParamSyntax = true,
      order = 2,
      description =
          "The known standard deviation of the errors, for all columns or for each: in the table's"
              + " units, or as 0.1%% of each column's spread.")
  private List<String> noise = new ArrayList<>();

  @Option(
      names = "--max-degree",
      paramLabel = "D",
      order = 3,
      description = "Stop after this degree.")
  private @Nullable Integer maxDegree;

  @Option(
      names = "--scale",
      paramLabel = "NAME",
      order = 4,
      description = "none (default with --eps), max, range, norm or standard.")
  private @Nullable Scaling scaling;

  @Option(
      names = "--order",
      paramLabel = "NAME",
      order = 5,
      description = "degrevlex (default), deglex, lex, weighted:2,1 or block:2,1.")
  private @Nullable String order;

  @Option(
      names = "--no-strict",
      order = 6,
      description = "Never force a relation to keep an order ideal.")
  private boolean lenient;

  @Option(
      names = "--forbid",
      paramLabel = "TERM",
      order = 7,
      description = "Keep a term such as x*y out of the order ideal; repeatable.")
  private List<String> forbidden = new ArrayList<>();

  @Option(
      names = "--subideal",
      paramLabel = "POLYNOMIAL",
      order = 8,
      description = "Find relations in the ideal that these generate; repeatable.")
  private List<String> subideal = new ArrayList<>();

  @Option(
      names = "--prune",
      paramLabel = "T",
      order = 9,
      description = "Remove terms of at most this size, and fit the rest again.")
  private @Nullable Double prune;

  @Option(
      names = "--prune-by",
      paramLabel = "SIZE",
      order = 10,
      description = "coefficient (default) or contribution.")
  private Size pruneBy = Size.COEFFICIENT;

  @Option(names = "--no-reproject", order = 11, description = "Do not fit again after pruning.")
  private boolean keepCoefficients;

  @Option(
      names = "--delta",
      order = 12,
      description = "Report how far the result is from an exact border basis.")
  private boolean delta;

  @Option(
      names = "--tolerance",
      paramLabel = "E[,E...]",
      split = ",",
      hideParamSyntax = true,
      order = 13,
      description = "For soi and nbm: each column's tolerance.")
  private List<Double> tolerances = new ArrayList<>();

  @Option(
      names = "--tau",
      paramLabel = "T",
      order = 14,
      description = "For avi: the smallest pivot.")
  private @Nullable Double tau;

  @Option(
      names = "--order-ideal",
      paramLabel = "TERM[,TERM...]",
      split = ",",
      hideParamSyntax = true,
      order = 15,
      description = "For bm: transform the basis to this order ideal.")
  private List<String> orderIdeal = new ArrayList<>();

  @Option(
      names = "--max-terms",
      paramLabel = "N",
      order = 16,
      description = "Stop with advice past this many terms (default 2000).")
  private @Nullable Integer maxTerms;

  @Option(
      names = "--columns",
      paramLabel = "A,B,...",
      split = ",",
      hideParamSyntax = true,
      order = 800,
      description = "The columns to use, largest variable first.")
  private List<String> columns = new ArrayList<>();

  @Mixin private TableFlags tableFlags = new TableFlags();

  private enum Size {
    COEFFICIENT,
    CONTRIBUTION
  }

  @Override
  protected Answer answer(Invocation invocation) {
    LocalTable table = Tables.read(file, tableFlags.options(invocation).withColumns(columns));
    Relations found = invocation.solve(new RelationProblem(table, options(table.columns())), order);
    return Answer.of(found, () -> DataSummaries.of(found), () -> RelationFiles.toJson(found))
        .reportedBy(page -> DataReports.of(found, table).write(page));
  }

  private RelationOptions options(List<String> names) {
    RelationOptions options =
        RelationOptions.defaults()
            .withStrict(!lenient)
            .withDelta(delta)
            .withTolerances(tolerances)
            .withForbidden(terms(forbidden, names))
            .withOrderIdeal(terms(orderIdeal, names))
            .withSubideal(
                subideal.stream().map(text -> RelationFiles.parsePolynomial(text, names)).toList());
    options = eps == null ? options : options.withEps(eps);
    options = tau == null ? options : options.withTau(tau);
    options = scaling == null ? options : options.withScaling(scaling);
    options = maxDegree == null ? options : options.withMaxDegree(maxDegree);
    options = maxTerms == null ? options : options.withMaxTerms(maxTerms);
    options = noise.isEmpty() ? options : options.withNoise(Noise.parse(noise));
    return prune == null
        ? options
        : options.withPruning(new Pruning(prune, pruneBy == Size.CONTRIBUTION, !keepCoefficients));
  }

  private static List<Monomial> terms(List<String> texts, List<String> names) {
    return texts.stream().map(text -> RelationFiles.parseTerm(text, names)).toList();
  }
}
