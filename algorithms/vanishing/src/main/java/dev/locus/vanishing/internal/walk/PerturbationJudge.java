package dev.locus.vanishing.internal.walk;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Terms;
import dev.locus.api.math.Complex;
import dev.locus.vanishing.internal.factor.Column;
import dev.locus.vanishing.internal.factor.Triangle;
import dev.locus.vanishing.internal.rows.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What SOI and NBM share: all points in memory, a least-squares fit of each term, and its
 * derivatives by the coordinates.
 */
abstract class PerturbationJudge implements Judge {
  private static final double ROUNDING = 16 * 0x1p-53;

  final List<double[]> points;
  final double[] tolerances;
  final List<Term> terms = new ArrayList<>();

  /** The evaluation matrix is QT, with these columns of Q. */
  final List<Column> basis = new ArrayList<>();

  final Triangle triangle = new Triangle();

  /** The projector I − QQᵀ, by columns. */
  final List<Column> projector;

  private final Map<Term, Column> values = new HashMap<>();
  private Column residual = Column.zero(0, false);
  private Column projection = residual;
  private Column monic = residual;

  PerturbationJudge(List<double[]> points, double[] tolerances) {
    this.points = points;
    this.tolerances = tolerances;
    this.projector =
        IntStream.range(0, points.size()).mapToObj(j -> column(i -> i == j ? 1 : 0)).toList();
  }

  /**
   * Whether moving the points within their tolerances could remove the residual, to first order.
   *
   * @param gradient for each variable, the derivative of the fitted polynomial at the points
   */
  abstract boolean isExplained(Column residual, List<Column> gradient);

  @Override
  public void begin(List<Term> orderIdeal, List<Term> candidates) {}

  @Override
  public boolean vanishes(Term term) {
    int k = terms.size();
    residual = values(term).copy(points.size());
    projection = residual.orthogonalise(basis);
    monic = triangle.solve(projection).times(-1).copy(k + 1);
    monic.set(k, Complex.ONE);
    List<Term> all = Stream.concat(terms.stream(), Stream.of(term)).toList();
    double floor =
        ROUNDING
            * IntStream.rangeClosed(0, k)
                .mapToDouble(j -> Math.abs(monic.re(j)) * values(all.get(j)).norm())
                .sum();
    if (!Double.isFinite(floor)) {
      throw new BadInputException(
          "the terms of degree "
              + term.monomial().degree()
              + " overflow floating point; use --scale standard");
    }
    IntStream.range(0, k)
        .filter(j -> Math.abs(monic.re(j)) * values(all.get(j)).norm() <= floor)
        .forEach(j -> monic.set(j, Complex.ZERO));
    if (k == points.size() || residual.norm() <= floor) {
      return true;
    }
    List<Column> gradient = new ArrayList<>();
    for (int variable = 0; variable < tolerances.length; variable++) {
      Column sum = Column.zero(points.size(), false);
      for (int j = 0; j <= k; j++) {
        sum.add(monic.get(j), derivative(all.get(j), variable));
      }
      gradient.add(sum);
    }
    return k > 0 && isExplained(residual, gradient);
  }

  @Override
  public Fitted relation(List<Term> orderIdeal, Term term, boolean forced) {
    return Fitted.of(term, orderIdeal, monic, residual.norm(), residual.norm(), forced);
  }

  @Override
  public void admit(Term term) {
    Column q = residual.times(1 / residual.norm());
    triangle.append(projection, Complex.of(residual.norm()));
    basis.add(q);
    terms.add(term);
    for (int j = 0; j < points.size(); j++) {
      projector.get(j).add(q.get(j).negate(), q);
    }
  }

  /** A term's derivative by a variable, at the points. */
  Column derivative(Term term, int variable) {
    int exponent = term.monomial().exponent(variable);
    return exponent == 0
        ? Column.zero(points.size(), false)
        : values(term.dividedBy(variable)).times(exponent);
  }

  final Column column(IntToDoubleFunction entry) {
    return Column.of(IntStream.range(0, points.size()).mapToDouble(entry).toArray());
  }

  private Column values(Term term) {
    return values.computeIfAbsent(term, t -> column(i -> Terms.value(t.monomial(), points.get(i))));
  }
}
