package dev.locus.workbench.internal.report;

import dev.locus.api.behaviours.ModelCheck;
import dev.locus.api.behaviours.ModelCheckProblem;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Verdict;
import dev.locus.api.behaviours.Window;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The page of {@code check-model}: the verdicts, and pictures of signals with one or two indices.
 */
public final class ModelCheckReport {
  private static final int MAX_PICTURES = 8;

  /** Larger windows are shown by every second, third, … point. */
  private static final int MAX_SIDE = 250;

  private static final int MAX_LENGTH = 5_000;

  private ModelCheckReport() {}

  public static Page page(ModelCheckProblem problem, ModelCheck result, String summary) {
    List<String> components = result.model().components();
    Page page =
        new Page("Difference equations against data")
            .warnings(result.warnings())
            .heading("Model")
            .preformatted(
                result.model().equations().stream()
                    .map(equation -> equation.text(components) + " = 0")
                    .collect(Collectors.joining("\n")))
            .heading("Verdicts")
            .preformatted(summary);
    int pictures =
        result.model().variables().size() > 2
            ? 0
            : Math.min(MAX_PICTURES, result.verdicts().size() * components.size());
    for (int picture = 0; picture < pictures; picture++) {
      int index = picture / components.size();
      int k = picture % components.size();
      Verdict verdict = result.verdicts().get(index);
      Observation data =
          verdict
              .extension()
              .map(Verdict.Extension::values)
              .orElse(problem.observations().get(index));
      Chart values =
          chart(
              "Observation "
                  + (index + 1)
                  + ": "
                  + components.get(k)
                  + (verdict.extension().isPresent() ? ", extended" : ""),
              data.window(),
              point -> data.value(point, k).doubleValue());
      if (data.window().dimension() == 2) {
        verdict
            .witness()
            .ifPresent(witness -> mark(values, witness.consequence().polynomials().get(k)));
      }
      Optional<Chart> changes =
          verdict
              .distance()
              .flatMap(Verdict.Distance::changes)
              .filter(matrix -> matrix.maxAbs() > 0)
              .map(
                  matrix ->
                      chart(
                          "Change to the nearest trajectory",
                          verdict.window(),
                          point -> matrix.re(point, k)));
      page.chart(Stream.concat(Stream.of(values), changes.stream()).toArray(Chart[]::new));
    }
    return page;
  }

  private static Chart chart(String title, Window window, IntToDoubleFunction value) {
    ToDoubleFunction<int[]> at =
        point ->
            window.indexOf(point) < 0 ? Double.NaN : value.applyAsDouble(window.indexOf(point));
    if (window.dimension() == 1) {
      double[] rows = samples(window, 0, MAX_LENGTH);
      return new Chart(title, Axis.linear("i"), Axis.linear("value"))
          .scatter(
              "value",
              rows,
              Arrays.stream(rows).map(i -> at.applyAsDouble(new int[] {(int) i})).toArray());
    }
    double[] rows = samples(window, 0, MAX_SIDE);
    double[] columns = samples(window, 1, MAX_SIDE);
    double[][] grid =
        Arrays.stream(columns)
            .mapToObj(
                j ->
                    Arrays.stream(rows)
                        .map(i -> at.applyAsDouble(new int[] {(int) i, (int) j}))
                        .toArray())
            .toArray(double[][]::new);
    DoubleSummaryStatistics range =
        Arrays.stream(grid)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    Chart chart = new Chart(title, Axis.linear("j"), Axis.linear("i").inverted());
    return range.getCount() == 0
        ? chart
        : chart.heatMap(
            columns,
            rows,
            grid,
            range.getMin(),
            Math.max(range.getMax(), Math.nextUp(range.getMin())));
  }

  private static void mark(Chart chart, Polynomial<Rational> consequence) {
    IntFunction<double[]> indices =
        j ->
            consequence.terms().stream().mapToDouble(term -> term.monomial().exponent(j)).toArray();
    chart.rings("broken condition", indices.apply(1), indices.apply(0));
  }

  private static double[] samples(Window window, int axis, int most) {
    int low = window.low().exponent(axis);
    int high = window.high().exponent(axis);
    int step = (high - low) / most + 1;
    return IntStream.iterate(low, index -> index <= high, index -> index + step)
        .asDoubleStream()
        .toArray();
  }
}
