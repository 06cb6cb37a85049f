package dev.locus.oilfield.internal.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.locus.Locus;
import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.oilfield.Allocation;
import dev.locus.api.oilfield.AllocationProblem;
import dev.locus.api.oilfield.Reading;
import dev.locus.api.oilfield.WellHistory;
import dev.locus.formats.HistoryOptions;
import dev.locus.formats.ProductionFiles;
import dev.locus.oilfield.internal.Statistics;
import dev.locus.testkit.SharedData;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AllocatorTest {
  private static final Locus LOCUS = Locus.withDefaults();
  private static final int DAYS = 240;

  /**
   * Two depleting zones behind valves, which share a tubing whose back pressure is proportional to
   * the total.
   */
  private static AllocationProblem twoZones(double friction, long seed, boolean tested) {
    Random random = new Random(seed);
    List<List<Reading>> readings = List.of(new ArrayList<>(), new ArrayList<>());
    List<Double> totals = new ArrayList<>();
    double[][] truth = new double[DAYS][];
    for (int t = 0; t < DAYS; t++) {
      int day = t;
      double[] valves =
          Statistics.tabulate(
              2, zone -> tested && day % 40 / 3 == zone ? 0 : random.nextDouble(0.3, 1));
      double[] flows = {14 * Math.pow(valves[0], 0.7), 9 * Math.pow(valves[1], 0.7)};
      double[] drives = {120 - 0.07 * day, 145 - 0.15 * day};
      double total =
          (flows[0] * drives[0] + flows[1] * drives[1]) / (1 + friction * (flows[0] + flows[1]));
      truth[day] = Statistics.tabulate(2, zone -> flows[zone] * (drives[zone] - friction * total));
      totals.add(day == 100 ? Double.NaN : total * (1 + 0.01 * random.nextGaussian()));
      IntStream.range(0, 2)
          .forEach(
              zone ->
                  readings
                      .get(zone)
                      .add(
                          new Reading(
                              day,
                              Double.NaN,
                              valves[zone] > 0 ? 24 : 0,
                              List.of(valves[zone]),
                              Optional.empty())));
    }
    return new AllocationProblem(
        totals,
        IntStream.range(0, 2)
            .mapToObj(
                zone ->
                    new WellHistory(
                        "zone" + zone,
                        "oil",
                        List.of("valve"),
                        readings.get(zone),
                        false,
                        List.of()))
            .toList(),
        Optional.of(Matrix.ofRows(truth)));
  }

  @Property(tries = 5)
  void splitsTwoZonesIntoSharesThatAddUp(@ForAll long seed) {
    AllocationProblem problem = twoZones(0.04, seed, true);
    Allocation result = LOCUS.solve(problem);
    double error = 0;
    for (int day = 0; day < DAYS; day++) {
      double[] volumes = {
        result.shares().get(0).volumes().get(day), result.shares().get(1).volumes().get(day)
      };
      if (day == 100) {
        assertThat(volumes[0]).isNaN();
        continue;
      }
      assertThat(volumes[0] + volumes[1]).isCloseTo(problem.totals().get(day), within(1e-9));
      for (int zone = 0; zone < 2; zone++) {
        double truth = problem.truth().orElseThrow().re(day, zone);
        assertThat(Math.signum(volumes[zone])).isEqualTo(Math.signum(truth));
        error += Math.abs(volumes[zone] - truth) / problem.totals().get(day) / DAYS;
      }
    }
    assertThat(error).isLessThan(0.03);
    assertThat(result.interaction().terms())
        .isNotEmpty()
        .allMatch(term -> Monomial.of(1, 1).divides(term.monomial()));
    assertThat(result.scores().get(0).rmse()).isLessThan(result.scores().get(1).rmse() / 4);
  }

  @Test
  void findsNoInteractionWhereThereIsNoneAndNeverUsesTheTruth() {
    AllocationProblem problem = twoZones(0, 1, true);
    Allocation result = LOCUS.solve(problem);
    assertThat(result.interaction().terms()).isEmpty();
    assertThat(
            LOCUS
                .solve(new AllocationProblem(problem.totals(), problem.sources(), Optional.empty()))
                .shares())
        .isEqualTo(result.shares());
  }

  @Test
  void needsATestOfEachSource() {
    assertThatThrownBy(() -> LOCUS.solve(twoZones(0.04, 1, false)))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("zone0 is never tested");
  }

  @Test
  void beatsProRataOnVolve() {
    List<Allocation.Score> scores =
        LOCUS
            .solve(
                ProductionFiles.readAllocation(
                    SharedData.file("tables/Volve production data.xlsx"),
                    HistoryOptions.defaults(),
                    OptionalInt.of(30)))
            .scores();
    assertThat(scores)
        .extracting(Allocation.Score::name)
        .containsExactly("subideal", "pro-rata-last-test", "pro-rata-interpolated");
    assertThat(scores.get(0).rmse())
        .isLessThan(Math.min(scores.get(1).rmse(), scores.get(2).rmse()));
  }
}
