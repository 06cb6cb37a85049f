package dev.locus.workbench.internal.experiment.kinds;

import dev.locus.api.BadInputException;
import dev.locus.api.behaviours.DifferenceEquation;
import dev.locus.api.behaviours.Identification;
import dev.locus.api.behaviours.IdentificationProblem;
import dev.locus.api.behaviours.ModelCheck;
import dev.locus.api.behaviours.ModelCheckProblem;
import dev.locus.api.behaviours.Verdict;
import dev.locus.api.experiment.Measure;
import dev.locus.api.experiment.ProblemKind;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.recovery.Diagonalization;
import dev.locus.api.recovery.DiagonalizationOptions;
import dev.locus.api.recovery.Recovery;
import dev.locus.api.roots.GroebnerBasis;
import dev.locus.api.roots.GroebnerProblem;
import dev.locus.api.roots.Root;
import dev.locus.api.roots.RootOptions;
import dev.locus.api.roots.Roots;
import dev.locus.formats.BehaviourFiles;
import dev.locus.formats.PolynomialSystemFiles;
import dev.locus.formats.RecoveryFiles;
import java.util.List;
import java.util.stream.Stream;

/** Polynomial systems, border bases and difference equations. */
final class PolynomialKinds {
  private PolynomialKinds() {}

  static ProblemKind<GroebnerBasis> groebner() {
    Flags<GroebnerProblem> flags =
        new Flags<GroebnerProblem>()
            .integer("characteristic", (problem, prime) -> problem.withCharacteristic(prime));
    return new Kind<GroebnerBasis>(
            (file, given) -> flags.apply(PolynomialSystemFiles.readGroebner(file), given))
        .taking(flags)
        .metric("elements", found -> found.basis().size())
        .metric("highestDegree", found -> found.basis().stream().mapToInt(Polynomial::degree).max())
        .metric(
            "terms",
            found ->
                found.basis().stream().mapToLong(polynomial -> polynomial.terms().size()).sum())
        .metric("proved", GroebnerBasis::proved)
        .value("basis", found -> texts(found.basis()));
  }

  static ProblemKind<Roots> solve() {
    Flags<RootOptions> flags =
        new Flags<RootOptions>()
            .integer("digits", RootOptions::withDigits)
            .integer("max-paths", RootOptions::withMaxPaths);
    return new Kind<Roots>(
            (file, given) ->
                PolynomialSystemFiles.readRoots(file)
                    .withOptions(flags.apply(RootOptions.defaults(), given)))
        .taking(flags)
        .both("found", Roots::found)
        .metric("real", roots -> roots.solutions().stream().filter(Root::isReal).count())
        .metric("complete", Roots::isComplete)
        .metric(
            "maxResidual", roots -> roots.solutions().stream().mapToDouble(Root::residual).max())
        .value(
            "solutions",
            roots ->
                new Measure.Unordered(roots.solutions().stream().map(Root::toComplex).toList()));
  }

  static ProblemKind<Diagonalization> diagonalize() {
    Flags<DiagonalizationOptions> flags =
        new Flags<DiagonalizationOptions>()
            .integer("max-sweeps", DiagonalizationOptions::withMaxSweeps)
            .real("tolerance", DiagonalizationOptions::withTolerance)
            .real("threshold", DiagonalizationOptions::withThreshold);
    return new Kind<Diagonalization>(
            (file, given) ->
                RecoveryFiles.readDiagonalization(file)
                    .withOptions(flags.apply(DiagonalizationOptions.defaults(), given)))
        .taking(flags)
        .metric("offDiagonal", Diagonalization::offDiagonal)
        .metric("sweeps", Diagonalization::sweeps)
        .metric("converged", Diagonalization::converged)
        .metric("condition", Diagonalization::condition)
        .value("eigenvalues", found -> new Measure.Unordered(found.jointEigenvalues()));
  }

  static ProblemKind<Recovery> recover() {
    return new Kind<Recovery>((file, given) -> RecoveryFiles.readRecovery(file))
        .metric("distance", Recovery::distance)
        .metric("commutator", Recovery::commutator)
        .value("points", found -> new Measure.Unordered(found.points()));
  }

  static ProblemKind<ModelCheck> checkModel() {
    Flags<ModelCheckProblem> flags =
        new Flags<ModelCheckProblem>().real("tolerance", ModelCheckProblem::withTolerance);
    return new Kind<ModelCheck>(
            (file, given) ->
                flags.apply(
                    BehaviourFiles.readModelCheck(List.of(file), given.list("equation")), given))
        .taking("equation")
        .taking(flags)
        .metric("unfalsified", ModelCheck::unfalsified)
        .metric(
            "conditions", check -> check.verdicts().stream().mapToLong(Verdict::conditions).sum())
        .metric("broken", check -> check.verdicts().stream().mapToLong(Verdict::broken).sum())
        .metric(
            "distance",
            check ->
                check.verdicts().stream()
                    .flatMap(verdict -> verdict.distance().stream())
                    .mapToDouble(Verdict.Distance::euclidean)
                    .max())
        .value("verdicts", check -> check.verdicts().stream().map(Verdict::unfalsified).toList());
  }

  static ProblemKind<Identification> identify() {
    Flags<IdentificationProblem> flags =
        new Flags<IdentificationProblem>().real("tolerance", IdentificationProblem::withTolerance);
    return new Kind<Identification>(
            (file, given) ->
                flags.apply(
                    given.list("stencil").isEmpty()
                        ? BehaviourFiles.readIdentification(List.of(file))
                        : BehaviourFiles.readIdentification(
                            List.of(file), stencil(String.join(",", given.list("stencil")))),
                    given))
        .taking("stencil")
        .taking(flags)
        .metric("elements", found -> found.model().equations().size())
        .metric(
            "maxResidual",
            found -> found.evidence().stream().mapToDouble(Identification.Evidence::residual).max())
        .value(
            "equations",
            found ->
                new Measure.Unordered(
                    found.model().equations().stream()
                        .map(DifferenceEquation::polynomials)
                        .toList()));
  }

  /** Exact values as texts, in no order. */
  static Measure.Unordered texts(List<?> values) {
    return new Measure.Unordered(values.stream().map(Object::toString).toList());
  }

  private static Monomial stencil(String text) {
    if (!text.matches("\\d{1,8}(, ?\\d{1,8}){0,15}")) {
      throw new BadInputException(
          "stencil: takes the largest shift in each index, such as 2,2, not '" + text + "'");
    }
    return Monomial.of(Stream.of(text.split(", ?")).mapToInt(Integer::parseInt).toArray());
  }
}
