package dev.locus.cli.internal.behaviours;

import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.behaviours.Identification;
import dev.locus.api.behaviours.IdentificationProblem;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Monomial;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.formats.BehaviourFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code identify} command. */
@Command(
    name = "identify",
    description = {
      "Find the linear difference equations that data satisfies.",
      "Its JSON is a model that check-model reads."
    })
public final class IdentifyCommand extends Job {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "{variables, observations}, or a CSV grid. Several files are several observations.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--stencil",
      paramLabel = "SHIFTS",
      description =
          "The largest shift of each index, such as 1,2, or numbers of points, such as 2x3."
              + " Default: 2 for each index.")
  private @Nullable String stencil;

  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description =
          "Accept equations whose RMS residual is at most E: a few times the noise in one value.")
  private @Nullable Double tolerance;

  @Override
  protected Answer answer(Invocation invocation) {
    IdentificationProblem exact =
        stencil == null
            ? BehaviourFiles.readIdentification(files)
            : BehaviourFiles.readIdentification(files, Corners.parse("--stencil", stencil));
    Identification result =
        invocation.solve(tolerance == null ? exact : exact.withTolerance(tolerance));
    return Answer.of(
        result, () -> summary(result, exact.stencil()), () -> BehaviourFiles.toJson(result));
  }

  private String summary(Identification result, Monomial shifts) {
    DifferenceModel model = result.model();
    String scope = " with shifts up to " + shifts;
    if (model.equations().isEmpty()) {
      return "No equation"
          + scope
          + (tolerance == null
              ? " holds exactly. For measured data, give --tolerance."
              : " holds within the tolerance.");
    }
    StringJoiner lines =
        new StringJoiner("\n")
            .add(Numerals.count(model.equations().size(), "equation") + scope + ":");
    for (int i = 0; i < model.equations().size(); i++) {
      Identification.Evidence evidence = result.evidence().get(i);
      lines.add("  " + model.equations().get(i).text(model.components()) + " = 0");
      lines.add(
          "    "
              + (tolerance == null
                  ? "exact"
                  : "RMS residual " + Numerals.rounded(evidence.residual(), 3))
              + " at "
              + Numerals.count(evidence.placements(), "place"));
    }
    return lines.toString();
  }
}
