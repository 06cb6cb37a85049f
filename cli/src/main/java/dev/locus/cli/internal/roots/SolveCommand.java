package dev.locus.cli.internal.roots;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.roots.Root;
import dev.locus.api.roots.RootOptions;
import dev.locus.api.roots.RootProblem;
import dev.locus.api.roots.Roots;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.cli.internal.Shell;
import dev.locus.formats.PolynomialSystemFiles;
import dev.locus.workbench.internal.report.RootReports;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code solve} command. */
@Command(
    name = "solve",
    description = {
      "Find all roots of a polynomial system, with their multiplicities.",
      "Methods: auto (default), matrices, homotopy, both (each checks the other)."
    })
public final class SolveCommand extends Job {

  private static final int SHOWN_DIGITS = 10;

  @Parameters(
      paramLabel = "FILE",
      description = "{variables, equations}, or a file for msolve or PHCpack.")
  private Path file = Path.of("");

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Significant digits of the roots (default: those of a double).")
  private @Nullable Integer digits;

  @Option(
      names = "--function",
      paramLabel = "FORMULA",
      description = "A polynomial or rational function to evaluate on the roots.")
  private @Nullable String function;

  @Option(
      names = "--max-paths",
      paramLabel = "N",
      description = "The most paths that a homotopy may have (default 200000).")
  private int maxPaths = RootOptions.defaults().maxPaths();

  @Override
  protected Answer answer(Invocation invocation) {
    RootOptions options = RootOptions.defaults().withMaxPaths(maxPaths);
    RootProblem problem =
        PolynomialSystemFiles.readRoots(file)
            .withOptions(digits == null ? options : options.withDigits(digits));
    if (function != null) {
      try {
        problem =
            problem.withFunction(
                PolynomialSystemFiles.parseFunction(function, problem.variables()));
      } catch (BadInputException e) {
        throw e.at("--function");
      }
    }
    Roots result = invocation.solve(problem);
    Answer answer =
        Answer.of(result, () -> summary(result), () -> PolynomialSystemFiles.toJson(result))
            .reportedBy(page -> RootReports.of(result).write(page));
    if (!result.methodsAgree().orElse(true)) {
      return answer.withStatus(Shell.ANSWER_IS_NO);
    }
    return result.isComplete() || result.count().dimension() > 0
        ? answer
        : answer.withStatus(Shell.NO_ANSWER);
  }

  private String summary(Roots result) {
    if (result.count().dimension() != 0) {
      return result.count().dimension() < 0
          ? "No solution: the equations contradict each other."
          : "Infinitely many solutions: a set of dimension " + result.count().dimension() + ".";
    }
    List<Root> roots = result.solutions();
    boolean shortTextsDiffer =
        roots.stream().map(root -> line(root, result.variables(), SHOWN_DIGITS)).distinct().count()
            == roots.size();
    int shown = digits == null && shortTextsDiffer ? SHOWN_DIGITS : result.digits();
    StringJoiner lines = new StringJoiner("\n");
    lines.add(
        Numerals.count(roots.size(), "solution")
            + ", "
            + roots.stream().filter(Root::isReal).count()
            + " real. "
            + (result.isComplete() ? "Complete" : "Incomplete")
            + ": "
            + result.found()
            + " of "
            + result.count().withMultiplicity().orElseThrow()
            + " counted with multiplicity ("
            + result.method()
            + ")."
            + Listing.of(roots, root -> line(root, result.variables(), shown)));
    lines.add(
        "Largest relative residual: "
            + Numerals.rounded(roots.stream().mapToDouble(Root::residual).max().orElse(0), 2));
    result
        .methodsAgree()
        .ifPresent(
            agree -> lines.add(agree ? "The two methods agree." : "The two methods disagree."));
    return lines.toString();
  }

  private static String line(Root root, List<String> variables, int shown) {
    return IntStream.range(0, variables.size())
            .mapToObj(i -> variables.get(i) + " = " + root.point().get(i).toString(shown))
            .collect(Collectors.joining(", "))
        + (root.multiplicity() > 1 ? "  (multiplicity " + root.multiplicity() + ")" : "")
        + root.value().map(value -> "  -> " + value.toString(shown)).orElse("");
  }
}
