package dev.locus.api.oilfield;

import dev.locus.api.Result;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A model of flat layers, with the wavefronts behind it.
 *
 * @param method the solver that ran
 * @param warnings what was assumed in reading, and what limits the answer
 * @param arrivals all wavefronts, rejected ones too, from the top down
 * @param layers from the top down, one for each primary
 * @param frequency the dominant frequency in Hz, if traces were analysed
 */
public record Velocities(
    String method,
    List<String> warnings,
    List<Arrival> arrivals,
    List<Layer> layers,
    OptionalDouble frequency)
    implements Result {
  public Velocities {
    warnings = List.copyOf(warnings);
    arrivals = List.copyOf(arrivals);
    layers = List.copyOf(layers);
  }

  /** The primaries and likely multiples. */
  public List<Arrival> events() {
    return arrivals.stream().filter(Arrival::isReflection).toList();
  }
}
