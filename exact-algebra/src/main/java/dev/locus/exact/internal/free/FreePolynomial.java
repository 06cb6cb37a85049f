package dev.locus.exact.internal.free;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A polynomial in noncommuting letters, made by a {@link FreeAlgebra}.
 *
 * @param words its words, largest first
 * @param coefficients the coefficient of each, none of them zero
 * @param <C> the coefficients
 */
public record FreePolynomial<C>(List<Word> words, List<C> coefficients) {
  public int size() {
    return words.size();
  }

  public boolean isZero() {
    return words.isEmpty();
  }

  /** Whether it holds no letter. */
  public boolean isConstant() {
    return isZero() || lead().length() == 0;
  }

  public Word lead() {
    return words.get(0);
  }

  public Word word(int term) {
    return words.get(term);
  }

  public C coefficient(int term) {
    return coefficients.get(term);
  }

  /** The length of its longest word. */
  public int degree() {
    return words.stream().mapToInt(Word::length).max().orElse(0);
  }

  /** Every occurrence of a letter. */
  public IntStream letters() {
    return words.stream().flatMapToInt(Word::letters);
  }

  /** The polynomial without its leading term. */
  public FreePolynomial<C> tail() {
    return new FreePolynomial<>(words.subList(1, size()), coefficients.subList(1, size()));
  }
}
