package dev.locus.formulas.internal.proof;

import dev.locus.api.math.Rational;
import dev.locus.exact.internal.free.Budget;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.Fields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The zeros of an affine map on rational vectors, held as the reduced equations Ax = b. */
final class AffineSpace {
  private final FieldMatrix<Rational> a;
  private final FieldMatrix<Rational> b;
  private final List<Integer> pivots;
  private final Budget budget;

  private AffineSpace(FieldMatrix.Echelon<Rational> equations, int unknowns, Budget budget) {
    FieldMatrix<Rational> all = equations.matrix();
    this.pivots = equations.pivots();
    this.a = FieldMatrix.of(Fields.RATIONALS, pivots.size(), unknowns, all::get);
    this.b = FieldMatrix.of(Fields.RATIONALS, pivots.size(), 1, (i, j) -> all.get(i, unknowns));
    this.budget = budget;
  }

  /** The zeros of a map that is known by its values alone; empty if it has none. */
  static Optional<AffineSpace> ofZeros(
      int unknowns, UnaryOperator<List<Rational>> map, Budget budget) {
    List<Rational> origin = map.apply(Collections.nCopies(unknowns, Rational.ZERO));
    List<List<Rational>> images =
        FieldMatrix.identity(Fields.RATIONALS, unknowns).toRows().stream().map(map).toList();
    FieldMatrix<Rational> system =
        FieldMatrix.of(
            Fields.RATIONALS,
            origin.size(),
            unknowns + 1,
            (i, j) ->
                j < unknowns ? images.get(j).get(i).minus(origin.get(i)) : origin.get(i).negate());
    FieldMatrix.Echelon<Rational> echelon = system.echelon(() -> budget.spend(unknowns));
    return echelon.pivots().contains(unknowns)
        ? Optional.empty()
        : Optional.of(new AffineSpace(echelon, unknowns, budget));
  }

  /** The point of the space that differs from this one in the pivots' entries only. */
  List<Rational> withFreeEntriesOf(List<Rational> point) {
    FieldMatrix<Rational> excess = excess(point);
    List<Rational> moved = new ArrayList<>(point);
    for (int i = 0; i < pivots.size(); i++) {
      moved.set(pivots.get(i), point.get(pivots.get(i)).minus(excess.get(i, 0)));
    }
    return moved;
  }

  /** The point of the space nearest to this one. From zero, that finds Moore–Penrose inverses. */
  List<Rational> nearest(List<Rational> point) {
    if (pivots.isEmpty()) {
      return point;
    }
    budget.spend(Evaluation.cost(a) * a.rows());
    FieldMatrix<Rational> multipliers =
        a.times(a.transpose()).solve(excess(point), () -> budget.spend(a.rows())).orElseThrow();
    FieldMatrix<Rational> step = a.transpose().times(multipliers);
    return IntStream.range(0, point.size())
        .mapToObj(i -> point.get(i).minus(step.get(i, 0)))
        .toList();
  }

  private FieldMatrix<Rational> excess(List<Rational> point) {
    budget.spend(Evaluation.cost(a));
    return a.times(FieldMatrix.of(Fields.RATIONALS, point.size(), 1, (i, j) -> point.get(i)))
        .minus(b);
  }
}
