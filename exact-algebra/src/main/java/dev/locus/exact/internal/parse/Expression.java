package dev.locus.exact.internal.parse;

import dev.locus.api.math.Rational;
import java.util.List;

/** A formula as it was written. Sums and products keep the order of their parts. */
public sealed interface Expression {
  /** Where it stands in the text. */
  Span span();

  /** An exact number. {@code 3i} is the product of 3 and {@link ImaginaryUnit}. */
  record Literal(Span span, Rational value) implements Expression {}

  /** The i or j that is attached to a number. On its own, {@code i} is a {@link Symbol}. */
  record ImaginaryUnit(Span span) implements Expression {}

  record Symbol(Span span, String name) implements Expression {}

  record Sum(Span span, List<Expression> terms) implements Expression {}

  record Negation(Span span, Expression operand) implements Expression {}

  /** {@code a/b} is the product of a and the {@link Reciprocal} of b. */
  record Product(Span span, List<Expression> factors) implements Expression {}

  record Reciprocal(Span span, Expression operand) implements Expression {}

  record Power(Span span, Expression base, Expression exponent) implements Expression {}

  /**
   * {@code f(a, b)} or {@code f[a, b]}. A postfix {@code a'} is a call of the function {@code '}.
   */
  record Call(Span span, String function, List<Expression> arguments) implements Expression {}

  /** {@code [a, b]} or <code>{a, b}</code>. */
  record Sequence(Span span, List<Expression> items) implements Expression {}
}
