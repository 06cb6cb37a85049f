package dev.locus.oilfield.internal.allocation;

import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Matrix;
import dev.locus.api.oilfield.Allocation;
import dev.locus.api.oilfield.AllocationProblem;
import dev.locus.api.oilfield.Reading;
import dev.locus.api.oilfield.WellHistory;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.oilfield.internal.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Models each source on its tests, fits their interaction to the totals, and balances each period.
 */
public final class Allocator implements Solver<AllocationProblem, Allocation> {
  public static final String METHOD = "subideal";

  /** An imbalance above this share of the totals earns a warning. */
  private static final double LARGE_IMBALANCE = 0.15;

  @Override
  public Allocation solve(AllocationProblem problem, Context context) {
    Ledger ledger = new Ledger(problem);
    List<String> names = problem.sources().stream().map(WellHistory::name).toList();
    List<SourceModel> models = new ArrayList<>();
    for (int s = 0; s < ledger.sources; s++) {
      context.settings().progress().report("modelling sources", s, ledger.sources);
      double[] tests = ledger.testRates(s);
      if (Arrays.stream(tests).noneMatch(rate -> rate > 0)) {
        throw new NoAnswerException(
            NoAnswerException.Reason.NO_SOLUTION,
            names.get(s)
                + " is never tested: it needs a measured volume, or a period in which it flows"
                + " alone");
      }
      models.add(new SourceModel(problem.sources().get(s), tests, context));
    }
    List<double[]> rates = models.stream().map(model -> model.rates).toList();
    int[] shared =
        IntStream.range(0, ledger.periods)
            .filter(i -> ledger.hasTotal(i) && ledger.unknown(i).count() > 1)
            .toArray();
    double[] excess = excess(ledger, shared, i -> ledger.volumes(i, rates));
    Interaction interaction =
        Interaction.fit(
            names,
            Arrays.stream(shared).mapToObj(i -> ledger.volumes(i, rates)).toList(),
            excess,
            context);
    IntFunction<double[]> estimates = i -> interaction.apply(ledger.volumes(i, rates));
    List<double[]> volumes = balanced(ledger, estimates);
    List<Allocation.Share> shares =
        IntStream.range(0, ledger.sources)
            .mapToObj(
                s ->
                    new Allocation.Share(
                        names.get(s),
                        volumes.stream().map(period -> period[s]).toList(),
                        models.get(s).tests(),
                        models.get(s).testError))
            .toList();
    double imbalance = Statistics.rms(excess(ledger, shared, estimates));
    List<Allocation.Score> scores =
        problem.truth().map(truth -> scores(problem, ledger, volumes, truth)).orElse(List.of());
    List<String> warnings =
        warnings(
            problem,
            ledger,
            shares,
            imbalance / Statistics.rms(Arrays.stream(shared).mapToDouble(ledger::total).toArray()));
    scores.stream()
        .filter(score -> score.rmse() * (1 + 1e-9) < scores.get(0).rmse())
        .forEach(
            score ->
                warnings.add("This allocation loses to " + score.name() + " against the truth."));
    return new Allocation(
        METHOD,
        warnings,
        shares,
        interaction.polynomial(),
        Statistics.rms(excess),
        imbalance,
        scores);
  }

  private static double[] excess(Ledger ledger, int[] periods, IntFunction<double[]> estimates) {
    return Arrays.stream(periods)
        .mapToDouble(i -> ledger.total(i) - Arrays.stream(estimates.apply(i)).sum())
        .toArray();
  }

  private static List<double[]> balanced(Ledger ledger, IntFunction<double[]> estimates) {
    return IntStream.range(0, ledger.periods)
        .mapToObj(i -> ledger.balance(i, estimates.apply(i)))
        .toList();
  }

  /** The baselines get the same tests, hours and totals. */
  private static List<Allocation.Score> scores(
      AllocationProblem problem, Ledger ledger, List<double[]> volumes, Matrix truth) {
    double[] days =
        problem.sources().get(0).readings().stream().mapToDouble(Reading::day).toArray();
    List<double[]> tests = IntStream.range(0, ledger.sources).mapToObj(ledger::testRates).toList();
    List<double[]> held = tests.stream().map(Series::held).toList();
    List<double[]> joined = tests.stream().map(rates -> Series.interpolated(days, rates)).toList();
    return Stream.of(
            score(METHOD, ledger, volumes, truth),
            score(
                "pro-rata-last-test",
                ledger,
                balanced(ledger, i -> ledger.volumes(i, held)),
                truth),
            score(
                "pro-rata-interpolated",
                ledger,
                balanced(ledger, i -> ledger.volumes(i, joined)),
                truth))
        .filter(score -> !Double.isNaN(score.rmse()))
        .toList();
  }

  private static Allocation.Score score(
      String name, Ledger ledger, List<double[]> volumes, Matrix truth) {
    double squares = 0;
    double absolute = 0;
    double volume = 0;
    int count = 0;
    for (int i = 0; i < ledger.periods; i++) {
      for (int source : ledger.unknown(i).toArray()) {
        double error = volumes.get(i)[source] - truth.re(i, source);
        if (Double.isFinite(error)) {
          squares += error * error;
          absolute += Math.abs(error);
          volume += truth.re(i, source);
          count++;
        }
      }
    }
    return new Allocation.Score(name, Math.sqrt(squares / count), absolute / volume);
  }

  private static List<String> warnings(
      AllocationProblem problem, Ledger ledger, List<Allocation.Share> shares, double imbalance) {
    List<String> warnings =
        problem.sources().stream()
            .flatMap(source -> source.notes().stream())
            .distinct()
            .collect(Collectors.toCollection(ArrayList::new));
    long missing = IntStream.range(0, ledger.periods).filter(i -> !ledger.hasTotal(i)).count();
    double[] orphans =
        IntStream.range(0, ledger.periods)
            .filter(i -> ledger.hasTotal(i) && ledger.open(i).count() == 0)
            .mapToDouble(ledger::total)
            .filter(total -> total > 0)
            .toArray();
    if (missing > 0) {
      warnings.add(
          "Left "
              + Numerals.count(missing, "period")
              + " unallocated, where the total is missing or negative.");
    }
    if (orphans.length > 0) {
      warnings.add(
          "Left "
              + Numerals.rounded(Arrays.stream(orphans).sum(), 4)
              + " unallocated in "
              + Numerals.count(orphans.length, "period")
              + " with a total but no open source.");
    }
    shares.stream()
        .filter(share -> share.tests() < 3)
        .forEach(
            share ->
                warnings.add(
                    share.name()
                        + " has only "
                        + Numerals.count(share.tests(), "test")
                        + ", so its share is rough."));
    if (ledger.sources > Interaction.MAX_SOURCES) {
      warnings.add(
          "No interaction is fitted among more than " + Interaction.MAX_SOURCES + " sources.");
    }
    if (imbalance > LARGE_IMBALANCE) {
      warnings.add(
          "The models miss the totals by "
              + Math.round(100 * imbalance)
              + "% before balancing; check the meters and units, or test more often.");
    }
    return warnings;
  }
}
