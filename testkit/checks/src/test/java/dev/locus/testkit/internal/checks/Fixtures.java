package dev.locus.testkit.internal.checks;

import dev.locus.Locus;
import dev.locus.api.Settings;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.RelationProblem;
import dev.locus.api.relations.Relations;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.table.LocalTable;
import dev.locus.api.table.Table;
import dev.locus.formats.RelationFiles;
import dev.locus.numeric.internal.ejml.EjmlBackend;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the checks of relations and fits share. */
final class Fixtures {
  static final Locus LOCUS = Locus.withDefaults();
  static final LinearAlgebra BACKEND = new EjmlBackend();
  static final List<String> BACKENDS = List.of("ejml", "ojalgo", "openblas");
  static final Matrix FIVE_POINTS =
      Matrix.ofRows(
          new double[] {0, 0},
          new double[] {0, 1},
          new double[] {1, 0},
          new double[] {1, 1},
          new double[] {0.5, 0.5});

  private Fixtures() {}

  static LocalTable table(Matrix points) {
    return Table.of(
        IntStream.rangeClosed(1, points.columns()).mapToObj(j -> "x" + j).toList(), points);
  }

  static Relations relations(Matrix points, String method, RelationOptions options) {
    return LOCUS.solve(
        new RelationProblem(table(points), options), Settings.defaults().withMethod(method));
  }

  static RelationOptions eps(double eps) {
    return RelationOptions.defaults().withEps(eps);
  }

  /** Points in the cube [−1, 1]ⁿ, or with both parts in it. */
  static Matrix cube(Random random, int rows, int columns, boolean complex) {
    Matrix points =
        Matrix.complex(
            rows,
            columns,
            (i, j) -> new Complex(random.nextDouble(-1, 1), random.nextDouble(-1, 1)));
    return complex ? points : points.realPart();
  }

  /** Rows written as "0 1; 2 3". */
  static Matrix points(String rows) {
    return Matrix.ofRows(
        Arrays.stream(rows.split(";", -1))
            .map(
                row ->
                    Arrays.stream(row.strip().split(" +", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toArray(double[][]::new));
  }

  /** The values of a polynomial at the points, as a column. */
  static Matrix values(Polynomial<Complex> f, Matrix points) {
    return Matrix.complex(
        points.rows(),
        1,
        (i, j) ->
            f.terms().stream()
                .map(term -> term.coefficient().times(PlainAbm.value(points, i, term.monomial())))
                .reduce(Complex.ZERO, Complex::plus));
  }

  static double length(Polynomial<Complex> f) {
    return Math.sqrt(
        f.terms().stream().mapToDouble(term -> Math.pow(term.coefficient().abs(), 2)).sum());
  }

  static List<String> orderIdeal(Relations found) {
    return found.orderIdeal().stream().map(term -> term.text(found.variables())).toList();
  }

  /** The largest difference between the coefficients of a polynomial and those in a text. */
  static double distance(Polynomial<Complex> f, String text) {
    return distance(f, RelationFiles.parsePolynomial(text, f.variables()));
  }

  static double distance(Polynomial<Complex> f, Polynomial<Complex> g) {
    return Stream.concat(f.terms().stream(), g.terms().stream())
        .mapToDouble(
            term ->
                f.coefficient(term.monomial())
                    .orElse(Complex.ZERO)
                    .minus(g.coefficient(term.monomial()).orElse(Complex.ZERO))
                    .abs())
        .max()
        .orElse(0);
  }
}
