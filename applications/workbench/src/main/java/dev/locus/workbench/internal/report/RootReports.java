package dev.locus.workbench.internal.report;

import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.recovery.Diagonalization;
import dev.locus.api.recovery.Recovery;
import dev.locus.api.roots.Root;
import dev.locus.api.roots.Roots;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pages on roots, recovered bases and diagonalisations. */
public final class RootReports {
  private static final int DIGITS = 10;
  private static final int PLOTTED_VARIABLES = 6;

  private RootReports() {}

  public static Page of(Roots result) {
    Page page = new Page("Roots").warnings(result.warnings());
    if (result.count().dimension() != 0) {
      return page.paragraph(
          result.count().dimension() < 0
              ? "There is no solution."
              : "There are infinitely many solutions.");
    }
    page.paragraph(
        Numerals.count(result.solutions().size(), "solution")
            + ": "
            + result.found()
            + " of "
            + result.count().withMultiplicity().orElseThrow()
            + ", counted with multiplicity.");
    planes(page, result.variables(), result.solutions().stream().map(Root::toComplex).toList());
    boolean valued = !result.criticalValues().isEmpty();
    return page.table(
        Stream.concat(
                result.variables().stream(),
                Stream.of("multiplicity", "residual", "function").limit(valued ? 3 : 2))
            .toList(),
        result.solutions().stream()
            .map(
                root ->
                    Stream.concat(
                            root.point().stream().map(z -> z.toString(DIGITS)),
                            Stream.of(
                                    String.valueOf(root.multiplicity()),
                                    Numerals.rounded(root.residual(), 2),
                                    root.value().map(z -> z.toString(DIGITS)).orElse(""))
                                .limit(valued ? 3 : 2))
                        .toList())
            .toList());
  }

  public static Page of(Recovery result) {
    Page page = new Page("Recovered border basis").warnings(result.warnings());
    page.paragraph(
        "The exact basis is at distance "
            + Numerals.rounded(result.distance(), 3)
            + " from the input, whose commutators reach "
            + Numerals.rounded(result.commutator(), 3)
            + ".");
    List<String> names = result.variables();
    List<List<Complex>> points = result.points();
    if (names.size() > 1 && points.stream().flatMap(List::stream).allMatch(z -> z.im() == 0)) {
      page.chart(
          IntStream.range(1, Math.min(names.size(), PLOTTED_VARIABLES))
              .mapToObj(
                  i ->
                      new Chart("Points", Axis.linear(names.get(0)), Axis.linear(names.get(i)))
                          .scatter(
                              "points",
                              column(points, 0, Complex::re),
                              column(points, i, Complex::re)))
              .toArray(Chart[]::new));
    } else {
      planes(page, names, points);
    }
    return page.table(names, texts(points))
        .heading("Basis, rounded")
        .preformatted(
            result.basis().stream()
                .map(g -> g.map(c -> c.toComplex().toString(DIGITS)).toString())
                .collect(Collectors.joining("\n")));
  }

  public static Page of(Diagonalization result) {
    int[] sweeps =
        IntStream.rangeClosed(0, result.sweeps())
            .filter(k -> result.history().get(k) > 0)
            .toArray();
    return new Page("Simultaneous diagonalisation")
        .warnings(result.warnings())
        .paragraph(
            "The squares off the diagonals add up to "
                + Numerals.rounded(result.offDiagonal(), 4)
                + ". The transform has condition "
                + Numerals.rounded(result.condition(), 3)
                + ".")
        .chart(
            new Chart("Convergence", Axis.linear("sweep"), Axis.log("off-diagonal sum"))
                .line(
                    result.method(),
                    Arrays.stream(sweeps).asDoubleStream().toArray(),
                    Arrays.stream(sweeps).mapToDouble(result.history()::get).toArray()))
        .heading("Joint eigenvalues")
        .table(
            IntStream.rangeClosed(1, result.diagonals().size())
                .mapToObj(h -> "matrix " + h)
                .toList(),
            texts(result.jointEigenvalues()));
  }

  /** The first variables, each in its complex plane. */
  private static void planes(Page page, List<String> names, List<List<Complex>> points) {
    page.chart(
        IntStream.range(0, Math.min(names.size(), PLOTTED_VARIABLES))
            .mapToObj(
                i ->
                    new Chart(names.get(i), Axis.linear("real part"), Axis.linear("imaginary part"))
                        .scatter(
                            names.get(i),
                            column(points, i, Complex::re),
                            column(points, i, Complex::im)))
            .toArray(Chart[]::new));
  }

  private static double[] column(
      List<List<Complex>> points, int index, ToDoubleFunction<Complex> part) {
    return points.stream().map(point -> point.get(index)).mapToDouble(part).toArray();
  }

  private static List<List<String>> texts(List<List<Complex>> points) {
    return points.stream()
        .map(point -> point.stream().map(z -> z.toString(DIGITS)).toList())
        .toList();
  }
}
