package dev.locus.formulas.internal.theory;

import dev.locus.exact.internal.parse.Expression;
import dev.locus.formulas.internal.text.Trees;
import java.util.Arrays;
import java.util.EnumSet;

/** The identity, the transpose, the adjoint and the conjugate, which form a group. */
public enum Involution {
  NONE(""),
  TRANSPOSE(Trees.TRANSPOSE),
  ADJOINT(Trees.ADJOINT),
  CONJUGATE(Trees.CONJUGATE);

  private final String function;

  Involution(String function) {
    this.function = function;
  }

  /** The one that a function of the standard spelling applies. */
  static Involution of(String function) {
    return Arrays.stream(values())
        .filter(candidate -> candidate.function.equals(function))
        .findFirst()
        .orElseThrow();
  }

  /** Whether it reverses products. */
  public boolean reverses() {
    return this == TRANSPOSE || this == ADJOINT;
  }

  /** The composition of the two. */
  Involution then(Involution other) {
    if (this == NONE || other == NONE) {
      return this == NONE ? other : this;
    }
    return this == other
        ? NONE
        : EnumSet.complementOf(EnumSet.of(NONE, this, other)).iterator().next();
  }

  Expression apply(Expression e) {
    return this == NONE ? e : Trees.call(function, e);
  }
}
