package dev.locus.api.oilfield;

import dev.locus.api.BadInputException;
import dev.locus.api.Problem;
import dev.locus.api.internal.Numerals;
import dev.locus.api.internal.Require;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What would receivers record over flat layers? Rays follow Snell's law and carry a Ricker wavelet.
 *
 * @param layers from the top down
 * @param halfSpace the velocity below the last layer, in m/s
 * @param offsets of the receivers, in metres
 * @param interval the time between samples, in seconds
 * @param duration the length of the record, in seconds
 * @param frequency the wavelet's peak frequency, in Hz
 * @param noise the standard deviation of white noise, as a share of the weakest primary's peak
 * @param directWave whether to add the direct wave
 * @param multiples whether to add each primary's first multiple in the top layer
 */
public record GatherProblem(
    List<Layer> layers,
    double halfSpace,
    List<Double> offsets,
    double interval,
    double duration,
    double frequency,
    double noise,
    boolean directWave,
    boolean multiples)
    implements Problem<ModelledGather> {
  public GatherProblem {
    layers = List.copyOf(layers);
    offsets = List.copyOf(offsets);
    if (layers.isEmpty() || offsets.isEmpty()) {
      throw new BadInputException("a model needs at least one layer and one offset");
    }
    if (!DoubleStream.of(halfSpace, interval, duration, frequency)
        .allMatch(v -> v > 0 && Double.isFinite(v))) {
      throw new BadInputException("halfSpace, interval, duration and frequency must be positive");
    }
    if (frequency * interval > 0.25) {
      throw new BadInputException(
          "a wavelet of "
              + Numerals.exact(frequency)
              + " Hz needs an interval of at most "
              + Numerals.rounded(0.25 / frequency, 3)
              + " s");
    }
    Require.notNegative("the noise", noise);
  }

  @Override
  public String kind() {
    return "gather";
  }

  @Override
  public String defaultMethod() {
    return "rays";
  }

  @Override
  public Class<ModelledGather> resultType() {
    return ModelledGather.class;
  }
}
