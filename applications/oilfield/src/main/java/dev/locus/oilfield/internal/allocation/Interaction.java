package dev.locus.oilfield.internal.allocation;

import dev.locus.api.fit.Fit;
import dev.locus.api.fit.FitOptions;
import dev.locus.api.fit.FitProblem;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.Scaling;
import dev.locus.api.spi.Context;
import dev.locus.api.table.Table;
import dev.locus.oilfield.internal.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What sources produce together less what each would alone, as a polynomial in the latter. It lies
 * in the ideal of the products qᵢqⱼ, so each term vanishes when one of its sources is closed, and
 * all vanish when a source flows alone.
 */
record Interaction(Polynomial<Complex> polynomial) {
  /** With more sources, the pairs outnumber what totals can tell apart. */
  static final int MAX_SOURCES = 12;

  private static final int ROWS_PER_PAIR = 12;
  private static final double HOLDOUT = 0.25;

  /** An interaction is kept if it cuts the imbalance on later periods to this share. */
  private static final double REQUIRED_GAIN = 0.7;

  /** Fits the excess of the totals by subideal extended ABM, given each period's volumes alone. */
  static Interaction fit(
      List<String> names, List<double[]> alone, double[] excess, Context context) {
    int count = names.size();
    Interaction none = new Interaction(new Polynomial<>(names, List.of()));
    List<Polynomial<Complex>> products = new ArrayList<>();
    for (int i = 0; i < count && count <= MAX_SOURCES; i++) {
      for (int j = 0; j < i; j++) {
        if (together(alone, i, j) >= ROWS_PER_PAIR) {
          products.add(
              Polynomial.of(
                  names, Map.of(Monomial.variable(count, i).timesVariable(j), Complex.ONE)));
        }
      }
    }
    if (products.isEmpty() || excess.length < ROWS_PER_PAIR * products.size()) {
      return none;
    }
    String target = String.join("+", names);
    Table table =
        Table.of(
            Stream.concat(names.stream(), Stream.of(target)).toList(),
            Matrix.real(
                excess.length, count + 1, (i, j) -> j < count ? alone.get(i)[j] : excess[i]));
    FitOptions options =
        FitOptions.defaults()
            .withScaling(Scaling.MAX)
            .withSubideal(products)
            .withMaxDegree(count <= 4 ? 3 : 2)
            .withTimeOrdered(true);
    Fit trial =
        context.solve(new FitProblem(table, target, options.withHoldout(HOLDOUT)), "extended-abm");
    double without =
        Statistics.rms(Arrays.copyOfRange(excess, (int) trial.trainRows(), excess.length));
    return trial.chosen().holdoutRmse().orElse(Double.NaN) < REQUIRED_GAIN * without
        ? new Interaction(
            context
                .solve(new FitProblem(table, target, options), "extended-abm")
                .model()
                .polynomial())
        : none;
  }

  /**
   * The volumes with each term charged in equal parts to the sources in it, which is its Shapley
   * value.
   */
  double[] apply(double[] alone) {
    double[] volumes = alone.clone();
    for (Polynomial.Term<Complex> term : polynomial.terms()) {
      int[] members =
          IntStream.range(0, alone.length).filter(s -> term.monomial().exponent(s) > 0).toArray();
      double value = term.coefficient().re();
      for (int source : members) {
        value *= Math.pow(alone[source], term.monomial().exponent(source));
      }
      for (int source : members) {
        volumes[source] += value / members.length;
      }
    }
    return Arrays.stream(volumes).map(volume -> Math.max(0, volume)).toArray();
  }

  private static long together(List<double[]> alone, int one, int other) {
    return alone.stream().filter(volumes -> volumes[one] > 0 && volumes[other] > 0).count();
  }
}
