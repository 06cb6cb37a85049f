package dev.locus.api.roots;

import dev.locus.api.Result;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import java.util.List;

/**
 * A reduced Gröbner basis.
 *
 * @param method the solver that ran
 * @param warnings what the user should know
 * @param variables the names, largest first
 * @param order the name of the term order
 * @param characteristic 0 for Q, or the prime
 * @param basis monic polynomials by increasing leading term, each with that term first; modulo a
 *     prime p the coefficients are integers in (−p/2, p/2]
 * @param proved true if computed in the field itself; false if lifted to Q from random primes and
 *     confirmed modulo a further one
 */
public record GroebnerBasis(
    String method,
    List<String> warnings,
    List<String> variables,
    String order,
    long characteristic,
    List<Polynomial<Rational>> basis,
    boolean proved)
    implements Result {
  public GroebnerBasis {
    warnings = List.copyOf(warnings);
    variables = List.copyOf(variables);
    basis = List.copyOf(basis);
  }
}
