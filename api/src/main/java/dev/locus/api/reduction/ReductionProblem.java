package dev.locus.api.reduction;

import dev.locus.api.Problem;
import dev.locus.api.systems.LinearSystem;

/**
 * Asks for the stable model of lower order that is nearest to a stable one in the H2 norm. The
 * methods are {@code auto}, {@code global}, {@code matrix}, {@code balanced} and {@code irka}.
 *
 * @param system real, in continuous or discrete time
 * @param options the order wanted, and limits
 */
public record ReductionProblem(LinearSystem system, ReductionOptions options)
    implements Problem<Reduction> {

  @Override
  public String kind() {
    return "reduce";
  }

  @Override
  public String defaultMethod() {
    return "auto";
  }

  @Override
  public Class<Reduction> resultType() {
    return Reduction.class;
  }
}
