package dev.locus.workbench.internal.report;

import dev.locus.api.internal.Numerals;
import dev.locus.api.oilfield.Allocation;
import dev.locus.api.oilfield.AllocationProblem;
import dev.locus.api.oilfield.Reading;
import dev.locus.api.oilfield.WellHistory;
import java.util.List;
import java.util.stream.IntStream;

/** Shows an allocation: the sources stacked under the total, and each one against its tests. */
public final class AllocationReport {
  private static final int MAX_CHARTS = 24;

  private AllocationReport() {}

  /** The shares, the interaction and any scores, for a terminal. */
  public static String summary(AllocationProblem problem, Allocation result) {
    return shares(problem, result).toText()
        + "\n"
        + interaction(result)
        + (result.scores().isEmpty() ? "" : "\n\n" + scores(result).toText());
  }

  public static Page of(String source, AllocationProblem problem, Allocation result) {
    WellHistory first = problem.sources().get(0);
    double[] days = first.readings().stream().mapToDouble(Reading::day).toArray();
    Chart stack =
        new Chart("The total, split", ProductionReport.timeAxis(first), Axis.linear("volume"));
    result.shares().forEach(share -> stack.area(share.name(), days, array(share.volumes())));
    Page page = new Page("Allocation of " + source).warnings(result.warnings());
    shares(problem, result).addTo(page);
    page.preformatted(interaction(result)).chart(stack);
    if (!result.scores().isEmpty()) {
      scores(result).addTo(page);
    }
    for (int s = 0; s < Math.min(MAX_CHARTS, result.shares().size()); s++) {
      int column = s;
      List<Reading> readings = problem.sources().get(s).readings();
      Chart chart =
          new Chart(
                  result.shares().get(s).name(),
                  ProductionReport.timeAxis(first),
                  Axis.linear("volume"))
              .height(280)
              .line("allocated", days, array(result.shares().get(s).volumes()));
      chart.scatter(
          "measured",
          days,
          IntStream.range(0, days.length)
              .mapToDouble(
                  i ->
                      isAlone(problem, column, i)
                          ? problem.totals().get(i)
                          : readings.get(i).volume())
              .toArray());
      problem
          .truth()
          .filter(truth -> !result.scores().isEmpty())
          .ifPresent(
              truth -> chart.dashedLine("truth", days, truth.selectColumns(column).realEntries()));
      page.chart(chart);
    }
    return page;
  }

  private static boolean isAlone(AllocationProblem problem, int source, int period) {
    return IntStream.range(0, problem.sources().size())
        .allMatch(
            s -> (problem.sources().get(s).readings().get(period).hours() > 0) == (s == source));
  }

  private static Listing shares(AllocationProblem problem, Allocation result) {
    double total = result.shares().stream().mapToDouble(Allocation.Share::total).sum();
    return new Listing(
        List.of("source", "volume", "share", "tests", "test error", "inputs"),
        IntStream.range(0, result.shares().size())
            .mapToObj(
                s -> {
                  Allocation.Share share = result.shares().get(s);
                  return List.of(
                      share.name(),
                      Numerals.rounded(share.total(), 7),
                      percent(share.total() / total),
                      String.valueOf(share.tests()),
                      percent(share.testError()),
                      String.join(", ", problem.sources().get(s).inputs()));
                })
            .toList());
  }

  private static String interaction(Allocation result) {
    if (Double.isNaN(result.imbalance())) {
      return "No period has several unmeasured sources, so measurements decide the split.";
    }
    boolean none = result.interaction().terms().isEmpty();
    return (none
            ? "The totals show no interaction."
            : "Interaction, in each source's volume alone: "
                + result.interaction().map(c -> c.toString(4)))
        + "\nRMS imbalance, shared in proportion: "
        + Numerals.rounded(result.imbalance(), 3)
        + (none
            ? ""
            : " (" + Numerals.rounded(result.imbalanceAlone(), 3) + " without the interaction)");
  }

  private static Listing scores(Allocation result) {
    return new Listing(
        List.of("against the truth", "RMSE", "misallocated"),
        result.scores().stream()
            .map(
                score ->
                    List.of(
                        score.name(),
                        Numerals.rounded(score.rmse(), 4),
                        percent(score.misallocated())))
            .toList());
  }

  private static String percent(double share) {
    return Double.isFinite(share) ? Listing.fixed(100 * share, 1) + "%" : "-";
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }
}
