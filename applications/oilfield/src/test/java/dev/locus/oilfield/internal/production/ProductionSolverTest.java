package dev.locus.oilfield.internal.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.Locus;
import dev.locus.api.math.Monomial;
import dev.locus.api.oilfield.ModelForm;
import dev.locus.api.oilfield.Production;
import dev.locus.api.oilfield.ProductionOptions;
import dev.locus.api.oilfield.ProductionProblem;
import dev.locus.api.oilfield.Reading;
import dev.locus.api.oilfield.WellHistory;
import dev.locus.formats.HistoryOptions;
import dev.locus.formats.ProductionFiles;
import dev.locus.oilfield.internal.Statistics;
import dev.locus.testkit.SharedData;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProductionSolverTest {
  private static final Locus LOCUS = Locus.withDefaults();
  private static final ProductionOptions DEFAULTS = ProductionOptions.defaults();

  /** The rate from day, choke and pressure. */
  private interface Law {
    double rate(int day, double choke, double pressure);
  }

  private static final Law DECLINE =
      (day, choke, pressure) -> 3 * choke * Math.sqrt(pressure) * Math.exp(-day / 150.0);

  /** 200 days; the third gauge reads the pressure less 28. */
  private static List<Reading> readings(Law law, double noise) {
    Random random = new Random(1);
    List<Reading> rows = new ArrayList<>();
    for (int day = 0; day < 200; day++) {
      double choke = 50 + 20 * Math.sin(day / 5.0);
      double pressure = 60 + 10 * Math.cos(day / 3.0) + random.nextGaussian();
      rows.add(
          new Reading(
              day,
              law.rate(day, choke, pressure) * (1 + noise * random.nextGaussian()),
              24,
              List.of(choke, pressure, pressure - 28),
              Optional.empty()));
    }
    return rows;
  }

  private static Production solve(List<Reading> rows, ProductionOptions options) {
    return LOCUS.solve(
        new ProductionProblem(
            new WellHistory("A", "oil", List.of("choke", "whp", "dp"), rows, false, List.of()),
            options));
  }

  private static double testRmse(Production result, int forecast) {
    return result.forecasts().get(forecast).testRmse().orElseThrow();
  }

  private static Reading with(Reading row, double volume, double hours, List<Double> inputs) {
    return new Reading(row.day(), volume, hours, inputs, Optional.empty());
  }

  @Test
  void findsTheDeclineAndTheRedundantSensor() {
    Production result = solve(readings(DECLINE, 0.01), DEFAULTS);
    assertThat(result.model().polynomial().coefficient(Monomial.of(0, 0, 0, 1)).orElseThrow().re())
        .isCloseTo(-1 / 150.0, within(1e-4));
    assertThat(testRmse(result, 0)).isLessThan(6);
    assertThat(result.redundant())
        .singleElement()
        .satisfies(
            sensor -> assertThat(sensor.model().predict(50, 60)).isCloseTo(32, within(1e-6)));
  }

  @Test
  void leavesTheUsualFormForAClearlyBetterOne() {
    Production result =
        solve(
            readings((day, choke, pressure) -> 900 + (choke - 50) * (pressure - 40), 0), DEFAULTS);
    assertThat(List.of(result.form().rate(), result.form().degree()))
        .containsExactly(ModelForm.Transform.NONE, 2);
    assertThat(testRmse(result, 0)).isLessThan(1e-6);
  }

  @Test
  void listsWhatItDrops() {
    List<Reading> rows = readings(DECLINE, 0.01);
    rows.set(10, with(rows.get(10), 0, 0, rows.get(10).inputs()));
    rows.set(11, with(rows.get(11), 100, 5, rows.get(11).inputs()));
    rows.set(20, with(rows.get(20), 900, 24, List.of(50.0, 0.0, 30.0)));
    rows.set(30, with(rows.get(30), 900, 24, List.of(Double.NaN, 60.0, 30.0)));
    rows.set(40, with(rows.get(40), 9000, 24, rows.get(40).inputs()));
    IntStream.range(60, 80)
        .forEach(
            i ->
                rows.set(
                    i,
                    with(
                        rows.get(i),
                        rows.get(i).volume(),
                        24,
                        List.of(rows.get(i).inputs().get(0), 61.25, rows.get(i).inputs().get(2)))));
    rows.add(rows.get(50));
    assertThat(solve(rows, DEFAULTS).droppedByReason())
        .isEqualTo(
            Map.of(
                "shut in",
                1L,
                "under 20 hours on stream",
                1L,
                "dead gauge whp",
                1L,
                "gap in choke",
                1L,
                "outlier, not trained on",
                1L,
                "frozen gauge whp",
                19L,
                "repeated date",
                1L));
  }

  @Test
  void neverSeesTheTestRatesAndSaysWhenItLoses() {
    Law steadyLater =
        (day, choke, pressure) -> day < 159 ? DECLINE.rate(day, choke, pressure) : 500;
    Law wildLater =
        (day, choke, pressure) ->
            day < 160 ? steadyLater.rate(day, choke, pressure) : 1 + day % 7 * 900;
    for (ProductionOptions options :
        List.of(DEFAULTS, DEFAULTS.withTrend(ModelForm.Trend.CUMULATIVE).withSmoothing(3))) {
      Production steady = solve(readings(steadyLater, 0), options);
      assertThat(steady.forecasts().stream().map(Production.Forecast::rates).toList())
          .isEqualTo(
              solve(readings(wildLater, 0), options).forecasts().stream()
                  .map(Production.Forecast::rates)
                  .toList());
      assertThat(steady.warnings())
          .anyMatch(warning -> warning.contains("loses to the last-value baseline"));
    }
  }

  @Test
  void recalibratesTheBaselinesToo() {
    List<Reading> rows =
        readings(
            (day, choke, pressure) -> DECLINE.rate(day, choke, pressure) * (day < 160 ? 1 : 1.5),
            0.01);
    Production rolling = solve(rows, DEFAULTS.withRecalibration(10));
    assertThat(rolling.forecasts().get(3).rates().subList(170, 180))
        .containsOnly(rows.get(169).rate());
    assertThat(testRmse(rolling, 0)).isLessThan(0.7 * testRmse(solve(rows, DEFAULTS), 0));
  }

  /**
   * The baselines are scikit-learn's on the same rows: linear, last value, and the best of five.
   */
  @Test
  void beatsTheBaselinesOnVolve() {
    Map<String, List<Integer>> baselines =
        Map.of(
            "F-11",
            List.of(551, 401, 308),
            "F-12",
            List.of(781, 358, 358),
            "F-14",
            List.of(600, 110, 110));
    Path workbook = SharedData.file("tables/Volve production data.xlsx");
    int wins = 0;
    for (Map.Entry<String, List<Integer>> well : baselines.entrySet()) {
      Production result =
          LOCUS.solve(
              new ProductionProblem(
                  ProductionFiles.readHistory(
                      workbook, HistoryOptions.defaults().withWells(List.of(well.getKey()))),
                  DEFAULTS));
      assertThat(new double[] {testRmse(result, 2), testRmse(result, 3)})
          .containsExactly(Statistics.tabulate(2, well.getValue()::get), within(0.51));
      assertThat(testRmse(result, 0)).isLessThan(testRmse(result, 2));
      wins += testRmse(result, 0) < well.getValue().get(2) ? 1 : 0;
    }
    assertThat(wins).isPositive();
  }
}
