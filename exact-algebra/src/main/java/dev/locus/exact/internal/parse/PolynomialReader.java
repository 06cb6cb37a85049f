package dev.locus.exact.internal.parse;

import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.ring.Field;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import java.util.List;

/**
 * Expands formulas into polynomials. Division is by constants only; {@code i} and {@code I} are the
 * imaginary unit where the field has one and no variable has that name.
 *
 * @param <C> the coefficients
 */
public final class PolynomialReader<C> {
  private static final int MAX_DEGREE = 10_000;
  private static final long MAX_PRODUCTS = 2_000_000;
  private static final long MAX_DIGITS = 1_000_000;

  private final PolynomialRing<C> ring;

  public PolynomialReader(PolynomialRing<C> ring) {
    this.ring = ring;
  }

  /** Reads a constant of a field: {@code 1/3}, {@code 0.1}, {@code 2+3i}, {@code 2^-10}. */
  public static <C> C constant(String text, Field<C> field) {
    List<Polynomial.Term<C>> terms =
        new PolynomialReader<>(new PolynomialRing<>(field, List.of()))
            .expand(ExpressionParser.parse(text, ExpressionParser.DoubleStar.POWER))
            .terms();
    return terms.isEmpty() ? field.zero() : terms.get(0).coefficient();
  }

  /** Reads a polynomial, or an equation as the difference of its sides. */
  public Polynomial<C> read(String text) {
    return expand(ExpressionParser.parseEquation(text, ExpressionParser.DoubleStar.POWER));
  }

  /** Expands a parsed formula. */
  public Polynomial<C> expand(Expression expression) {
    Span span = expression.span();
    if (expression instanceof Expression.Literal literal) {
      try {
        return ring.constant(ring.field().valueOf(literal.value()));
      } catch (ArithmeticException e) {
        throw span.error("the characteristic divides the denominator of " + literal.value());
      }
    } else if (expression instanceof Expression.ImaginaryUnit) {
      return ring.constant(
          ring.field()
              .imaginaryUnit()
              .orElseThrow(() -> span.error("complex numbers are not allowed here")));
    } else if (expression instanceof Expression.Symbol symbol) {
      return symbol(symbol);
    } else if (expression instanceof Expression.Sum sum) {
      return ring.sum(
          sum.terms().stream().map(this::expand).toList().stream()
              .flatMap(term -> term.terms().stream()));
    } else if (expression instanceof Expression.Negation negation) {
      return ring.negate(expand(negation.operand()));
    } else if (expression instanceof Expression.Product product) {
      Polynomial<C> result = ring.one();
      for (Expression factor : product.factors()) {
        result = multiply(result, expand(factor), span);
      }
      return result;
    } else if (expression instanceof Expression.Reciprocal reciprocal) {
      return invert(expand(reciprocal.operand()), span);
    } else if (expression instanceof Expression.Power power) {
      return power(power);
    }
    throw span.error(
        expression instanceof Expression.Call call
            ? "a polynomial cannot hold the function '" + call.function() + "'"
            : "expected a polynomial, not a list");
  }

  /** The value of an exponent, which must be an integer of at most this size. */
  public static int exponent(Expression exponent, int limit) {
    Polynomial<Rational> value =
        new PolynomialReader<>(new PolynomialRing<>(Fields.RATIONALS, List.of())).expand(exponent);
    Rational number = value.terms().isEmpty() ? Rational.ZERO : value.terms().get(0).coefficient();
    if (!number.isInteger() || number.abs().compareTo(Rational.of(limit)) > 0) {
      throw exponent.span().error("an exponent must be an integer within the limit of " + limit);
    }
    return number.numerator().intValueExact();
  }

  private Polynomial<C> symbol(Expression.Symbol symbol) {
    int index = ring.variables().indexOf(symbol.name());
    if (index >= 0) {
      return ring.variable(index);
    }
    return ring.field()
        .imaginaryUnit()
        .filter(unit -> symbol.name().equalsIgnoreCase("i"))
        .map(ring::constant)
        .orElseThrow(
            () ->
                symbol
                    .span()
                    .error(
                        ring.variables().isEmpty()
                            ? "expected a number, not '" + symbol.name() + "'"
                            : "unknown variable '"
                                + symbol.name()
                                + "' (known: "
                                + String.join(", ", ring.variables())
                                + ")"));
  }

  private Polynomial<C> power(Expression.Power power) {
    int exponent = exponent(power.exponent(), MAX_DEGREE);
    Polynomial<C> base = expand(power.base());
    long digits =
        base.terms().stream()
            .mapToLong(term -> String.valueOf(term.coefficient()).length())
            .max()
            .orElse(0);
    if (digits * Math.abs(exponent) > MAX_DIGITS) {
      throw power
          .span()
          .error("this power passes the limit of " + Numerals.count(MAX_DIGITS, "digit"));
    }
    Polynomial<C> square = exponent < 0 ? invert(base, power.span()) : base;
    Polynomial<C> result = ring.one();
    for (int rest = Math.abs(exponent); rest > 0; rest >>= 1) {
      result = (rest & 1) == 0 ? result : multiply(result, square, power.span());
      square = rest == 1 ? square : multiply(square, square, power.span());
    }
    return result;
  }

  private Polynomial<C> multiply(Polynomial<C> a, Polynomial<C> b, Span span) {
    if ((long) a.terms().size() * b.terms().size() > MAX_PRODUCTS
        || a.degree() + b.degree() > MAX_DEGREE) {
      throw span.error(
          "expanding this passes the limit of degree "
              + MAX_DEGREE
              + " or of "
              + Numerals.count(MAX_PRODUCTS, "product"));
    }
    return ring.multiply(a, b);
  }

  private Polynomial<C> invert(Polynomial<C> divisor, Span span) {
    if (divisor.degree() != 0) {
      throw span.error(
          divisor.degree() < 0
              ? "division by zero"
              : "a polynomial can be divided by numbers only");
    }
    return divisor.map(ring.field()::inverse);
  }
}
