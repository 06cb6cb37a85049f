package dev.locus.vanishing.internal;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Monomial;
import dev.locus.api.relations.Law;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.RelationProblem;
import dev.locus.api.relations.Relations;
import dev.locus.api.relations.Scaling;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.TermOrder;
import dev.locus.api.table.Table;
import dev.locus.vanishing.internal.laws.LawSearch;
import dev.locus.vanishing.internal.rows.Coordinates;
import dev.locus.vanishing.internal.rows.Data;
import dev.locus.vanishing.internal.rows.Moments;
import dev.locus.vanishing.internal.rows.RowSelection;
import dev.locus.vanishing.internal.rows.Space;
import dev.locus.vanishing.internal.rows.Subideal;
import dev.locus.vanishing.internal.rows.Term;
import dev.locus.vanishing.internal.walk.Basis;
import dev.locus.vanishing.internal.walk.Border;
import dev.locus.vanishing.internal.walk.Delta;
import dev.locus.vanishing.internal.walk.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Finds relations by a floating-point method. Without a threshold it first looks for laws, and
 * takes the threshold from them.
 *
 * @param method the method
 */
record RelationSolver(Method method) implements Solver<RelationProblem, Relations> {
  /**
   * Past the laws' degree, automatic mode goes on only while order ideal and border have at most
   * this many terms.
   */
  private static final int FEW_TERMS = 60;

  private static final int MANY_TERMS = 600;

  @Override
  public Relations solve(RelationProblem problem, Context context) {
    Table table = problem.table();
    RelationOptions options = problem.options();
    method.check(table, options);
    check(table, options);
    int[] columns = IntStream.range(0, table.columns().size()).toArray();
    TermOrder order = context.termOrder(columns.length).requireOrdinary(method.label());
    Moments moments = Moments.of(table, RowSelection.ALL, context);
    boolean automatic = options.eps().isEmpty() && options.tolerances().isEmpty();
    Scaling scaling = options.scaling().orElse(automatic ? Scaling.STANDARD : Scaling.NONE);
    Coordinates coordinates = Coordinates.of(table, columns, scaling, moments);
    // A distance does not depend on the origin, and the gradient's Gram matrix is accurate only
    // near it.
    if (method == Method.GRADIENT_ABM && options.strict() && options.pruning().isEmpty()) {
      coordinates = coordinates.centred(moments);
    }
    Space space =
        Space.of(table, coordinates, Subideal.of(options.subideal(), coordinates, order), -1, -1);
    Data data = new Data(table, RowSelection.ALL, table.rows(), space, context);

    List<String> warnings = new ArrayList<>(table.notes());
    List<Law> laws =
        automatic ? LawSearch.run(table, moments, options, order, context, warnings) : List.of();
    double eps =
        automatic
            ? Threshold.choose(method, laws, data, moments, options)
            : options.eps().orElseGet(() -> Collections.max(options.tolerances()));
    int lawDegree = laws.stream().mapToInt(law -> law.polynomial().degree()).reduce(2, Math::max);
    BiPredicate<Integer, Integer> goesOn =
        (degree, terms) ->
            !automatic
                || degree <= 1
                || terms
                    <= Math.min(
                        options.maxTerms(),
                        degree <= options.maxDegree().orElse(lawDegree) ? MANY_TERMS : FEW_TERMS);
    Border border =
        new Border(
            space,
            order,
            options.strict(),
            options.forbidden(),
            options.maxDegree().orElse(Integer.MAX_VALUE),
            options.maxTerms(),
            goesOn);
    Basis basis = method.run(data, border, eps, options);
    warn(basis, options, order, warnings);

    List<Map<Term, Complex>> complement =
        space.generators().isWholeRing()
            ? basis.complement()
            : basis.orderIdeal().stream().map(term -> Map.of(term, Complex.ONE)).toList();
    return new Relations(
        method.label(),
        context.linearAlgebra(0).name(),
        warnings,
        moments.summaries(table, columns),
        table.rows(),
        eps,
        scaling,
        basis.orderIdeal().stream().map(space.generators()::leading).toList(),
        complement.stream().map(f -> space.polynomial(f, order)).toList(),
        TableUnits.relations(basis, data, order),
        automatic,
        laws,
        options.delta() && basis.isClosed()
            ? OptionalDouble.of(Delta.of(basis, context))
            : OptionalDouble.empty());
  }

  /** Refuses what no method can take. */
  static void check(Table table, RelationOptions options) {
    if (table.rows() == 0 || table.columns().isEmpty()) {
      throw new BadInputException("the table needs at least one row and one column");
    } else if (options.noise().isPresent() && options.eps().isPresent()) {
      throw new BadInputException("the noise guides the choice of eps, so give only one of them");
    } else if (table.columns().size() >= options.maxTerms()) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          Numerals.count(table.columns().size(), "column")
              + " need more than the limit of "
              + Numerals.count(options.maxTerms(), "term")
              + "; use fewer --columns, or raise --max-terms");
    }
    for (Monomial term : options.forbidden()) {
      if (term.variables() != table.columns().size() || term.degree() == 0) {
        throw new BadInputException(
            "the forbidden term "
                + term
                + " needs an exponent for each of the "
                + table.columns().size()
                + " columns, and cannot be 1");
      }
    }
  }

  private static void warn(
      Basis basis, RelationOptions options, TermOrder order, List<String> warnings) {
    warnings.addAll(basis.warnings());
    if (!order.isDegreeCompatible()) {
      warnings.add(
          "The order "
              + order.name()
              + " is not degree compatible, so it only orders the terms within each degree.");
    }
    if (!basis.isClosed()) {
      warnings.add(
          "The terms lack some of their divisors, so they are no order ideal"
              + (options.delta()
                  ? ", and delta is not defined."
                  : " and the relations are no border basis."));
    } else if (options.delta() && !basis.complete()) {
      warnings.add(
          "The basis is cut at the degree limit, so delta covers only the neighbours that it can"
              + " reduce.");
    }
    if (options.pruning().isPresent()
        && options.eps().isPresent()
        && basis.relations().stream()
            .anyMatch(g -> !g.forced() && g.residual() > options.eps().getAsDouble())) {
      warnings.add("Pruning has raised some residuals above eps.");
    }
  }
}
