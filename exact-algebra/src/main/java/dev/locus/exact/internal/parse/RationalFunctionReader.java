package dev.locus.exact.internal.parse;

import dev.locus.api.internal.Numerals;
import dev.locus.exact.internal.ring.RationalFunctions;
import dev.locus.exact.internal.ring.RationalFunctions.Element;
import java.util.Collection;

/**
 * Evaluates formulas to rational functions. {@code i} and {@code I} are the imaginary unit where
 * the field has one and no symbol has that name.
 */
public final class RationalFunctionReader {
  private static final int MAX_EXPONENT = 1000;
  private static final long MAX_POWER_LENGTH = 1_000_000;

  private final RationalFunctions field;

  public RationalFunctionReader(RationalFunctions field) {
    this.field = field;
  }

  /** Adds the names in a formula to a collection, in the order in which they appear. */
  public static void collectSymbols(Expression expression, Collection<String> names) {
    if (expression instanceof Expression.Symbol symbol) {
      names.add(symbol.name());
    } else if (expression instanceof Expression.Sum sum) {
      sum.terms().forEach(term -> collectSymbols(term, names));
    } else if (expression instanceof Expression.Product product) {
      product.factors().forEach(factor -> collectSymbols(factor, names));
    } else if (expression instanceof Expression.Negation negation) {
      collectSymbols(negation.operand(), names);
    } else if (expression instanceof Expression.Reciprocal reciprocal) {
      collectSymbols(reciprocal.operand(), names);
    } else if (expression instanceof Expression.Power power) {
      collectSymbols(power.base(), names);
    }
  }

  /** Reads a formula. */
  public Element read(String text) {
    return evaluate(ExpressionParser.parse(text, ExpressionParser.DoubleStar.POWER));
  }

  /** Evaluates a parsed formula. */
  public Element evaluate(Expression expression) {
    Span span = expression.span();
    if (expression instanceof Expression.Literal literal) {
      return field.valueOf(literal.value());
    } else if (expression instanceof Expression.ImaginaryUnit) {
      return field
          .imaginaryUnit()
          .orElseThrow(() -> span.error("complex numbers are not allowed here"));
    } else if (expression instanceof Expression.Symbol symbol) {
      return symbol(symbol.name(), span);
    } else if (expression instanceof Expression.Sum sum) {
      return sum.terms().stream().map(this::evaluate).reduce(field.zero(), field::add);
    } else if (expression instanceof Expression.Negation negation) {
      return field.negate(evaluate(negation.operand()));
    } else if (expression instanceof Expression.Product product) {
      return product.factors().stream().map(this::evaluate).reduce(field.one(), field::multiply);
    } else if (expression instanceof Expression.Reciprocal reciprocal) {
      return invert(evaluate(reciprocal.operand()), span);
    } else if (expression instanceof Expression.Power power) {
      int exponent = PolynomialReader.exponent(power.exponent(), MAX_EXPONENT);
      Element base = evaluate(power.base());
      if ((long) base.toString().length() * Math.abs(exponent) > MAX_POWER_LENGTH) {
        throw span.error(
            "this power passes the limit of " + Numerals.count(MAX_POWER_LENGTH, "digit"));
      }
      return field.power(exponent < 0 ? invert(base, span) : base, Math.abs(exponent));
    }
    throw span.error(
        expression instanceof Expression.Call call
            ? "a rational function cannot hold the function '" + call.function() + "'"
            : "expected a number or a formula, not a list");
  }

  private Element symbol(String name, Span span) {
    if (field.symbols().contains(name)) {
      return field.symbol(name);
    }
    return field
        .imaginaryUnit()
        .filter(unit -> name.equalsIgnoreCase("i"))
        .orElseThrow(
            () ->
                span.error(
                    "unknown parameter '"
                        + name
                        + "' (known: "
                        + String.join(", ", field.symbols())
                        + ")"));
  }

  private Element invert(Element divisor, Span span) {
    if (field.isZero(divisor)) {
      throw span.error("division by zero");
    }
    return field.inverse(divisor);
  }
}
