package dev.locus.api.recovery;

import dev.locus.api.Result;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import java.util.List;

/**
 * An exact border basis, whose multiplication matrices commute exactly.
 *
 * @param method the solver that ran
 * @param warnings what the user should know
 * @param backend the linear algebra that ran
 * @param variables the names
 * @param orderIdeal that of the problem
 * @param basis in the order of the problem's polynomials, each with its border term first and monic
 *     in it; real if they are
 * @param points the zeros of the basis in double precision, each as often as its multiplicity
 * @param exactPoints the same zeros exactly; empty if the input was exact and is returned unchanged
 * @param distance the largest Euclidean distance between the coefficients of a polynomial and those
 *     of its monic counterpart in the input, which is max ‖Aᵢ − Ãᵢ‖_δ in Limbeck's notation
 * @param commutator the largest column norm in a commutator of the input's multiplication matrices:
 *     the least δ for which it is a δ-approximate border basis (Theorem 5.1.15)
 */
public record Recovery(
    String method,
    List<String> warnings,
    String backend,
    List<String> variables,
    List<Monomial> orderIdeal,
    List<Polynomial<GaussianRational>> basis,
    List<List<Complex>> points,
    List<List<GaussianRational>> exactPoints,
    double distance,
    double commutator)
    implements Result {
  public Recovery {
    warnings = List.copyOf(warnings);
    variables = List.copyOf(variables);
    orderIdeal = List.copyOf(orderIdeal);
    basis = List.copyOf(basis);
    points = points.stream().map(List::copyOf).toList();
    exactPoints = exactPoints.stream().map(List::copyOf).toList();
  }
}
