package dev.locus.exact.internal.free;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A monic member of an ideal, read as the rule that replaces its leading word by the rest. Rules
 * are compared by identity.
 *
 * @param <C> the coefficients
 */
public final class Rule<C> {
  private final FreePolynomial<C> polynomial;
  private final Derivation<C> derivation;
  private final long cost;
  private final long bytes;
  private final int largestLetter;

  Rule(FreePolynomial<C> polynomial, Derivation<C> derivation) {
    this.polynomial = polynomial;
    this.derivation = derivation;
    long work = 0;
    int largest = 0;
    long space = 200L * derivation.steps();
    for (int i = 0; i < polynomial.size(); i++) {
      C coefficient = Objects.requireNonNull(polynomial.coefficient(i));
      work += Budget.cost(coefficient);
      space += Budget.bytes(Word.EMPTY, coefficient);
      for (int letter : polynomial.word(i).array()) {
        largest = Math.max(largest, letter);
      }
    }
    this.largestLetter = largest;
    this.cost = work;
    this.bytes = space;
  }

  /** The rule of a polynomial that is not zero. */
  static <C> Rule<C> monic(FreeAlgebra<C> algebra, FreePolynomial<C> p, Derivation<C> derivation) {
    C factor = algebra.field().inverse(p.coefficient(0));
    return new Rule<>(algebra.scale(factor, p), derivation.times(factor));
  }

  /**
   * The rules of an ideal's generators, apart from zero.
   *
   * @param traced whether they, and all that follows from them, record their derivations
   */
  public static <C> List<Rule<C>> of(
      FreeAlgebra<C> algebra, List<FreePolynomial<C>> generators, boolean traced) {
    return IntStream.range(0, generators.size())
        .filter(i -> !generators.get(i).isZero())
        .mapToObj(
            i ->
                monic(
                    algebra,
                    generators.get(i),
                    traced ? Derivation.<C>generator(i) : Derivation.<C>untraced()))
        .toList();
  }

  public FreePolynomial<C> polynomial() {
    return polynomial;
  }

  public Word lead() {
    return polynomial.lead();
  }

  Derivation<C> derivation() {
    return derivation;
  }

  int largestLetter() {
    return largestLetter;
  }

  /** The work of subtracting its multiple by this factor. */
  long cost(C factor) {
    return cost + polynomial.size() * (Budget.cost(Objects.requireNonNull(factor)) - 1);
  }

  /** About the memory that it holds. */
  long bytes() {
    return bytes;
  }
}
