package dev.locus.recovery.internal.rational;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.recovery.Recovery;
import dev.locus.api.recovery.RecoveryProblem;
import dev.locus.api.roots.RootProblem;
import dev.locus.api.roots.Roots;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.recovery.internal.MethodNames;
import dev.locus.recovery.internal.evaluation.DoubleEvaluator;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** One run of a {@link RecoverySolver}: points, then their rounding, then the exact basis. */
final class Recovering {
  private static final Comparator<List<GaussianRational>> BY_COORDINATES =
      Comparator.comparing(point -> DoubleEvaluator.pack(approximate(point)), Arrays::compare);

  private final RecoverySolver method;
  private final RecoveryProblem problem;
  private final Context context;
  private final Prebasis input;
  private final LinearAlgebra algebra;

  Recovering(RecoverySolver method, RecoveryProblem problem, Context context) {
    this.method = method;
    this.problem = problem;
    this.context = context;
    input = Prebasis.of(problem);
    algebra = context.linearAlgebra(problem.orderIdeal().size());
  }

  Recovery run() {
    if (method == RecoverySolver.AUTO && input.commutes(context)) {
      return unchanged();
    }
    if (!input.coefficients().isFinite()) {
      throw new BadInputException("a coefficient is too large for floating point");
    }
    Units units =
        method == RecoverySolver.AUTO
            ? Units.of(input, algebra, context)
            : Units.none(problem.variables().size());
    PointSearch search =
        new PointSearch(input.inUnits(units.sizes()), problem.weights(), algebra, context);
    List<List<Complex>> points =
        search.points(method, problem.starts().stream().map(units::inward).toList());
    Predicate<List<List<Complex>>> isFaithful =
        search.faithfulTo(points).orElseThrow(this::degenerate);
    Iterator<List<List<GaussianRational>>> roundings = Fractions.roundings(points).iterator();
    while (roundings.hasNext()) {
      context.checkpoint();
      List<List<GaussianRational>> rounded = roundings.next();
      if (!roundings.hasNext()
          || isFaithful.test(rounded.stream().map(Recovering::approximate).toList())) {
        List<List<GaussianRational>> zeros =
            rounded.stream().map(units::outward).sorted(BY_COORDINATES).toList();
        Optional<Prebasis> basis =
            ExactInterpolation.forms(input.table(), zeros, input.isReal(), context)
                .map(input::with);
        if (basis.isPresent()) {
          return result(
              search.warnings(),
              basis.get(),
              zeros.stream().map(Recovering::approximate).toList(),
              zeros,
              input.commutator(algebra, context));
        }
      }
    }
    throw degenerate();
  }

  private Recovery unchanged() {
    Roots roots = context.solve(RootProblem.of(problem.variables(), input.polynomials()));
    List<List<Complex>> points =
        roots.solutions().stream()
            .flatMap(root -> Collections.nCopies(root.multiplicity(), root.toComplex()).stream())
            .toList();
    return result(roots.warnings(), input, points, List.of(), 0);
  }

  private Recovery result(
      List<String> warnings,
      Prebasis basis,
      List<List<Complex>> points,
      List<List<GaussianRational>> exactPoints,
      double commutator) {
    return new Recovery(
        MethodNames.of(method),
        warnings,
        algebra.name(),
        problem.variables(),
        problem.orderIdeal(),
        basis.polynomials(),
        points,
        exactPoints,
        exactPoints.isEmpty() ? 0 : basis.distanceTo(input),
        commutator);
  }

  private NoAnswerException degenerate() {
    return new NoAnswerException(
        NoAnswerException.Reason.NOT_CONVERGED,
        "the points found have no border basis on this order ideal; the input may be close to one"
            + " with a multiple zero"
            + (method == RecoverySolver.AUTO ? "" : ", which --method auto can take"));
  }

  private static List<Complex> approximate(List<GaussianRational> point) {
    return point.stream().map(GaussianRational::toComplex).toList();
  }
}
