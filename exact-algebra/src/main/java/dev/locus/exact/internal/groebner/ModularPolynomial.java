package dev.locus.exact.internal.groebner;

import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A polynomial modulo a prime. Its list of terms may keep a place for a coefficient that is zero.
 */
public final class ModularPolynomial {
  private final List<Monomial> terms;
  private final int[] coefficients;

  /** Takes the terms, leading one first, and the array of their residues, which it keeps. */
  ModularPolynomial(List<Monomial> terms, int[] coefficients) {
    this.terms = terms;
    this.coefficients = coefficients;
  }

  /** The image of a polynomial that lists its leading term first. */
  public static <C> ModularPolynomial of(Polynomial<C> polynomial, ToLongFunction<C> residue) {
    return new ModularPolynomial(
        polynomial.terms().stream().map(Polynomial.Term::monomial).toList(),
        polynomial.terms().stream()
            .mapToInt(term -> (int) residue.applyAsLong(term.coefficient()))
            .toArray());
  }

  /** The same terms with other coefficients, given by their place. */
  public <C> Polynomial<C> toPolynomial(List<String> variables, IntFunction<C> coefficient) {
    return new Polynomial<>(
        variables,
        IntStream.range(0, terms.size())
            .mapToObj(k -> new Polynomial.Term<>(terms.get(k), coefficient.apply(k)))
            .toList());
  }

  public int coefficient(int place) {
    return coefficients[place];
  }

  Monomial lead() {
    return terms.get(0);
  }

  List<Monomial> terms() {
    return terms;
  }

  /** The array itself, which must not be changed. */
  int[] coefficients() {
    return coefficients;
  }

  /** The polynomial with each term replaced by a distinct one, sorted anew. */
  ModularPolynomial mapTerms(UnaryOperator<Monomial> change, Comparator<Monomial> order) {
    List<Monomial> changed = terms.stream().map(change).toList();
    List<Integer> places =
        IntStream.range(0, terms.size())
            .boxed()
            .sorted(Comparator.comparing(changed::get, order.reversed()))
            .toList();
    return new ModularPolynomial(
        places.stream().map(changed::get).toList(),
        places.stream().mapToInt(k -> coefficients[k]).toArray());
  }

  /** Whether two lists have the same terms in the same places. */
  static boolean sameTerms(List<ModularPolynomial> some, List<ModularPolynomial> others) {
    return some.size() == others.size()
        && IntStream.range(0, some.size())
            .allMatch(k -> some.get(k).terms.equals(others.get(k).terms));
  }
}
