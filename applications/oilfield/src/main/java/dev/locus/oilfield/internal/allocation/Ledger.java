package dev.locus.oilfield.internal.allocation;

import dev.locus.api.oilfield.AllocationProblem;
import dev.locus.api.oilfield.Reading;
import dev.locus.oilfield.internal.Statistics;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What is known of each period: the total, who was open, and who was measured. */
final class Ledger {
  /** A shorter flow says too little about the rate to serve as a test. */
  private static final double MIN_TEST_HOURS = 12;

  final int periods;
  final int sources;
  private final AllocationProblem problem;

  /**
   * By period and source; NaN where unknown. A source that flows alone is measured by the total.
   */
  private final double[][] measured;

  Ledger(AllocationProblem problem) {
    this.problem = problem;
    periods = problem.totals().size();
    sources = problem.sources().size();
    measured = new double[periods][sources];
    for (int i = 0; i < periods; i++) {
      boolean alone = open(i).count() == 1 && hasTotal(i);
      for (int s = 0; s < sources; s++) {
        double volume = reading(i, s).volume();
        measured[i][s] =
            uptime(i, s) == 0
                ? 0
                : volume >= 0 && Double.isFinite(volume) ? volume : alone ? total(i) : Double.NaN;
      }
    }
  }

  double total(int period) {
    return problem.totals().get(period);
  }

  boolean hasTotal(int period) {
    return total(period) >= 0 && Double.isFinite(total(period));
  }

  /** The time on stream, in days. */
  double uptime(int period, int source) {
    return reading(period, source).hours() / 24;
  }

  IntStream open(int period) {
    return IntStream.range(0, sources).filter(source -> uptime(period, source) > 0);
  }

  /** The sources that are open and not measured. */
  IntStream unknown(int period) {
    return IntStream.range(0, sources).filter(source -> Double.isNaN(measured[period][source]));
  }

  /** A source's daily rate in each period that tests it, and NaN in the others. */
  double[] testRates(int source) {
    double longest =
        IntStream.range(0, periods)
            .filter(i -> measured[i][source] > 0)
            .mapToDouble(i -> uptime(i, source))
            .max()
            .orElse(0);
    double least = Math.min(MIN_TEST_HOURS / 24, longest / 2);
    return Statistics.tabulate(
        periods,
        i ->
            measured[i][source] > 0 && uptime(i, source) >= least
                ? measured[i][source] / uptime(i, source)
                : Double.NaN);
  }

  /** A period's volumes, given each source's daily rate in every period. */
  double[] volumes(int period, List<double[]> rates) {
    return Statistics.tabulate(
        sources, source -> uptime(period, source) * rates.get(source)[period]);
  }

  /**
   * Volumes that add up to the total. Measured sources keep theirs and the others share the rest in
   * proportion to their estimates; if there is no rest or no other, the measured ones are scaled.
   */
  double[] balance(int period, double[] estimates) {
    if (!hasTotal(period)) {
      return Statistics.tabulate(sources, source -> Double.NaN);
    }
    double[] volumes =
        Arrays.stream(measured[period]).map(volume -> Double.isNaN(volume) ? 0 : volume).toArray();
    double rest = total(period) - Arrays.stream(volumes).sum();
    if (rest > 0 && unknown(period).count() > 0) {
      share(rest, unknown(period).toArray(), estimates, volumes);
    } else {
      share(total(period), open(period).toArray(), volumes.clone(), volumes);
    }
    return volumes;
  }

  private static void share(double amount, int[] among, double[] keys, double[] volumes) {
    double sum = Arrays.stream(among).mapToDouble(source -> keys[source]).sum();
    for (int source : among) {
      volumes[source] = amount * (sum > 0 ? keys[source] / sum : 1.0 / among.length);
    }
  }

  private Reading reading(int period, int source) {
    return problem.sources().get(source).readings().get(period);
  }
}
