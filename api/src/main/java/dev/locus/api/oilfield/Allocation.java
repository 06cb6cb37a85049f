package dev.locus.api.oilfield;

import dev.locus.api.Result;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Polynomial;
import java.util.List;

/**
 * A commingled total, split among its sources.
 *
 * @param method the solver that ran
 * @param warnings what could not be allocated, and what was assumed in reading
 * @param shares one for each source, in the problem's order
 * @param interaction what the sources produce together less what each would alone, in the latter;
 *     zero if the totals show none
 * @param imbalanceAlone the root mean square of total less estimates, where several sources are
 *     open and unmeasured
 * @param imbalance the same after the interaction; this much was shared out in proportion
 * @param scores if truth was given: this allocation's, then those of {@code pro-rata-last-test} and
 *     {@code pro-rata-interpolated}
 */
public record Allocation(
    String method,
    List<String> warnings,
    List<Share> shares,
    Polynomial<Complex> interaction,
    double imbalanceAlone,
    double imbalance,
    List<Score> scores)
    implements Result {
  /**
   * One source's part.
   *
   * @param name the source
   * @param volumes one for each period: never negative, 0 while the source is closed, and NaN where
   *     the total is missing
   * @param tests the number of periods that its model was fitted on
   * @param testError the relative root mean square error of that model on a test that it has not
   *     seen; NaN with fewer than three tests
   */
  public record Share(String name, List<Double> volumes, int tests, double testError) {
    public Share {
      volumes = List.copyOf(volumes);
    }

    /** The sum over all allocated periods. */
    public double total() {
      return volumes.stream().mapToDouble(volume -> volume).filter(Double::isFinite).sum();
    }
  }

  /**
   * Errors against the truth, where a source was open and not measured.
   *
   * @param name the way of allocating
   * @param rmse the root mean square error of a volume
   * @param misallocated the sum of the absolute errors, as a share of the true volume
   */
  public record Score(String name, double rmse, double misallocated) {}

  public Allocation {
    warnings = List.copyOf(warnings);
    shares = List.copyOf(shares);
    scores = List.copyOf(scores);
  }
}
