package dev.locus.workbench.internal.experiment.kinds;

import dev.locus.api.Problem;
import dev.locus.api.control.Analysis;
import dev.locus.api.control.AnalysisProblem;
import dev.locus.api.control.LyapunovProblem;
import dev.locus.api.control.MatrixSolution;
import dev.locus.api.control.RiccatiProblem;
import dev.locus.api.control.RiccatiSolution;
import dev.locus.api.control.SylvesterProblem;
import dev.locus.api.experiment.Measure;
import dev.locus.api.experiment.ProblemKind;
import dev.locus.api.reduction.Reduction;
import dev.locus.api.reduction.ReductionOptions;
import dev.locus.api.reduction.ReductionProblem;
import dev.locus.api.systems.Time;
import dev.locus.formats.EquationFiles;
import dev.locus.formats.SystemFiles;
import java.nio.file.Path;
import java.util.function.Function;

/** Matrix equations and linear systems. */
final class SystemKinds {
  private SystemKinds() {}

  static ProblemKind<MatrixSolution> lyapunov() {
    Flags<LyapunovProblem> flags =
        new Flags<LyapunovProblem>()
            .flag("transpose", LyapunovProblem::withTransposed)
            .flag("discrete", (problem, discrete) -> problem.withTime(time(discrete)));
    return equation(EquationFiles::readLyapunov, flags);
  }

  static ProblemKind<MatrixSolution> sylvester() {
    return equation(
        EquationFiles::readSylvester,
        new Flags<SylvesterProblem>()
            .flag("discrete", (problem, discrete) -> problem.withTime(time(discrete))));
  }

  static ProblemKind<RiccatiSolution> riccati() {
    Flags<RiccatiProblem> flags =
        new Flags<RiccatiProblem>()
            .integer("digits", RiccatiProblem::withDigits)
            .flag("discrete", (problem, discrete) -> problem.withTime(time(discrete)));
    return new Kind<RiccatiSolution>(
            (file, given) -> flags.apply(EquationFiles.readRiccati(file), given))
        .taking(flags)
        .metric("residual", RiccatiSolution::residual)
        .metric("condition", RiccatiSolution::condition)
        .metric("stabilising", RiccatiSolution::stabilising)
        .value("X", RiccatiSolution::x)
        .value("gain", RiccatiSolution::gain);
  }

  static ProblemKind<Analysis> analyze() {
    return new Kind<Analysis>((file, given) -> new AnalysisProblem(SystemFiles.readSystem(file)))
        .both("stable", Analysis::stable)
        .both("h2Norm", Analysis::h2Norm)
        .metric("residual", Analysis::residual)
        .value("poles", found -> new Measure.Unordered(found.poles()))
        .value("hankelSingularValues", Analysis::hankelSingularValues);
  }

  static ProblemKind<Reduction> reduce() {
    Flags<ReductionOptions> flags =
        new Flags<ReductionOptions>()
            .integer("order", ReductionOptions::withOrder)
            .integer("max-states", ReductionOptions::withMaxStates)
            .integer("starts", ReductionOptions::withStarts);
    return new Kind<Reduction>(
            (file, given) ->
                new ReductionProblem(
                    SystemFiles.readSystem(file), flags.apply(ReductionOptions.defaults(), given)))
        .taking(flags)
        .both("h2Error", Reduction::h2Error)
        .metric("relativeError", found -> found.h2Error() / found.original().h2Norm())
        .metric("optimality", Reduction::optimality)
        .metric("criticalPoints", found -> found.search().criticalPoints().size())
        .metric("solutionsFound", found -> found.search().solutionsFound())
        .metric("solutionsExpected", found -> found.search().solutionsExpected())
        .value("poles", found -> new Measure.Unordered(found.poles()));
  }

  private static <P extends Problem<MatrixSolution>> ProblemKind<MatrixSolution> equation(
      Function<Path, P> reader, Flags<P> flags) {
    return new Kind<MatrixSolution>((file, given) -> flags.apply(reader.apply(file), given))
        .taking(flags)
        .metric("residual", MatrixSolution::residual)
        .metric("condition", MatrixSolution::condition)
        .value("X", MatrixSolution::x);
  }

  private static Time time(boolean discrete) {
    return discrete ? Time.DISCRETE : Time.CONTINUOUS;
  }
}
