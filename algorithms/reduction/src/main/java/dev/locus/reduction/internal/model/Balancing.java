package dev.locus.reduction.internal.model;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.control.GramianFactors;
import dev.locus.api.control.GramianProblem;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A balanced realisation, by the square-root method: with Gramians SSᵀ and LLᵀ and LᵀS = UΣVᵀ, the
 * model is projected on SVΣ^−½ along LUΣ^−½. States whose Hankel values are rounding errors are
 * left out.
 *
 * @param model balanced and stable, in the original's time
 * @param hankelValues of the original, largest first
 * @param warnings from finding the Gramians
 */
public record Balancing(StateSpace model, List<Double> hankelValues, List<String> warnings) {
  /**
   * Balances a system.
   *
   * @throws BadInputException if it is not stable
   */
  public static Balancing of(LinearSystem system, Context context) {
    GramianFactors factors = gramians(system, context);
    LinearAlgebra algebra = context.linearAlgebra(system.states());
    context.settings().progress().report("Hankel singular values", 0, 0);
    Matrix product =
        algebra.multiply(factors.observability().transpose(), factors.controllability()).realPart();
    if (!product.isFinite()) {
      throw outOfRange();
    }
    LinearAlgebra.Svd svd = algebra.svd(product);
    context.checkpoint();
    List<Double> sigma = svd.values();
    int n = system.states();
    int rank =
        (int)
            sigma.stream()
                .filter(value -> value > Math.max(n, 16) * 0x1p-52 * sigma.get(0))
                .count();
    if (rank == 0) {
      throw constant();
    }
    IntToDoubleFunction scale = k -> 1 / Math.sqrt(sigma.get(k));
    Matrix right =
        algebra
            .multiply(factors.controllability().realPart(), svd.v().block(0, 0, n, rank))
            .scaleColumns(scale);
    Matrix basis =
        algebra
            .multiply(factors.observability().realPart(), svd.u().block(0, 0, n, rank))
            .scaleColumns(scale);
    Matrix left =
        system.e().map(e -> algebra.solve(real(e).transpose(), basis)).orElse(basis).transpose();
    StateSpace balanced =
        new StateSpace(
            algebra.multiply(left, algebra.multiply(real(system.a()), right)),
            algebra.multiply(left, real(system.b())),
            algebra.multiply(real(system.c()), right));
    return new Balancing(
        stableTruncation(balanced, rank, system.time(), algebra), sigma, factors.warnings());
  }

  /**
   * The truncation to an order or, where that is not clearly stable, to the next lower that is.
   * That happens among equal Hankel values and among those near the rounding level.
   */
  public static StateSpace stableTruncation(
      StateSpace balanced, int order, Time time, LinearAlgebra algebra) {
    for (int states = order; states > 0 && balanced.isFinite(); states--) {
      StateSpace model = balanced.truncate(states);
      double noise = 0x1p-48 * model.a().norm();
      if (model.poles(algebra).stream()
          .allMatch(pole -> (time == Time.CONTINUOUS ? -pole.re() : 1 - pole.abs()) > noise)) {
        return model;
      }
    }
    throw new NoAnswerException(
        NoAnswerException.Reason.NOT_CONVERGED,
        "no balanced truncation of order " + order + " or less is stable in double precision");
  }

  /**
   * The bound on the H∞ error of the truncation to an order: twice the sum of the values left out.
   */
  public double errorBound(int order) {
    return 2 * hankelValues.stream().skip(order).mapToDouble(Double::doubleValue).sum();
  }

  /** The error for a model whose output does not depend on its states. */
  public static BadInputException constant() {
    return new BadInputException(
        "the transfer function is constant, so there is nothing to reduce");
  }

  /** The error for a model that doubles cannot hold. */
  public static NoAnswerException outOfRange() {
    return new NoAnswerException(
        NoAnswerException.Reason.LIMIT,
        "the model's numbers leave the range of doubles; rescale its time or its gain");
  }

  private static Matrix real(MatrixValue value) {
    return value.toMatrix().realPart();
  }

  private static GramianFactors gramians(LinearSystem system, Context context) {
    try {
      return context.solve(new GramianProblem(system));
    } catch (NoAnswerException e) {
      if (e.reason() == NoAnswerException.Reason.NO_SOLUTION) {
        throw new BadInputException("cannot reduce this model: " + e.getMessage(), e);
      }
      throw e;
    }
  }
}
