package dev.locus.vanishing.internal.rows;

import dev.locus.api.math.Monomial;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A monomial times one of the generators of a subideal (Limbeck, Definition 4.6.1). Without a
 * subideal the only generator is 1.
 *
 * @param generator the generator's index
 * @param monomial in the scaled variables
 */
public record Term(int generator, Monomial monomial) implements Serializable {
  /** A plain monomial. */
  public static Term of(Monomial monomial) {
    return new Term(0, monomial);
  }

  public Term times(int variable) {
    return new Term(generator, monomial.timesVariable(variable));
  }

  public Term dividedBy(int variable) {
    return new Term(generator, monomial.dividedByVariable(variable));
  }

  /** The variables that occur in it. */
  public IntStream support() {
    return IntStream.range(0, monomial.variables()).filter(i -> monomial.exponent(i) > 0);
  }

  /** The terms that give this one when multiplied by a variable. */
  public List<Term> divisors() {
    return support().mapToObj(this::dividedBy).toList();
  }
}
