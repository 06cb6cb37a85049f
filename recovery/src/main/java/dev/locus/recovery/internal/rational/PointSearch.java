package dev.locus.recovery.internal.rational;

import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.recovery.Diagonalization;
import dev.locus.api.recovery.DiagonalizationProblem;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.exact.internal.groebner.Memory;
import dev.locus.recovery.internal.MethodNames;
import dev.locus.recovery.internal.diagonal.Conjugates;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** Finds the points on which a prebasis nearly vanishes, and judges their roundings. */
final class PointSearch {
  /** Rounding the points may move the basis by this share of its distance. */
  private static final double ROUNDING_SHARE = 0.005;

  /** Relative to the coefficients, a distance this small is a rounding error. */
  private static final double NOISE = 0x1p-48;

  /** Below this relative distance the sum of squares places the points better than the descent. */
  private static final double NEARLY_EXACT = 1e-8;

  private static final double FAR = 0.1;
  private static final double SHAKE = 0.01;
  private static final int MAX_DESCENT_UNKNOWNS = 1200;

  private final Prebasis input;
  private final boolean real;
  private final List<Double> weights;
  private final LinearAlgebra algebra;
  private final Context context;
  private final Interpolation interpolation;
  private final List<String> warnings = new ArrayList<>();

  /** Takes a weight for each polynomial, or none. */
  PointSearch(Prebasis input, List<Double> givenWeights, LinearAlgebra algebra, Context context) {
    this.input = input;
    this.algebra = algebra;
    this.context = context;
    real = input.isReal();
    double heaviest = givenWeights.stream().reduce(0.0, Math::max);
    weights =
        givenWeights.isEmpty()
            ? Collections.nCopies(input.table().border().size(), 1.0)
            : givenWeights.stream().map(w -> w / heaviest).toList();
    interpolation = new Interpolation(input, input.byBorderTerm(weights), algebra);
  }

  List<String> warnings() {
    return warnings;
  }

  /** As many points as the order ideal has terms; for a real input, closed under conjugation. */
  List<List<Complex>> points(RecoverySolver method, List<List<Complex>> starts) {
    List<List<Complex>> points =
        tidy(
            switch (method) {
              case AUTO -> refined(starts);
              case SIMQDIAG, SHEAR_ROTATION, EIGENVECTOR -> diagonals(MethodNames.of(method));
              case SUM_OF_SQUARES ->
                  sumOfSquares()
                      .descendFrom(starts.isEmpty() ? diagonals("simqdiag") : starts)
                      .orElseThrow(this::tooFewMinima);
              case CRITICAL_POINTS ->
                  sumOfSquares().lowestMinima(algebra).orElseThrow(this::tooFewMinima);
            });
    double share = interpolation.distance(points) / interpolation.scale();
    if (share > FAR) {
      warnings.add(
          "the coefficients move by "
              + Numerals.rounded(100 * share, 2)
              + "% of the norm of the longest polynomial: no close exact basis was found");
    }
    return points;
  }

  /**
   * Accepts the roundings that change the basis by little beside its distance from the input; empty
   * if the points determine no basis.
   */
  Optional<Predicate<List<List<Complex>>>> faithfulTo(List<List<Complex>> points) {
    double distance = interpolation.distance(points);
    if (distance <= NEARLY_EXACT * interpolation.scale()) {
      // The distance is itself mostly rounding error, and short fractions may be the true points.
      return Optional.of(
          rounded ->
              interpolation.distance(rounded) <= 2 * distance + NOISE * interpolation.scale());
    }
    return interpolation
        .coefficients(points)
        .map(
            basis ->
                rounded ->
                    interpolation
                        .coefficients(rounded)
                        .filter(
                            other ->
                                Interpolation.largestColumn(other.minus(basis))
                                    <= ROUNDING_SHARE * distance)
                        .isPresent());
  }

  /** Remark 5.4.12, followed by a descent on the distance itself. */
  private List<List<Complex>> refined(List<List<Complex>> starts) {
    List<List<Complex>> points = diagonals("simqdiag");
    List<List<List<Complex>>> candidates = new ArrayList<>(List.of(points, shaken(points)));
    SumOfSquares sum = sumOfSquares();
    sum.descendFrom(points).ifPresent(candidates::add);
    sum.descendFrom(starts).ifPresent(candidates::add);
    points =
        candidates.stream()
            .map(this::tidy)
            .min(Comparator.comparingDouble(interpolation::distance))
            .orElseThrow();
    double distance = interpolation.distance(points);
    int unknowns = points.size() * input.table().variables();
    boolean worthDescent =
        Double.isFinite(distance) && distance > NEARLY_EXACT * interpolation.scale();
    boolean affordable =
        unknowns <= MAX_DESCENT_UNKNOWNS && Memory.fits(40.0 * unknowns * unknowns);
    return worthDescent && affordable
        ? new DistanceDescent(interpolation, algebra, this::tidy, context).from(points)
        : points;
  }

  /** The joint eigenvalues of the multiplication matrices (Theorem 5.1.9). */
  private List<List<Complex>> diagonals(String diagonalizer) {
    Diagonalization found =
        context.solve(DiagonalizationProblem.of(input.multiplicationMatrices()), diagonalizer);
    if (!found.converged()) {
      warnings.add("the quasi-diagonalisation did not converge, so a closer basis may exist");
    }
    return tidy(found.jointEigenvalues());
  }

  /** The points moved a little at random, which frees those that coincide. */
  private List<List<Complex>> shaken(List<List<Complex>> points) {
    SplittableRandom random = new SplittableRandom(context.settings().seed());
    return points.stream()
        .map(
            p ->
                p.stream()
                    .map(z -> z.plus(Complex.of(random.nextDouble(-SHAKE, SHAKE) * (1 + z.abs()))))
                    .toList())
        .toList();
  }

  private SumOfSquares sumOfSquares() {
    return new SumOfSquares(input.polynomials(), weights, input.table().size(), context);
  }

  private List<List<Complex>> tidy(List<List<Complex>> points) {
    return real ? Conjugates.symmetrized(points) : points;
  }

  private NoAnswerException tooFewMinima() {
    return new NoAnswerException(
        NoAnswerException.Reason.NOT_CONVERGED,
        "fewer than "
            + input.table().size()
            + " different local minima of the sum of squares were found; try --method auto");
  }
}
