package dev.locus.cli.internal.behaviours;

import dev.locus.api.BadInputException;
import dev.locus.api.behaviours.ModelCheck;
import dev.locus.api.behaviours.ModelCheckProblem;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Verdict;
import dev.locus.api.behaviours.Window;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Rational;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.cli.internal.Shell;
import dev.locus.formats.BehaviourFiles;
import dev.locus.formats.internal.OutputFile;
import dev.locus.workbench.internal.report.ModelCheckReport;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code check-model} command. */
@Command(
    name = "check-model",
    description = {
      "Test whether data is part of a solution of linear difference equations.",
      "Exits with 1 if an observation falsifies them. Methods: generalised (default), normal-forms."
    })
public final class CheckModelCommand extends Job {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "{variables, equations, observations}; further files and CSV grids add observations.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--equation",
      paramLabel = "TEXT",
      description =
          "An equation, such as 'w[i+1,j] = w[i,j+1]', in place of the file's. Repeatable.")
  private List<String> equations = new ArrayList<>();

  @Option(
      names = "--tolerance",
      paramLabel = "D",
      description = "Pass data whose Euclidean distance from an exact trajectory is at most D.")
  private @Nullable Double tolerance;

  @Option(
      names = "--extend",
      paramLabel = "[FROM:]TO",
      description =
          "Continue the data up to a point such as 5,5, or to 6x6 points; -o FILE.csv saves it.")
  private @Nullable String extend;

  @Option(
      names = "--order",
      paramLabel = "NAME",
      description = "A term order for which the window is saturated; by default one is found.")
  private @Nullable String order;

  @Override
  protected Answer answer(Invocation invocation) {
    ModelCheckProblem problem = problem();
    ModelCheck result = invocation.solve(problem, order);
    Supplier<String> summary = () -> VerdictSummary.of(result, problem.tolerance());
    return Answer.of(result, summary, () -> BehaviourFiles.toJson(result))
        .savedBy(file -> save(problem, result, file))
        .reportedBy(file -> ModelCheckReport.page(problem, result, summary.get()).write(file))
        .withStatus(result.unfalsified() ? Shell.ANSWERED : Shell.ANSWER_IS_NO);
  }

  private ModelCheckProblem problem() {
    ModelCheckProblem problem = BehaviourFiles.readModelCheck(files, equations);
    problem = tolerance == null ? problem : problem.withTolerance(tolerance);
    if (extend == null) {
      return problem;
    }
    int colon = extend.indexOf(':');
    Monomial high = Corners.parse("--extend", extend.substring(colon + 1));
    return problem.withExtension(
        Window.box(colon < 0 ? high : Corners.parse("--extend", extend.substring(0, colon)), high));
  }

  private static void save(ModelCheckProblem problem, ModelCheck result, Path file) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
      OutputFile.write(file, BehaviourFiles.toJson(result));
      return;
    }
    Observation data = problem.observations().get(0);
    Verdict verdict = result.verdicts().get(0);
    Optional<Observation> trajectory =
        verdict
            .extension()
            .map(Verdict.Extension::values)
            .or(
                () ->
                    verdict
                        .distance()
                        .flatMap(Verdict.Distance::changes)
                        .map(
                            changes ->
                                Observation.of(
                                    data.window(),
                                    data.components(),
                                    (point, k) -> {
                                      int number = data.window().indexOf(point);
                                      return data.value(number, k)
                                          .plus(
                                              Rational.of(
                                                  BigDecimal.valueOf(changes.re(number, k))));
                                    })));
    if (trajectory.isEmpty() || result.verdicts().size() > 1) {
      throw new BadInputException(
          file
              + ": a CSV file takes the extension (--extend) or nearest trajectory (--tolerance) of"
              + " a single observation; save this result as JSON");
    }
    BehaviourFiles.write(file, trajectory.get());
  }
}
