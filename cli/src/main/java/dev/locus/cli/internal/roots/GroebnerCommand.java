package dev.locus.cli.internal.roots;

import dev.locus.api.internal.Numerals;
import dev.locus.api.roots.GroebnerBasis;
import dev.locus.api.roots.GroebnerProblem;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.formats.PolynomialSystemFiles;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code groebner} command. */
@Command(
    name = "groebner",
    description = {
      "Compute the reduced Groebner basis of polynomials over Q or a prime field.",
      "Methods: auto (default), f4, buchberger, generalised."
    })
public final class GroebnerCommand extends Job {
  @Parameters(
      paramLabel = "FILE",
      description =
          "{variables, equations} with an optional characteristic, or a file for msolve or"
              + " PHCpack.")
  private Path file = Path.of("");

  @Option(
      names = "--order",
      paramLabel = "NAME",
      description = "degrevlex (default), deglex, lex, weighted:2,1, block:1,2 or box:u1,u2.")
  private @Nullable String order;

  @Override
  protected Answer answer(Invocation invocation) {
    GroebnerProblem problem = PolynomialSystemFiles.readGroebner(file);
    GroebnerBasis result = invocation.solve(order == null ? problem : problem.withOrder(order));
    return Answer.of(result, () -> summary(result), () -> PolynomialSystemFiles.toJson(result));
  }

  private static String summary(GroebnerBasis result) {
    StringJoiner lines = new StringJoiner("\n");
    lines.add(
        "Reduced Groebner basis "
            + (result.characteristic() == 0 ? "over Q" : "modulo " + result.characteristic())
            + " for "
            + result.order()
            + " in "
            + String.join(", ", result.variables())
            + ": "
            + Numerals.count(result.basis().size(), "polynomial"));
    result.basis().forEach(polynomial -> lines.add("  " + polynomial));
    if (!result.proved()) {
      lines.add(
          "Lifted from random primes and confirmed modulo another; --method buchberger proves it.");
    }
    return lines.toString();
  }
}
