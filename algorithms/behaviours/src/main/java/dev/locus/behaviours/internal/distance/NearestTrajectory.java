package dev.locus.behaviours.internal.distance;

import dev.locus.api.NoAnswerException;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Verdict;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.behaviours.internal.conditions.Condition;
import dev.locus.exact.internal.generalised.Effort;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * The shortest change e for which the data plus e meets independent conditions C: e = −Cᵀ(CCᵀ)⁻¹r.
 * The residuals r are exact before they are rounded, so e is accurate however large the data is
 * beside it.
 *
 * <p>A sparse Cholesky factor of CCᵀ gives e, unless it is too ill conditioned; then long decimals
 * do. Where neither fits, conjugate gradients give a lower bound, which may still falsify the
 * model.
 */
public final class NearestTrajectory {
  /**
   * Below this eigenvalue of CCᵀ, for rows of length 1, refinement in doubles cannot be trusted.
   */
  private static final double SMALLEST_EIGENVALUE = 1e-13;

  private static final int REFINEMENTS = 10;
  private static final double ACCURACY = 1e-9;
  private static final int GRADIENT_STEPS = 200;

  private final Observation data;
  private final List<Condition> conditions;
  private final Effort effort;
  private final Context context;

  public NearestTrajectory(
      Observation data, List<Condition> conditions, Effort effort, Context context) {
    this.data = data;
    this.conditions = conditions;
    this.effort = effort;
    this.context = context;
  }

  /**
   * The distance, or a lower bound on it that exceeds the tolerance.
   *
   * @param cellOrder an order in which each condition's leading cell is its largest
   */
  public Verdict.Distance distance(Comparator<Integer> cellOrder, double tolerance) {
    ConditionMatrix c =
        new ConditionMatrix(
            Dissection.order(conditions, data), data.window().size() * data.components());
    double[] residuals =
        c.rows().stream().mapToDouble(row -> row.form().normalised(data, row.cells())).toArray();
    double scale = Arrays.stream(residuals).map(Math::abs).max().orElse(0);
    if (scale == 0) {
      return reached(new double[c.columns()]);
    } else if (!Double.isFinite(scale)) {
      throw new NoAnswerException(
          NoAnswerException.Reason.NOT_CONVERGED,
          "the distance is too large for floating point; test without a tolerance");
    }
    double[] r = Arrays.stream(residuals).map(residual -> -residual / scale).toArray();

    Optional<double[]> change =
        SparseCholesky.of(c, context)
            .flatMap(factor -> refined(c, factor, r))
            .map(e -> Arrays.stream(e).map(entry -> entry * scale).toArray())
            .or(() -> PreciseProjection.change(data, conditions, cellOrder, effort));
    if (change.isPresent()) {
      return reached(change.get());
    }
    double bound = scale * lowerBound(c, r);
    if (bound > tolerance) {
      return new Verdict.Distance(bound, Optional.empty());
    }
    throw new NoAnswerException(
        NoAnswerException.Reason.LIMIT,
        "the distance is at least "
            + Numerals.rounded(bound, 4)
            + ", but the window of "
            + data.window()
            + " is too large or too ill conditioned to find it; test smaller windows, or raise the"
            + " heap with LOCUS_OPTS=-Xmx...");
  }

  private Optional<double[]> refined(ConditionMatrix c, SparseCholesky factor, double[] r) {
    if (!(factor.smallestEigenvalue(new Random(context.settings().seed()))
        >= SMALLEST_EIGENVALUE)) {
      return Optional.empty();
    }
    double[] e = new double[c.columns()];
    for (int step = 0; step < REFINEMENTS; step++) {
      double[] rest = r.clone();
      Vectors.addMultiple(rest, -1, c.times(e));
      double[] correction = c.transposeTimes(factor.solve(rest));
      Vectors.addMultiple(e, 1, correction);
      if (Vectors.norm(correction) <= ACCURACY * Vectors.norm(e)) {
        return Optional.of(e);
      }
    }
    return Optional.empty();
  }

  /** Every y gives ‖e‖ ≥ yᵀr / ‖Cᵀy‖; conjugate gradients on CCᵀy = r find a good one. */
  private double lowerBound(ConditionMatrix c, double[] r) {
    double[] y = new double[r.length];
    double[] rest = r.clone();
    double[] direction = r.clone();
    double squared = Vectors.dot(rest, rest);
    for (int step = 0; step < GRADIENT_STEPS && squared > ACCURACY * ACCURACY; step++) {
      context.checkpoint();
      context.settings().progress().report("bounding the distance", step, GRADIENT_STEPS);
      double[] image = c.times(c.transposeTimes(direction));
      double length = squared / Vectors.dot(direction, image);
      Vectors.addMultiple(y, length, direction);
      Vectors.addMultiple(rest, -length, image);
      double ratio = Vectors.dot(rest, rest) / squared;
      squared *= ratio;
      Arrays.setAll(direction, i -> rest[i] + ratio * direction[i]);
    }
    return Vectors.dot(y, r) / Vectors.norm(c.transposeTimes(y));
  }

  private Verdict.Distance reached(double[] change) {
    int q = data.components();
    Matrix changes = Matrix.real(data.window().size(), q, (point, k) -> change[point * q + k]);
    return new Verdict.Distance(changes.norm(), Optional.of(changes));
  }
}
