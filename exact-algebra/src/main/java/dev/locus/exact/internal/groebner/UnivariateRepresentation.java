package dev.locus.exact.internal.groebner;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.spi.Context;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rouillier's rational univariate representation of finitely many roots. A linear form takes a
 * different value T on each root. The values on the roots of multiplicity m are the zeros of the
 * m-th factor, and there xᵢ = numeratorᵢ(T) / denominator(T).
 *
 * <p>All follows from the traces of multiplication matrices, computed modulo primes. Polynomials
 * are lists of coefficients in descending powers.
 *
 * @param factors monic and square-free
 * @param denominator not zero on any root
 * @param numerators one for each variable
 */
public record UnivariateRepresentation(
    List<List<GaussianRational>> factors,
    List<GaussianRational> denominator,
    List<List<GaussianRational>> numerators) {
  /** Finds the linear form, and with it the multiplicities, before any long number is computed. */
  public static final class Separator {
    private final ModularIdeal ideal;
    private final MultiplicationTable table;
    private final Context context;
    private final List<Integer> form;
    private final int simpleRoots;

    /** Takes a proper zero-dimensional ideal, and the table of its staircase. */
    public Separator(ModularIdeal ideal, MultiplicationTable table, Context context) {
      this.ideal = ideal;
      this.table = table;
      this.context = context;
      Memory.require(8.0 * table.size() * table.size(), "the multiplication matrices");
      int n = table.variables();
      SplittableRandom random = new SplittableRandom(context.settings().seed());
      // The length of the denominator is the number of distinct values that a form takes.
      int distinct = sample(random.ints(n, 0, 1 << 30).boxed().toList()).get(0).terms().size();
      List<Integer> candidate = IntStream.range(0, n).mapToObj(i -> i == n - 1 ? 1 : 0).toList();
      List<ModularPolynomial> image = sample(candidate);
      for (int range = 8;
          image.get(0).terms().size() < distinct;
          range = Math.min(range, 1 << 27) * 4) {
        candidate = random.ints(n, -range, range).boxed().toList();
        image = sample(candidate);
      }
      form = candidate;
      simpleRoots = image.get(n + 1).terms().size() - 1;
    }

    /** The coefficients of the linear form. */
    public List<Integer> form() {
      return form;
    }

    /** The number of roots of multiplicity 1. */
    public int simpleRoots() {
      return simpleRoots;
    }

    /** The exact representation. */
    public UnivariateRepresentation lift() {
      List<List<GaussianRational>> all =
          ideal.lift(List.of("T"), (basis, prime) -> image(form, basis, prime)).stream()
              .map(
                  polynomial ->
                      polynomial.terms().stream().map(Polynomial.Term::coefficient).toList())
              .toList();
      return new UnivariateRepresentation(
          all.subList(form.size() + 1, all.size()), all.get(0), all.subList(1, form.size() + 1));
    }

    private List<ModularPolynomial> sample(List<Integer> weights) {
      return ideal.sample((basis, prime) -> image(weights, basis, prime));
    }

    /** The denominator, the numerators and the factors modulo a prime. */
    private List<ModularPolynomial> image(
        List<Integer> weights, List<ModularPolynomial> basis, long prime) {
      int[][] traces = traces(weights, new ModularQuotient(basis, table, prime, context));
      Univariates ring = new Univariates(prime);
      int[] characteristic = ring.fromPowerSums(traces[0]);
      int[] distinct = ring.squareFreePart(characteristic);
      return Stream.concat(
              Arrays.stream(traces)
                  .map(sums -> ring.productHead(distinct, sums, distinct.length - 1)),
              ring.squareFreeFactors(characteristic).stream())
          .map(
              f ->
                  new ModularPolynomial(
                      IntStream.range(0, f.length)
                          .mapToObj(k -> Monomial.of(f.length - 1 - k))
                          .toList(),
                      f))
          .toList();
    }

    /** The traces of vTᵏ, in a row for each v among 1, x₁, …, xₙ. */
    private int[][] traces(List<Integer> weights, ModularQuotient quotient) {
      int size = quotient.size();
      int[] trace = quotient.trace(context);
      int[][] functionals = new int[weights.size() + 1][];
      Arrays.setAll(functionals, v -> v == 0 ? trace : quotient.compose(trace, v - 1));
      int[][] columns = new int[size][];
      for (int k = 0; k < size; k++) {
        ResidueSum column = new ResidueSum(size, quotient.prime());
        for (int i = 0; i < weights.size(); i++) {
          column.add(
              Math.floorMod((long) weights.get(i), quotient.prime()),
              quotient.multiply(i, quotient.basisElement(k)));
        }
        columns[k] = column.residues();
      }
      int[][] traces = new int[functionals.length][size + 1];
      int[] power = quotient.one();
      for (int k = 0; k <= size; k++) {
        context.checkpoint();
        for (int v = 0; v < functionals.length; v++) {
          traces[v][k] = quotient.apply(functionals[v], power);
        }
        ResidueSum next = new ResidueSum(size, quotient.prime());
        for (int j = 0; j < size; j++) {
          if (power[j] != 0) {
            next.add(power[j], columns[j]);
          }
        }
        power = next.residues();
      }
      return traces;
    }
  }
}
