package dev.locus.api.oilfield;

import dev.locus.api.BadInputException;
import dev.locus.api.fit.FitOptions;
import dev.locus.api.internal.Numerals;
import dev.locus.api.internal.Require;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * What to ask of a production model. Immutable: each {@code with} method returns a changed copy.
 * What is left open of the {@link ModelForm} is chosen on the training rows.
 */
public final class ProductionOptions {
  private double holdout = 0.2;
  private OptionalDouble split = OptionalDouble.empty();
  private double minHours = 20;
  private boolean keepOutliers;
  private List<String> zeroAllowed = List.of();
  private int smoothing = 1;
  private Optional<ModelForm.Transform> rateTransform = Optional.empty();
  private Optional<ModelForm.Transform> inputTransform = Optional.empty();
  private Optional<ModelForm.Trend> trend = Optional.empty();
  private OptionalDouble halfLife = OptionalDouble.empty();
  private int maxDegree = 2;
  private OptionalDouble eps = OptionalDouble.empty();
  private OptionalDouble recalibration = OptionalDouble.empty();

  private ProductionOptions() {}

  public static ProductionOptions defaults() {
    return new ProductionOptions();
  }

  /** Tests on this share of the usable rows, the last ones; by default 0.2. */
  public ProductionOptions withHoldout(double share) {
    double checked = FitOptions.defaults().withHoldout(share).holdout();
    return with(copy -> copy.holdout = checked);
  }

  /** Tests on the rows from this {@link Reading#day day} on, instead of on a share. */
  public ProductionOptions withSplit(double day) {
    return with(copy -> copy.split = OptionalDouble.of(day));
  }

  /** Drops rows with fewer hours on stream; by default 20. */
  public ProductionOptions withMinHours(double hours) {
    return with(copy -> copy.minHours = Require.notNegative("the least hours", hours));
  }

  /** Whether to train on spikes as well; by default they are left out. */
  public ProductionOptions withKeepOutliers(boolean value) {
    return with(copy -> copy.keepOutliers = value);
  }

  /** Names the inputs for which zero or less is a reading, and not a dead gauge. */
  public ProductionOptions withZeroAllowed(List<String> inputs) {
    return with(copy -> copy.zeroAllowed = List.copyOf(inputs));
  }

  /** Averages inputs and training rates over this many rows, up to the current one. */
  public ProductionOptions withSmoothing(int rows) {
    return with(copy -> copy.smoothing = Require.atLeast("the smoothing window", 1, rows));
  }

  public ProductionOptions withRateTransform(ModelForm.Transform value) {
    return with(copy -> copy.rateTransform = Optional.of(value));
  }

  public ProductionOptions withInputTransform(ModelForm.Transform value) {
    return with(copy -> copy.inputTransform = Optional.of(value));
  }

  public ProductionOptions withTrend(ModelForm.Trend value) {
    return with(copy -> copy.trend = Optional.of(value));
  }

  /** Sets the {@link ModelForm#halfLife half-life} in days; infinity weights all rows alike. */
  public ProductionOptions withHalfLife(double days) {
    return with(copy -> copy.halfLife = OptionalDouble.of(positive("the half-life", days)));
  }

  /** Tries the degrees up to this one; by default 2. */
  public ProductionOptions withMaxDegree(int value) {
    return with(copy -> copy.maxDegree = Require.atLeast("the degree limit", 1, value));
  }

  /** Sets ABM's threshold, as a root mean square over the rows of standardised inputs. */
  public ProductionOptions withEps(double value) {
    return with(copy -> copy.eps = OptionalDouble.of(Require.notNegative("eps", value)));
  }

  /**
   * Refits the model and both baselines on all earlier rows, every so many days of the test period.
   */
  public ProductionOptions withRecalibration(double days) {
    return with(
        copy ->
            copy.recalibration =
                OptionalDouble.of(positive("the time between recalibrations", days)));
  }

  public double holdout() {
    return holdout;
  }

  public OptionalDouble split() {
    return split;
  }

  public double minHours() {
    return minHours;
  }

  public boolean keepOutliers() {
    return keepOutliers;
  }

  public List<String> zeroAllowed() {
    return zeroAllowed;
  }

  public int smoothing() {
    return smoothing;
  }

  public Optional<ModelForm.Transform> rateTransform() {
    return rateTransform;
  }

  public Optional<ModelForm.Transform> inputTransform() {
    return inputTransform;
  }

  public Optional<ModelForm.Trend> trend() {
    return trend;
  }

  public OptionalDouble halfLife() {
    return halfLife;
  }

  public int maxDegree() {
    return maxDegree;
  }

  public OptionalDouble eps() {
    return eps;
  }

  public OptionalDouble recalibration() {
    return recalibration;
  }

  private static double positive(String name, double days) {
    if (!(days > 0)) {
      throw new BadInputException(
          name + " must be a positive number of days, not " + Numerals.exact(days));
    }
    return days;
  }

  private ProductionOptions with(Consumer<ProductionOptions> change) {
    ProductionOptions copy = new ProductionOptions();
    copy.holdout = holdout;
    copy.split = split;
    copy.minHours = minHours;
    copy.keepOutliers = keepOutliers;
    copy.zeroAllowed = zeroAllowed;
    copy.smoothing = smoothing;
    copy.rateTransform = rateTransform;
    copy.inputTransform = inputTransform;
    copy.trend = trend;
    copy.halfLife = halfLife;
    copy.maxDegree = maxDegree;
    copy.eps = eps;
    copy.recalibration = recalibration;
    change.accept(copy);
    return copy;
  }
}
