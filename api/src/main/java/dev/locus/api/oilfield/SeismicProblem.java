package dev.locus.api.oilfield;

import dev.locus.api.BadInputException;
import dev.locus.api.Problem;
import java.util.List;
import java.util.Optional;

/**
 * Which flat layers explain a gather, or wavefronts picked on one (Limbeck, Algorithm 36)?
 *
 * @param gather the traces, if the wavefronts are still to be found
 * @param wavefronts otherwise the picks of each wavefront
 * @param options bounds on the velocities
 */
public record SeismicProblem(
    Optional<Gather> gather, List<List<Pick>> wavefronts, SeismicOptions options)
    implements Problem<Velocities> {
  public SeismicProblem {
    wavefronts = wavefronts.stream().<List<Pick>>map(List::copyOf).toList();
    if (gather.isPresent() != wavefronts.isEmpty()) {
      throw new BadInputException("a velocity analysis needs either a gather or picks");
    }
  }

  /** The analysis of traces. */
  public static SeismicProblem of(Gather gather, SeismicOptions options) {
    return new SeismicProblem(Optional.of(gather), List.of(), options);
  }

  /** The analysis of picks, a list for each wavefront. */
  public static SeismicProblem ofPicks(List<List<Pick>> wavefronts, SeismicOptions options) {
    return new SeismicProblem(Optional.empty(), wavefronts, options);
  }

  @Override
  public String kind() {
    return "seismic";
  }

  @Override
  public String defaultMethod() {
    return "layer-stripping";
  }

  @Override
  public Class<Velocities> resultType() {
    return Velocities.class;
  }
}
