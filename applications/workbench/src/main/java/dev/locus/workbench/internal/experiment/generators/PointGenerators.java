package dev.locus.workbench.internal.experiment.generators;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.locus.api.experiment.InputGenerator.Generated;
import dev.locus.api.experiment.Measure;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.RelationProblem;
import dev.locus.api.relations.Relations;
import dev.locus.api.table.Table;
import dev.locus.formats.RelationFiles;
import dev.locus.formats.internal.Json;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables of points, and the border bases of some. */
final class PointGenerators {
  /**
   * Far above rounding errors, and far below the singular values of up to 55 generic points in the
   * unit cube.
   */
  private static final double EXACT_UP_TO_ROUNDING = 1e-11;

  /** Coordinates in the unit cube have six decimals, which keeps exact arithmetic on them quick. */
  private static final int STEPS = 1_000_000;

  private PointGenerators() {}

  /** Generic points in the unit cube (Limbeck, Example 4.7.34). */
  static Generated points(Draw draw) {
    double[][] rows = cube(draw);
    return csv(Draw.variables(rows[0].length), rows, Map.of());
  }

  /**
   * Points on the graph of a polynomial over [−1, 1]ⁿ, with noise in the last column, y (Example
   * 4.7.35).
   */
  static Generated graph(Draw draw) {
    List<String> inputs =
        draw.given().list("inputs").isEmpty() ? List.of("x") : draw.given().list("inputs");
    Polynomial<Complex> polynomial =
        RelationFiles.parsePolynomial(draw.given().required("formula"), inputs);
    boolean even = draw.given().flag("even").orElse(false);
    DoubleSupplier noise = draw.noise();
    double[][] rows = table(draw, inputs.size() + 1);
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      for (int j = 0; j < inputs.size(); j++) {
        row[j] = -1 + 2 * (even && j == 0 ? (i + 1.0) / rows.length : draw.random().nextDouble());
      }
      row[inputs.size()] = noise.getAsDouble();
      for (Polynomial.Term<Complex> term : polynomial.terms()) {
        row[inputs.size()] +=
            IntStream.range(0, inputs.size())
                .mapToDouble(j -> StrictMath.pow(row[j], term.monomial().exponent(j)))
                .reduce(term.coefficient().re(), (a, b) -> a * b);
      }
    }
    return csv(
        Stream.concat(inputs.stream(), Stream.of("y")).toList(), rows, Map.of("model", polynomial));
  }

  /** Points on a torus about the z axis, with noise in each coordinate (Example 6.3.3). */
  static Generated torus(Draw draw) {
    double radius = draw.positive("radius", Rational.of(2)).doubleValue();
    double tube = draw.positive("tube", Rational.ONE).doubleValue();
    DoubleSupplier noise = draw.noise();
    double[][] rows = table(draw, 3);
    for (double[] row : rows) {
      double around = 2 * Math.PI * draw.random().nextDouble();
      double across = 2 * Math.PI * draw.random().nextDouble();
      double reach = radius + tube * StrictMath.cos(across);
      row[0] = reach * StrictMath.cos(around) + noise.getAsDouble();
      row[1] = reach * StrictMath.sin(around) + noise.getAsDouble();
      row[2] = tube * StrictMath.sin(across) + noise.getAsDouble();
    }
    return csv(List.of("x", "y", "z"), rows, Map.of());
  }

  /** The border basis of generic points, with its coefficients rounded to doubles. */
  static Generated borderBasis(Draw draw) {
    double[][] rows = cube(draw);
    Relations basis = basis(draw, rows);
    List<Json> polynomials =
        basis.relations().stream()
            .map(
                relation -> new Json().put("terms", Json.terms(relation.polynomial(), Complex::re)))
            .toList();
    return Draw.json(
        new Json()
            .put("variables", basis.variables())
            .put("orderIdeal", basis.orderIdeal())
            .put("polynomials", polynomials),
        Map.of("points", new Measure.Unordered(List.of(rows))));
  }

  /**
   * The transposed multiplication matrices of that basis, whose joint eigenvalues are the points
   * (Section 6.4).
   */
  static Generated multiplicationMatrices(Draw draw) {
    double[][] rows = cube(draw);
    Relations basis = basis(draw, rows);
    List<Monomial> terms = basis.orderIdeal();
    Map<Monomial, Map<Monomial, Double>> normalForms = new HashMap<>();
    terms.forEach(term -> normalForms.put(term, Map.of(term, 1.0)));
    basis
        .relations()
        .forEach(
            relation ->
                normalForms.put(
                    relation.borderTerm(),
                    relation.polynomial().terms().stream()
                        .skip(1)
                        .collect(
                            Collectors.toMap(
                                Polynomial.Term::monomial, term -> -term.coefficient().re()))));
    List<Matrix> matrices =
        IntStream.range(0, rows[0].length)
            .mapToObj(
                variable ->
                    Matrix.real(
                        terms.size(),
                        terms.size(),
                        (i, j) ->
                            requireNonNull(normalForms.get(terms.get(i).timesVariable(variable)))
                                .getOrDefault(terms.get(j), 0.0)))
            .toList();
    return Draw.json(
        new Json().put("matrices", matrices),
        Map.of("eigenvalues", new Measure.Unordered(List.of(rows))));
  }

  /** Computed exactly (Example 6.4.1) or in doubles (Example 6.4.3). */
  private static Relations basis(Draw draw, double[][] rows) {
    Draw.requireRoom((double) rows.length * rows.length * rows[0].length);
    Table table = Table.of(Draw.variables(rows[0].length), rows);
    return draw.given().flag("exact").orElse(true)
        ? draw.context().solve(new RelationProblem(table, RelationOptions.defaults()), "bm")
        : draw.context()
            .solve(
                new RelationProblem(
                    table, RelationOptions.defaults().withEps(EXACT_UP_TO_ROUNDING)),
                "abm");
  }

  private static double[][] cube(Draw draw) {
    double[][] rows = table(draw, draw.count("dimension", 3));
    for (double[] row : rows) {
      Arrays.setAll(row, j -> (double) draw.random().nextInt(STEPS + 1) / STEPS);
    }
    return rows;
  }

  private static double[][] table(Draw draw, int columns) {
    int rows = draw.count("rows", 100);
    Draw.requireRoom((double) rows * columns);
    return new double[rows][columns];
  }

  private static Generated csv(List<String> names, double[][] rows, Map<String, Object> answer) {
    StringBuilder text = new StringBuilder(String.join(",", names)).append('\n');
    for (double[] row : rows) {
      text.append(Arrays.stream(row).mapToObj(Numerals::exact).collect(joining(",", "", "\n")));
    }
    return new Generated("csv", text.toString(), answer);
  }
}
