package dev.locus.behaviours.internal.identify;

import dev.locus.api.BadInputException;
import dev.locus.api.behaviours.DifferenceEquation;
import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.behaviours.Identification;
import dev.locus.api.behaviours.IdentificationProblem;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.behaviours.internal.conditions.Form;
import dev.locus.exact.internal.generalised.ModuleTerm;
import dev.locus.exact.internal.generalised.Scalars;
import dev.locus.exact.internal.ring.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds equations that hold within a tolerance, by total least squares: the small singular values
 * of the Hankel matrix, on the directions that are orthogonal to all shifts of the equations so
 * far.
 */
final class ApproximateSearch implements Search {
  private static final int BLOCK_ROWS = 512;
  private static final double ROUNDING = 1e-14;

  /** Shifts count as dependent below this singular value, since their coefficients are inexact. */
  private static final double DEPENDENT = 1e-3;

  private final IdentificationProblem problem;
  private final LinearAlgebra algebra;

  /** The data, divided by its largest value. */
  private final double[][] values;

  private final double scale;
  private final double tolerance;
  private final List<Map<ModuleTerm, Rational>> equations = new ArrayList<>();
  private final List<Identification.Evidence> evidence = new ArrayList<>();
  private double bestRejected = Double.POSITIVE_INFINITY;

  ApproximateSearch(IdentificationProblem problem, Context context) {
    this.problem = problem;
    this.algebra = context.linearAlgebra(1);
    double[][] raw =
        problem.observations().stream()
            .map(
                data ->
                    IntStream.range(0, data.window().size() * data.components())
                        .mapToDouble(
                            cell ->
                                data.value(cell / data.components(), cell % data.components())
                                    .doubleValue())
                        .toArray())
            .toArray(double[][]::new);
    double largest =
        Arrays.stream(raw)
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .reduce(Double.MIN_NORMAL, Math::max);
    if (!Double.isFinite(largest)) {
      throw new BadInputException(
          "a value is too large for floating point; identify without a tolerance");
    }
    this.values =
        Arrays.stream(raw)
            .map(data -> Arrays.stream(data).map(value -> value / largest).toArray())
            .toArray(double[][]::new);
    this.scale = largest;
    this.tolerance = Math.max(problem.tolerance().orElseThrow() / largest, ROUNDING);
  }

  @Override
  public Optional<Offer> examine(Hankel hankel) {
    Factor factor = new Factor(hankel.columns());
    long rows = hankel.forRows(factor::add);
    Matrix r = factor.finish().times(1 / Math.sqrt((double) rows));

    LinearAlgebra.Svd known = algebra.svd(shifts(hankel));
    int explained = (int) known.values().stream().filter(value -> value > DEPENDENT).count();
    int rest = hankel.columns() - explained;
    Matrix complement = known.v().block(0, explained, hankel.columns(), rest);
    LinearAlgebra.Svd svd = algebra.svd(algebra.multiply(r, complement));
    int rank = (int) svd.values().stream().filter(value -> value > tolerance).count();
    bestRejected = rank == 0 ? bestRejected : Math.min(bestRejected, svd.values().get(rank - 1));
    if (rank == rest) {
      return Optional.empty();
    }
    Matrix fresh = algebra.multiply(complement, svd.v().block(0, rank, rest, rest - rank));
    return Optional.of(
        Offer.of(
            rows,
            rank,
            () -> {
              for (List<Rational> entries :
                  new Tidying(r, rows, tolerance, ROUNDING)
                      .equations(known.v().block(0, 0, hankel.columns(), explained), fresh)) {
                equations.add(hankel.vector(entries, Fields.RATIONALS));
                evidence.add(
                    new Identification.Evidence(
                        rows,
                        scale
                            * Tidying.residual(
                                r, entries.stream().mapToDouble(Rational::doubleValue).toArray())));
              }
            }));
  }

  @Override
  public boolean hasFound() {
    return !equations.isEmpty();
  }

  @Override
  public Identification result(String method, List<String> warnings) {
    List<String> all = new ArrayList<>(warnings);
    if (problem.tolerance().orElseThrow() / scale < ROUNDING) {
      all.add(
          "The tolerance was raised to "
              + Numerals.rounded(ROUNDING * scale, 2)
              + ", the rounding error of the largest value.");
    }
    if (equations.isEmpty()) {
      all.add(
          "The best equation on this stencil has the residual "
              + Numerals.rounded(bestRejected * scale, 3)
              + ".");
    }
    DifferenceModel signal = problem.signal();
    return new Identification(
        method,
        all,
        signal.withEquations(
            equations.stream()
                .map(
                    vector ->
                        new DifferenceEquation(
                            Scalars.RATIONALS.polynomials(
                                vector, signal.variables(), signal.components().size())))
                .toList()),
        evidence,
        Optional.of(algebra.name()));
  }

  /**
   * The shifts of the equations so far that fit the stencil, as rows of length 1, over a zero
   * square.
   */
  private Matrix shifts(Hankel hankel) {
    List<double[]> rows =
        new ArrayList<>(Collections.nCopies(hankel.columns(), new double[hankel.columns()]));
    for (Map<ModuleTerm, Rational> equation : equations) {
      double[] direction = new Form(List.copyOf(equation.values())).direction();
      for (int column = 0;
          column < hankel.columns();
          column += problem.signal().components().size()) {
        Monomial shift = hankel.term(column).monomial();
        List<ModuleTerm> moved = equation.keySet().stream().map(term -> term.times(shift)).toList();
        if (moved.stream().allMatch(term -> term.monomial().divides(hankel.stencil()))) {
          double[] row = new double[hankel.columns()];
          for (int k = 0; k < direction.length; k++) {
            row[hankel.column(moved.get(k))] = direction[k];
          }
          rows.add(row);
        }
      }
    }
    return Matrix.ofRows(rows.toArray(double[][]::new));
  }

  /** The triangular factor of the rows so far, which takes in a block of new ones at a time. */
  private final class Factor {
    private final int columns;
    private final double[][] block;
    private int filled;
    private Matrix r;

    Factor(int columns) {
      this.columns = columns;
      this.block = new double[BLOCK_ROWS][columns];
      this.r = Matrix.zero(columns, columns);
    }

    boolean add(int observation, int[] cells) {
      if (filled == BLOCK_ROWS) {
        finish();
      }
      Arrays.setAll(block[filled++], k -> values[observation][cells[k]]);
      return true;
    }

    Matrix finish() {
      r =
          algebra
              .qr(
                  Matrix.real(
                      columns + filled,
                      columns,
                      (i, j) -> i < columns ? r.re(i, j) : block[i - columns][j]))
              .r();
      filled = 0;
      return r;
    }
  }
}
