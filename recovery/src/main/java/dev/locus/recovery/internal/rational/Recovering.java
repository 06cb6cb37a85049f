package dev.locus.recovery.internal.rational;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Matrix;
import dev.locus.api.recovery.Diagonalization;
import dev.locus.api.recovery.DiagonalizationProblem;
import dev.locus.api.recovery.Recovery;
import dev.locus.api.recovery.RecoveryProblem;
import dev.locus.api.roots.RootProblem;
import dev.locus.api.roots.Roots;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.exact.internal.groebner.Memory;
import dev.locus.recovery.internal.MethodNames;
import dev.locus.recovery.internal.diagonal.Conjugates;
import dev.locus.recovery.internal.evaluation.DoubleEvaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One run of a {@link RecoverySolver}: points, then their rounding, then the exact basis. */
final class Recovering {
  /** Rounding the points may move the basis by this share of its distance. */
  private static final double ROUNDING_SHARE = 0.005;

  /** Relative to the coefficients, a distance this small is a rounding error. */
  private static final double NOISE = 0x1p-48;

  /** Below this relative distance the sum of squares places the points better than the descent. */
  private static final double NEARLY_EXACT = 1e-8;

  private static final double FAR = 0.1;
  private static final double UNEVEN_SCALES = 30;
  private static final int MAX_DESCENT_UNKNOWNS = 1200;

  private final RecoverySolver method;
  private final RecoveryProblem problem;
  private final Context context;
  private final Prebasis input;
  private final boolean real;
  private final List<Matrix> matrices;
  private final LinearAlgebra algebra;
  private final List<Double> weights;
  private final Interpolation interpolation;
  private final List<String> warnings = new ArrayList<>();

  Recovering(RecoverySolver method, RecoveryProblem problem, Context context) {
    this.method = method;
    this.problem = problem;
    this.context = context;
    input = Prebasis.of(problem);
    real = input.isReal();
    matrices = input.multiplicationMatrices();
    if (!matrices.stream().allMatch(Matrix::isFinite)) {
      throw new BadInputException("a coefficient is too large for floating point");
    }
    algebra = context.linearAlgebra(problem.orderIdeal().size());
    double heaviest = problem.weights().stream().reduce(0.0, Math::max);
    weights =
        problem.weights().isEmpty()
            ? Collections.nCopies(problem.polynomials().size(), 1.0)
            : problem.weights().stream().map(w -> w / heaviest).toList();
    interpolation = new Interpolation(input, input.byBorderTerm(weights), algebra);
  }

  Recovery run() {
    if (method == RecoverySolver.AUTO && input.commutes(context)) {
      return unchanged();
    }
    List<List<Complex>> points =
        tidy(
            switch (method) {
              case AUTO -> refined();
              case SIMQDIAG, SHEAR_ROTATION, EIGENVECTOR -> diagonals(MethodNames.of(method));
              case SUM_OF_SQUARES ->
                  sumOfSquares()
                      .descendFrom(
                          problem.starts().isEmpty() ? diagonals("simqdiag") : problem.starts())
                      .orElseThrow(this::tooFewMinima);
              case CRITICAL_POINTS ->
                  sumOfSquares().lowestMinima(algebra).orElseThrow(this::tooFewMinima);
            });
    Predicate<List<List<Complex>>> isFaithful = faithfulTo(points);
    for (Iterator<List<List<GaussianRational>>> roundings = Fractions.roundings(points).iterator();
        roundings.hasNext(); ) {
      context.checkpoint();
      List<List<GaussianRational>> rounded =
          roundings.next().stream()
              .sorted(Comparator.comparing(Recovering::approximate, Recovering::compare))
              .toList();
      if (!roundings.hasNext()
          || isFaithful.test(rounded.stream().map(Recovering::approximate).toList())) {
        Optional<GaussianRational[][]> forms =
            ExactInterpolation.forms(input.table(), rounded, real, context);
        if (forms.isPresent()) {
          return recovered(input.with(forms.get()), rounded);
        }
      }
    }
    throw degenerate();
  }

  /** Accepts the roundings that change the basis by little beside its distance from the input. */
  private Predicate<List<List<Complex>>> faithfulTo(List<List<Complex>> points) {
    Matrix basis = interpolation.coefficients(points).orElseThrow(this::degenerate);
    double distance = interpolation.distance(points);
    if (distance <= NEARLY_EXACT * interpolation.scale()) {
      // The distance is itself mostly rounding error, and short fractions may be the true points.
      return rounded ->
          interpolation.distance(rounded) <= 2 * distance + NOISE * interpolation.scale();
    }
    return rounded ->
        interpolation
            .coefficients(rounded)
            .filter(
                other ->
                    Interpolation.largestColumn(other.minus(basis)) <= ROUNDING_SHARE * distance)
            .isPresent();
  }

  /** Remark 5.4.12, followed by a descent on the distance itself. */
  private List<List<Complex>> refined() {
    List<List<Complex>> points = diagonals("simqdiag");
    List<List<List<Complex>>> candidates = new ArrayList<>(List.of(points, shaken(points)));
    SumOfSquares sum = sumOfSquares();
    sum.descendFrom(points).ifPresent(candidates::add);
    sum.descendFrom(problem.starts()).ifPresent(candidates::add);
    points =
        candidates.stream()
            .map(this::tidy)
            .min(Comparator.comparingDouble(interpolation::distance))
            .orElseThrow();
    double distance = interpolation.distance(points);
    int unknowns = points.size() * matrices.size();
    boolean worthDescent =
        Double.isFinite(distance) && distance > NEARLY_EXACT * interpolation.scale();
    return worthDescent
            && unknowns <= MAX_DESCENT_UNKNOWNS
            && Memory.fits(40.0 * unknowns * unknowns)
        ? new DistanceDescent(interpolation, algebra, this::tidy, context).from(points)
        : points;
  }

  /** The joint eigenvalues. Variables in very different units are brought to one scale first. */
  private List<List<Complex>> diagonals(String diagonalizer) {
    Diagonalization found = context.solve(DiagonalizationProblem.of(matrices), diagonalizer);
    double[] sizes =
        found.diagonals().stream()
            .mapToDouble(
                diagonal -> diagonal.stream().mapToDouble(Complex::abs).max().orElseThrow())
            .toArray();
    DoubleSummaryStatistics range = Arrays.stream(sizes).summaryStatistics();
    List<List<Complex>> points = tidy(found.jointEigenvalues());
    if (range.getMin() > 1e-12 * range.getMax()
        && range.getMax() > UNEVEN_SCALES * range.getMin()) {
      Diagonalization even =
          context.solve(
              DiagonalizationProblem.of(
                  IntStream.range(0, sizes.length)
                      .mapToObj(i -> matrices.get(i).times(range.getMin() / sizes[i]))
                      .toList()),
              diagonalizer);
      List<List<Complex>> others =
          tidy(
              even.jointEigenvalues().stream()
                  .map(
                      p ->
                          IntStream.range(0, sizes.length)
                              .mapToObj(i -> p.get(i).times(sizes[i] / range.getMin()))
                              .toList())
                  .toList());
      if (interpolation.distance(others) < interpolation.distance(points)) {
        found = even;
        points = others;
      }
    }
    if (!found.converged()) {
      warnings.add("the quasi-diagonalisation did not converge, so a closer basis may exist");
    }
    return points;
  }

  /** The points moved a little at random, which frees those that coincide. */
  private List<List<Complex>> shaken(List<List<Complex>> points) {
    SplittableRandom random = new SplittableRandom(context.settings().seed());
    return points.stream()
        .map(
            p ->
                p.stream()
                    .map(z -> z.plus(Complex.of(random.nextDouble(-0.01, 0.01) * (1 + z.abs()))))
                    .toList())
        .toList();
  }

  private SumOfSquares sumOfSquares() {
    return new SumOfSquares(input.polynomials(), weights, problem.orderIdeal().size(), context);
  }

  private List<List<Complex>> tidy(List<List<Complex>> points) {
    return real ? Conjugates.symmetrized(points) : points;
  }

  private Recovery unchanged() {
    Roots roots = context.solve(RootProblem.of(problem.variables(), input.polynomials()));
    warnings.addAll(roots.warnings());
    List<List<Complex>> points =
        roots.solutions().stream()
            .flatMap(root -> Collections.nCopies(root.multiplicity(), root.toComplex()).stream())
            .toList();
    return result(input, points, List.of(), 0, 0);
  }

  private Recovery recovered(Prebasis basis, List<List<GaussianRational>> points) {
    double distance = basis.distanceTo(input);
    if (distance > FAR * interpolation.scale()) {
      warnings.add(
          "the distance is "
              + Numerals.rounded(100 * distance / interpolation.scale(), 2)
              + "% of the norm of the input's longest polynomial: no close exact basis was found");
    }
    double commutator = 0;
    for (int i = 0; i < matrices.size(); i++) {
      for (int j = 0; j < i; j++) {
        context.checkpoint();
        commutator =
            Math.max(
                commutator,
                Interpolation.largestColumn(
                    algebra
                        .multiply(matrices.get(i), matrices.get(j))
                        .minus(algebra.multiply(matrices.get(j), matrices.get(i)))));
      }
    }
    return result(
        basis, points.stream().map(Recovering::approximate).toList(), points, distance, commutator);
  }

  private Recovery result(
      Prebasis basis,
      List<List<Complex>> points,
      List<List<GaussianRational>> exactPoints,
      double distance,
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
        distance,
        commutator);
  }

  private NoAnswerException degenerate() {
    return new NoAnswerException(
        NoAnswerException.Reason.NOT_CONVERGED,
        "the points found have no border basis on this order ideal; the input may be close to one"
            + " with a multiple zero"
            + (method == RecoverySolver.AUTO ? "" : ", which --method auto can take"));
  }

  private NoAnswerException tooFewMinima() {
    return new NoAnswerException(
        NoAnswerException.Reason.NOT_CONVERGED,
        "fewer than "
            + problem.orderIdeal().size()
            + " different local minima of the sum of squares were found; try --method auto");
  }

  private static List<Complex> approximate(List<GaussianRational> point) {
    return point.stream().map(GaussianRational::toComplex).toList();
  }

  private static int compare(List<Complex> a, List<Complex> b) {
    return Arrays.compare(DoubleEvaluator.pack(a), DoubleEvaluator.pack(b));
  }
}
