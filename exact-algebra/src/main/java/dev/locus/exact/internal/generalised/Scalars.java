package dev.locus.exact.internal.generalised;

import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.ring.Field;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PrimeField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Q or a prime field, with the way from and to the fractions that problems and results hold.
 *
 * @param field the field
 * @param lift an element as a fraction; modulo p, the integer in (−p/2, p/2]
 * @param <C> the elements
 */
public record Scalars<C>(Field<C> field, Function<C, Rational> lift) {
  public static final Scalars<Rational> RATIONALS =
      new Scalars<>(Fields.RATIONALS, fraction -> fraction);

  /** The prime field of a characteristic, or Q for 0. */
  public static Scalars<?> of(long characteristic) {
    return characteristic == 0
        ? RATIONALS
        : new Scalars<>(
            new PrimeField(characteristic),
            c -> Rational.of(2 * c > characteristic ? c - characteristic : c));
  }

  /** A fraction as this field's elements are written. */
  public Rational reduce(Rational fraction) {
    return lift.apply(field.valueOf(fraction));
  }

  /** The vector with these polynomials as its components. */
  public Map<ModuleTerm, C> vector(List<Polynomial<Rational>> components) {
    Map<ModuleTerm, C> vector = new HashMap<>();
    for (int k = 0; k < components.size(); k++) {
      for (Polynomial.Term<Rational> term : components.get(k).terms()) {
        vector.merge(
            new ModuleTerm(term.monomial(), k), field.valueOf(term.coefficient()), field::add);
      }
    }
    vector.values().removeIf(field::isZero);
    return vector;
  }

  /** The components of a vector, each with its terms in the vector's order. */
  public List<Polynomial<Rational>> polynomials(
      Map<ModuleTerm, C> vector, List<String> variables, int rank) {
    return IntStream.range(0, rank)
        .mapToObj(
            k ->
                new Polynomial<>(
                    variables,
                    vector.entrySet().stream()
                        .filter(term -> term.getKey().component() == k)
                        .map(
                            term ->
                                new Polynomial.Term<>(
                                    term.getKey().monomial(), lift.apply(term.getValue())))
                        .toList()))
        .toList();
  }
}
