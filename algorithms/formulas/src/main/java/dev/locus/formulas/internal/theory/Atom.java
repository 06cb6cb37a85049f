package dev.locus.formulas.internal.theory;

import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.formulas.internal.text.Trees;

/**
 * What a letter stands for: the paper's atomic expression.
 *
 * @param <C> the coefficients
 */
public sealed interface Atom<C> {
  /**
   * A symbol, or its transpose, adjoint or conjugate.
   *
   * @param <C> the coefficients
   */
  record Named<C>(String name, Involution involution) implements Atom<C> {}

  /**
   * An inverse, a square root or the value of an analytic function.
   *
   * @param <C> the coefficients
   */
  record Applied<C>(String function, FreePolynomial<C> argument) implements Atom<C> {
    public boolean isInverse() {
      return function.equals(Trees.INVERSE);
    }

    public boolean isRoot() {
      return function.equals(Trees.ROOT);
    }
  }
}
