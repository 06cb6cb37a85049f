package dev.locus.exact.internal.free;

import dev.locus.api.spi.WordOrder;
import dev.locus.exact.internal.ring.Field;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The polynomials in noncommuting letters over a field, with their terms in a given order.
 *
 * @param field the coefficients, which commute with everything
 * @param order the order of the terms
 * @param <C> the type of the coefficients
 */
public record FreeAlgebra<C>(Field<C> field, WordOrder order) implements Comparator<Word> {
  @Override
  public int compare(Word a, Word b) {
    return order.compare(a.array(), b.array());
  }

  public FreePolynomial<C> zero() {
    return new FreePolynomial<>(List.of(), List.of());
  }

  public FreePolynomial<C> one() {
    return term(field.one(), Word.EMPTY);
  }

  public FreePolynomial<C> letter(int letter) {
    return term(field.one(), Word.of(letter));
  }

  public FreePolynomial<C> term(C coefficient, Word word) {
    return field.isZero(coefficient)
        ? zero()
        : new FreePolynomial<>(List.of(word), List.of(coefficient));
  }

  /** The polynomial with these terms, of which some may be zero. */
  public FreePolynomial<C> of(Map<Word, C> terms) {
    List<Map.Entry<Word, C>> sorted =
        terms.entrySet().stream()
            .filter(term -> !field.isZero(term.getValue()))
            .sorted(Map.Entry.comparingByKey(reversed()))
            .toList();
    return new FreePolynomial<>(
        sorted.stream().map(Map.Entry::getKey).toList(),
        sorted.stream().map(Map.Entry::getValue).toList());
  }

  /** The polynomial with each word replaced. It may come from an algebra with another order. */
  public FreePolynomial<C> mapWords(FreePolynomial<C> p, UnaryOperator<Word> change) {
    Map<Word, C> terms = new HashMap<>();
    for (int i = 0; i < p.size(); i++) {
      terms.merge(change.apply(p.word(i)), p.coefficient(i), field::add);
    }
    return of(terms);
  }

  public FreePolynomial<C> sum(List<FreePolynomial<C>> parts) {
    Map<Word, C> terms = new HashMap<>();
    parts.forEach(part -> addMultiple(terms, field.one(), Word.EMPTY, part, Word.EMPTY));
    return of(terms);
  }

  public FreePolynomial<C> subtract(FreePolynomial<C> a, FreePolynomial<C> b) {
    return sum(List.of(a, negate(b)));
  }

  public FreePolynomial<C> negate(FreePolynomial<C> p) {
    return new FreePolynomial<>(p.words(), p.coefficients().stream().map(field::negate).toList());
  }

  /** The multiple by a coefficient that is not zero. */
  public FreePolynomial<C> scale(C factor, FreePolynomial<C> p) {
    return new FreePolynomial<>(
        p.words(), p.coefficients().stream().map(c -> field.multiply(factor, c)).toList());
  }

  public FreePolynomial<C> multiply(FreePolynomial<C> a, FreePolynomial<C> b) {
    Map<Word, C> terms = new HashMap<>();
    for (int i = 0; i < a.size(); i++) {
      addMultiple(terms, a.coefficient(i), a.word(i), b, Word.EMPTY);
    }
    return of(terms);
  }

  /** Adds factor · left · p · right to the terms. */
  void addMultiple(Map<Word, C> terms, C factor, Word left, FreePolynomial<C> p, Word right) {
    for (int i = 0; i < p.size(); i++) {
      terms.merge(
          p.word(i).between(left, right), field.multiply(factor, p.coefficient(i)), field::add);
    }
  }
}
