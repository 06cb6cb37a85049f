package dev.locus.oilfield.internal.surface;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.Relation;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.RelationProblem;
import dev.locus.api.spi.Context;
import dev.locus.api.table.Table;
import java.util.List;
import java.util.Optional;

/**
 * The thesis's way (Example 6.3.3): the first relation that ABM finds, at the least ε that gives a
 * relation within the degree.
 */
final class AbmFit {
  private static final int BISECTIONS = 12;

  private AbmFit() {}

  static Implicit fit(List<Vec> points, Basis basis, Context context) {
    Table table = Table.of(List.of("x", "y", "z"), Vec.rows(points));
    double high = 2 * Math.sqrt(points.size());
    double low = 1e-12 * high;
    Polynomial<Complex> best = first(table, basis, high, context).orElseThrow();
    for (int step = 0; step < BISECTIONS; step++) {
      double eps = Math.sqrt(low * high);
      Optional<Polynomial<Complex>> found = first(table, basis, eps, context);
      if (found.isPresent()) {
        best = found.get();
        high = eps;
      } else {
        low = eps;
      }
    }
    Polynomial<Complex> relation = best;
    return new Implicit(
        basis,
        Dense.unit(
            basis.monomials.stream()
                .mapToDouble(term -> relation.coefficient(term).map(Complex::re).orElse(0.0))
                .toArray()));
  }

  private static Optional<Polynomial<Complex>> first(
      Table table, Basis basis, double eps, Context context) {
    RelationOptions options = RelationOptions.defaults().withEps(eps).withMaxDegree(basis.degree);
    return context.solve(new RelationProblem(table, options), "abm").relations().stream()
        .findFirst()
        .map(Relation::polynomial);
  }
}
