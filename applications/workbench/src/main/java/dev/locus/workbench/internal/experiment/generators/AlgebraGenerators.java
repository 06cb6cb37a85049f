package dev.locus.workbench.internal.experiment.generators;

import static java.util.stream.Collectors.joining;

import dev.locus.api.BadInputException;
import dev.locus.api.experiment.InputGenerator.Generated;
import dev.locus.api.experiment.Measure;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.formats.internal.Json;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** Polynomial systems and families of matrices. */
final class AlgebraGenerators {
  private AlgebraGenerators() {}

  /** Katsura's equations in {@code size} + 1 unknowns, which have 2^size roots. */
  static Generated katsura(Draw draw) {
    int n = draw.count("size", 4);
    Draw.requireRoom(2.0 * n * n);
    List<String> u = Draw.variables(n + 1);
    List<String> equations = new ArrayList<>();
    equations.add(
        IntStream.rangeClosed(-n, n)
            .mapToObj(l -> u.get(Math.abs(l)))
            .collect(joining(" + ", "", " - 1")));
    IntStream.range(0, n)
        .forEach(
            m ->
                equations.add(
                    IntStream.rangeClosed(m - n, n)
                        .mapToObj(l -> u.get(Math.abs(l)) + "*" + u.get(Math.abs(m - l)))
                        .collect(joining(" + ", "", " - " + u.get(m)))));
    return Draw.json(
        new Json().put("variables", u).put("equations", equations),
        Map.of("found", BigInteger.ONE.shiftLeft(n)));
  }

  /**
   * As many polynomials as unknowns, with all terms up to a degree and coefficients from −99 to 99.
   */
  static Generated densePolynomials(Draw draw) {
    int n = draw.count("size", 3);
    int degree = draw.count("degree", 2);
    double terms = 1;
    for (int i = 1; i <= Math.min(n, degree) && Double.isFinite(terms); i++) {
      terms *= ((double) Math.max(n, degree) + i) / i;
    }
    Draw.requireRoom(terms * n * n);
    List<String> names = Draw.variables(n);
    Set<Monomial> all = new LinkedHashSet<>(List.of(Monomial.one(n)));
    List<Monomial> highest = List.copyOf(all);
    for (int d = 0; d < degree; d++) {
      highest =
          highest.stream()
              .flatMap(term -> IntStream.range(0, n).mapToObj(term::timesVariable))
              .distinct()
              .toList();
      all.addAll(highest);
    }
    List<String> equations = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      equations.add(
          all.stream()
              .map(term -> draw.integer(99) + "*" + term.text(names))
              .collect(joining(" + "))
              .replace("+ -", "- "));
    }
    return Draw.json(new Json().put("variables", names).put("equations", equations), Map.of());
  }

  /**
   * Matrices VΛV⁻¹ plus noise, with eigenvalues from −100 to 100 in steps of 0.1 (Limbeck, Example
   * 5.3.35).
   */
  static Generated commutingMatrices(Draw draw) {
    int n = draw.count("size", 4);
    int count = draw.count("count", 5);
    Draw.requireRoom((double) n * n * count);
    List<String> entries = draw.given().list("transform");
    if (!entries.isEmpty() && entries.size() != n * n) {
      throw new BadInputException(
          "transform: needs " + n * n + " entries, row by row, not " + entries.size());
    }
    Matrix v =
        Matrix.real(
            n,
            n,
            (i, j) ->
                entries.isEmpty()
                    ? draw.random().nextGaussian()
                    : Rational.parse(entries.get(i * n + j)).doubleValue());
    LinearAlgebra algebra = draw.context().linearAlgebra(0);
    Matrix inverse = algebra.solve(v, Matrix.identity(n));
    DoubleSupplier noise = draw.noise();
    double[][] eigenvalues = new double[n][count];
    List<Matrix> matrices = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double[] diagonal =
          IntStream.range(0, n).mapToDouble(i -> draw.integer(1000) / 10.0).toArray();
      for (int i = 0; i < n; i++) {
        eigenvalues[i][k] = diagonal[i];
      }
      matrices.add(
          algebra
              .multiply(v, inverse.scaleRows(i -> diagonal[i]))
              .plus(Matrix.real(n, n, (i, j) -> noise.getAsDouble())));
    }
    return Draw.json(
        new Json().put("matrices", matrices),
        Map.of("eigenvalues", new Measure.Unordered(List.of(eigenvalues))));
  }
}
