package dev.locus.api.fit;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.internal.Require;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.Scaling;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * What to ask of a fit. Immutable: each {@code with} method returns a changed copy. What is left
 * open is chosen on validation rows.
 */
public final class FitOptions {
  private OptionalDouble eps = OptionalDouble.empty();
  private OptionalDouble tau = OptionalDouble.empty();
  private OptionalInt maxDegree = OptionalInt.empty();
  private int maxTerms = 2000;
  private double holdout;
  private boolean timeOrdered;
  private Optional<Scaling> scaling = Optional.empty();
  private Optional<String> weights = Optional.empty();
  private List<Polynomial<Complex>> subideal = List.of();

  private FitOptions() {}

  public static FitOptions defaults() {
    return new FitOptions();
  }

  /**
   * Sets the threshold below which a term counts as dependent on the earlier ones. It applies to
   * unscaled numbers unless a scaling is set.
   */
  public FitOptions withEps(double value) {
    return with(copy -> copy.eps = OptionalDouble.of(Require.notNegative("eps", value)));
  }

  /**
   * Asks for the simplest model whose errors on the training rows have at most this Euclidean norm,
   * in the target's units.
   */
  public FitOptions withTau(double value) {
    return with(copy -> copy.tau = OptionalDouble.of(Require.notNegative("tau", value)));
  }

  public FitOptions withMaxDegree(int value) {
    return with(
        copy -> copy.maxDegree = OptionalInt.of(Require.atLeast("the degree limit", 1, value)));
  }

  /** Refuses to go on when order ideal and border have more terms than this; by default 2000. */
  public FitOptions withMaxTerms(int value) {
    return with(copy -> copy.maxTerms = Require.atLeast("the term limit", 1, value));
  }

  /**
   * Keeps this share of the rows, the last ones, out of all fitting and choosing, and reports the
   * error on them.
   */
  public FitOptions withHoldout(double share) {
    if (!(share >= 0 && share < 1)) {
      throw new BadInputException(
          "the holdout must be a share from 0 to below 1, such as 0.2, not "
              + Numerals.exact(share));
    }
    return with(copy -> copy.holdout = share);
  }

  /**
   * Whether the rows are in order of time, so that validation predicts later rows from earlier ones
   * only.
   */
  public FitOptions withTimeOrdered(boolean value) {
    return with(copy -> copy.timeOrdered = value);
  }

  public FitOptions withScaling(Scaling value) {
    return with(copy -> copy.scaling = Optional.of(value));
  }

  /** Weights each row's squared error by this column, which is then no input. */
  public FitOptions withWeights(String column) {
    return with(copy -> copy.weights = Optional.of(column));
  }

  /**
   * Allows only models in the ideal of these polynomials (Algorithm 26), whose variables are names
   * of inputs.
   */
  public FitOptions withSubideal(List<Polynomial<Complex>> generators) {
    return with(copy -> copy.subideal = List.copyOf(generators));
  }

  public OptionalDouble eps() {
    return eps;
  }

  public OptionalDouble tau() {
    return tau;
  }

  public OptionalInt maxDegree() {
    return maxDegree;
  }

  public int maxTerms() {
    return maxTerms;
  }

  public double holdout() {
    return holdout;
  }

  public boolean timeOrdered() {
    return timeOrdered;
  }

  public Optional<Scaling> scaling() {
    return scaling;
  }

  public Optional<String> weights() {
    return weights;
  }

  public List<Polynomial<Complex>> subideal() {
    return subideal;
  }

  private FitOptions with(Consumer<FitOptions> change) {
    FitOptions copy = new FitOptions();
    copy.eps = eps;
    copy.tau = tau;
    copy.maxDegree = maxDegree;
    copy.maxTerms = maxTerms;
    copy.holdout = holdout;
    copy.timeOrdered = timeOrdered;
    copy.scaling = scaling;
    copy.weights = weights;
    copy.subideal = subideal;
    change.accept(copy);
    return copy;
  }
}
