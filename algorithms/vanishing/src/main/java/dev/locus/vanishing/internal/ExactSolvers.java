package dev.locus.vanishing.internal;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Rational;
import dev.locus.api.relations.Division;
import dev.locus.api.relations.DivisionProblem;
import dev.locus.api.relations.Relation;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.RelationProblem;
import dev.locus.api.relations.Relations;
import dev.locus.api.relations.Scaling;
import dev.locus.api.spi.Context;
import dev.locus.api.table.Table;
import dev.locus.exact.internal.border.BorderBasis;
import dev.locus.exact.internal.border.BuchbergerMoeller;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import dev.locus.vanishing.internal.rows.Coordinates;
import dev.locus.vanishing.internal.rows.Data;
import dev.locus.vanishing.internal.rows.Moments;
import dev.locus.vanishing.internal.rows.RowSelection;
import dev.locus.vanishing.internal.rows.Space;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The exact border basis of a table's rows, and division by one. */
final class ExactSolvers {
  private static final int MAX_ROWS = 1000;

  private ExactSolvers() {}

  static Relations basis(RelationProblem problem, Context context) {
    Table table = problem.table();
    RelationOptions options = problem.options();
    RelationSolver.check(table, options);
    if (options.noise().isPresent()
        || options.tau().isPresent()
        || options.pruning().isPresent()
        || !options.tolerances().isEmpty()
        || !options.forbidden().isEmpty()
        || !options.subideal().isEmpty()) {
      throw new BadInputException(
          "the method bm is exact, so it takes no noise, tau, tolerance, pruning, forbidden term or"
              + " subideal; use abm");
    } else if (table.rows() > MAX_ROWS) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "bm takes at most "
              + Numerals.count(MAX_ROWS, "row")
              + ", not "
              + table.rows()
              + "; choose some with --where, or use abm, which has no limit");
    }
    int[] columns = IntStream.range(0, table.columns().size()).toArray();
    List<String> warnings = new ArrayList<>(table.notes());
    if (options.eps().orElse(0) > 0 || options.scaling().orElse(Scaling.NONE) != Scaling.NONE) {
      warnings.add("The method bm is exact, so eps and the scaling have no effect.");
    }
    List<List<GaussianRational>> points =
        table.exactRows().orElseGet(() -> decimals(table, columns, context));
    BuchbergerMoeller algorithm =
        new BuchbergerMoeller(points, ring(table.columns(), context), context);
    BorderBasis basis =
        options.orderIdeal().isEmpty() ? algorithm.basis() : algorithm.basis(options.orderIdeal());
    int maxDegree = options.maxDegree().orElse(Integer.MAX_VALUE);
    List<Relation> relations =
        basis.polynomials().stream()
            .filter(g -> g.terms().get(0).monomial().degree() <= maxDegree)
            .map(g -> new Relation(g.map(GaussianRational::toComplex), 0, false, 0, Optional.of(g)))
            .toList();
    return new Relations(
        "bm",
        "none",
        warnings,
        Moments.of(table, RowSelection.ALL, context).summaries(table, columns),
        table.rows(),
        0,
        Scaling.NONE,
        basis.orderIdeal().stream().filter(term -> term.degree() <= maxDegree).toList(),
        List.of(),
        relations,
        false,
        List.of(),
        options.delta() ? OptionalDouble.of(0) : OptionalDouble.empty());
  }

  static Division divide(DivisionProblem problem, Context context) {
    Relations found = problem.basis();
    BorderBasis basis =
        new BorderBasis(
            ring(found.variables(), context),
            found.orderIdeal(),
            found.relations().stream().map(relation -> relation.exact().orElseThrow()).toList());
    BorderBasis.Quotients division = basis.divide(problem.polynomial(), context);
    return new Division("border", List.of(), division.quotients(), division.remainder());
  }

  private static PolynomialRing<GaussianRational> ring(List<String> variables, Context context) {
    return new PolynomialRing<>(
        Fields.GAUSSIAN_RATIONALS,
        variables,
        context.termOrder(variables.size()).requireOrdinary("bm"));
  }

  /** Each cell as the short decimal that it prints as, so that 0.1 is 1/10. */
  private static List<List<GaussianRational>> decimals(
      Table table, int[] columns, Context context) {
    Data data =
        new Data(
            table,
            RowSelection.ALL,
            table.rows(),
            Space.of(Coordinates.unscaled(table, columns), table.isComplex()),
            context);
    DoubleFunction<Rational> exact = value -> Rational.of(BigDecimal.valueOf(value));
    return data.points().stream()
        .map(
            point ->
                Arrays.stream(columns)
                    .mapToObj(
                        j ->
                            new GaussianRational(
                                exact.apply(point[j]),
                                table.isComplex()
                                    ? exact.apply(point[columns.length + j])
                                    : Rational.ZERO))
                    .toList())
        .toList();
  }
}
