package dev.locus.exact.internal.groebner;

import dev.locus.api.math.Monomial;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.TermOrder;
import dev.locus.exact.internal.order.StandardOrders;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The reduced Gröbner basis modulo a prime for any ordinary order, with the means to repeat the
 * computation modulo other primes.
 *
 * <p>An order that is not degree-compatible is reached from degrevlex: by {@link Fglm} if the ideal
 * is zero-dimensional, and otherwise by homogenising, which keeps {@link F4} within one degree.
 */
public final class PrimeFieldBasis {
  private static final int MAX_FGLM_SIZE = 20_000;

  /** One part of the computation; empty if the prime takes it another way. */
  private interface Stage {
    Optional<List<ModularPolynomial>> apply(List<ModularPolynomial> polynomials, long prime);
  }

  private final TermOrder order;
  private final long prime;
  private final Context context;
  private final List<Stage> stages = new ArrayList<>();
  private List<ModularPolynomial> basis;

  /** Computes the basis of generators that have no zero coefficient. */
  public PrimeFieldBasis(
      List<ModularPolynomial> generators, TermOrder order, long prime, Context context) {
    this.order = order.requireOrdinary("F4");
    this.prime = prime;
    this.context = context;
    basis = generators;
    int variables = order.variables();
    TermOrder first =
        order.isDegreeCompatible() ? order : StandardOrders.DEGREVLEX.onTerms(variables);
    rewrite(polynomial -> polynomial.mapTerms(term -> term, first));
    run(new F4(basis, variables, first, prime, context).complete());
    Staircase staircase = staircase();
    if (order.isDegreeCompatible() || staircase.corners().contains(Monomial.one(variables))) {
      return;
    }
    if (staircase.isFinite() && suitsFglm(staircase.size(context).doubleValue())) {
      MultiplicationTable table = new MultiplicationTable(staircase, first);
      apply(
          (polynomials, p) ->
              Optional.of(
                  Fglm.convert(
                      new ModularQuotient(polynomials, table, p, context), order, context)));
    } else {
      changeOrderByHomogenising();
    }
  }

  /** Monic polynomials by increasing leading term. */
  public List<ModularPolynomial> basis() {
    return basis;
  }

  Staircase staircase() {
    return new Staircase(order.variables(), basis.stream().map(ModularPolynomial::lead).toList());
  }

  /** The basis of generators with the same terms, unless the other prime behaves differently. */
  Optional<List<ModularPolynomial>> replay(List<ModularPolynomial> generators, long otherPrime) {
    Optional<List<ModularPolynomial>> result = Optional.of(generators);
    for (Stage stage : stages) {
      result = result.flatMap(polynomials -> stage.apply(polynomials, otherPrime));
    }
    return result.filter(polynomials -> ModularPolynomial.sameTerms(polynomials, basis));
  }

  private boolean suitsFglm(double size) {
    return size <= MAX_FGLM_SIZE && Memory.fits(4 * size * size * (order.variables() + 3));
  }

  private void changeOrderByHomogenising() {
    int variables = order.variables();
    UnaryOperator<Monomial> affine =
        term -> Monomial.of(Arrays.copyOf(term.exponents(), variables));
    Comparator<Monomial> graded =
        Comparator.comparingInt(Monomial::degree).thenComparing(affine, order);
    rewrite(
        polynomial ->
            polynomial.mapTerms(
                term ->
                    Monomial.of(Arrays.copyOf(term.exponents(), variables + 1))
                        .withExponent(variables, polynomial.lead().degree() - term.degree()),
                graded));
    run(new F4(basis, variables + 1, graded, prime, context).complete());
    rewrite(polynomial -> polynomial.mapTerms(affine, order));
    run(new F4(basis, variables, order, prime, context).interreduce());
  }

  private void rewrite(UnaryOperator<ModularPolynomial> change) {
    apply((polynomials, p) -> Optional.of(polynomials.stream().map(change).toList()));
  }

  private void apply(Stage stage) {
    stages.add(stage);
    basis = stage.apply(basis, prime).orElseThrow();
  }

  private void run(Trace trace) {
    stages.add((polynomials, p) -> trace.replay(polynomials, p, context));
    basis = trace.basis();
  }
}
