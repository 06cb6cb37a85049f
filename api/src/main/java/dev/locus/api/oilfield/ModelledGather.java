package dev.locus.api.oilfield;

import dev.locus.api.Result;
import java.util.List;

/**
 * A synthetic gather.
 *
 * @param method the solver that ran
 * @param warnings which reflections the record misses
 * @param gather the traces
 * @param t0 each primary's time at offset zero, in seconds
 * @param rmsVelocities each primary's root mean square velocity, in m/s
 */
public record ModelledGather(
    String method,
    List<String> warnings,
    Gather gather,
    List<Double> t0,
    List<Double> rmsVelocities)
    implements Result {
  public ModelledGather {
    warnings = List.copyOf(warnings);
    t0 = List.copyOf(t0);
    rmsVelocities = List.copyOf(rmsVelocities);
  }
}
