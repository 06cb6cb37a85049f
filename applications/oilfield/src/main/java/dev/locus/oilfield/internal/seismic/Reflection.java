package dev.locus.oilfield.internal.seismic;

import dev.locus.api.fit.FitOptions;
import dev.locus.api.fit.FitProblem;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.oilfield.Pick;
import dev.locus.api.relations.Scaling;
import dev.locus.api.spi.Context;
import dev.locus.api.table.Table;
import dev.locus.oilfield.internal.Statistics;
import java.util.List;

/**
 * A curved wavefront with the polynomial t²(x²) that extended ABM finds for it (steps 2 to 5 of
 * Algorithm 36; equation 6.1).
 *
 * @param wavefront the picks
 * @param squaredTime the polynomial, in the offset x
 * @param t0 from its constant term; NaN if that is negative
 * @param velocity from its term in x²; not finite if that is not positive
 * @param uncertainty the standard error of the velocity, as a share of it
 */
record Reflection(
    Wavefront wavefront,
    Polynomial<Complex> squaredTime,
    double t0,
    double velocity,
    double uncertainty) {
  /** How much more than the scatter about the tracked path the polynomial may miss the picks by. */
  private static final double SLACK = 1.2;

  /** Fits the picks out to twice the reflector's depth, where two terms in x² are enough. */
  static Reflection fit(Wavefront wavefront, Moveout.Curve path, Context context) {
    double reach =
        path.slownessSquared() > 0
            ? Math.sqrt(path.t0Squared() / path.slownessSquared())
            : Double.POSITIVE_INFINITY;
    List<Pick> picks = wavefront.within(reach);
    int n = picks.size();
    double[] x2 = picks.stream().mapToDouble(pick -> pick.offset() * pick.offset()).toArray();
    double[] t2 = picks.stream().mapToDouble(pick -> pick.time() * pick.time()).toArray();
    double scatter =
        2 * Math.sqrt(Statistics.mean(t2)) * Math.max(Wavefront.misfit(picks, path), 1e-9);
    FitOptions options =
        FitOptions.defaults()
            .withScaling(Scaling.MAX)
            .withEps(1e-6)
            .withTau(SLACK * scatter * Math.sqrt(n))
            .withMaxDegree(path.bend() == 0 ? 1 : 2);
    Table table =
        Table.of(List.of("x2", "t2"), Matrix.real(n, 2, (i, j) -> j == 0 ? x2[i] : t2[i]));
    Polynomial<Complex> fitted =
        context.solve(new FitProblem(table, "t2", options), "extended-abm").model().polynomial();
    double constant = fitted.coefficient(Monomial.of(0)).map(Complex::re).orElse(0.0);
    double slope = fitted.coefficient(Monomial.of(1)).map(Complex::re).orElse(0.0);
    Polynomial<Complex> inOffset =
        new Polynomial<>(
            List.of("x"),
            fitted.terms().stream()
                .map(
                    term ->
                        new Polynomial.Term<>(
                            term.monomial().times(term.monomial()), term.coefficient()))
                .toList());
    return new Reflection(
        wavefront,
        inOffset,
        Math.sqrt(constant),
        1 / Math.sqrt(slope),
        scatter / (2 * slope * Math.sqrt(n) * Statistics.deviation(x2)));
  }

  /** t0·v², which adds up over the layers that a ray passes. */
  double moment() {
    return t0 * velocity * velocity;
  }
}
