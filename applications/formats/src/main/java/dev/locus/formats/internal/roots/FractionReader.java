package dev.locus.formats.internal.roots;

import dev.locus.api.internal.Numerals;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Polynomial;
import dev.locus.api.roots.PolynomialFraction;
import dev.locus.exact.internal.parse.Expression;
import dev.locus.exact.internal.parse.ExpressionParser;
import dev.locus.exact.internal.parse.PolynomialReader;
import dev.locus.exact.internal.parse.Span;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import java.util.List;

/** Brings a formula over one denominator, without cancelling common factors. */
public final class FractionReader {
  private static final int MAX_DEGREE = 1000;
  private static final long MAX_PRODUCTS = 200_000;

  private final PolynomialRing<GaussianRational> ring;

  public FractionReader(List<String> variables) {
    ring = new PolynomialRing<>(Fields.GAUSSIAN_RATIONALS, variables);
  }

  public PolynomialFraction read(String text) {
    return expand(ExpressionParser.parse(text, ExpressionParser.DoubleStar.POWER));
  }

  private PolynomialFraction expand(Expression expression) {
    Span span = expression.span();
    if (expression instanceof Expression.Sum sum) {
      return sum.terms().stream()
          .map(this::expand)
          .reduce((a, b) -> plus(a, b, span))
          .orElseThrow();
    } else if (expression instanceof Expression.Product product) {
      return product.factors().stream()
          .map(this::expand)
          .reduce((a, b) -> times(a, b, span))
          .orElseThrow();
    } else if (expression instanceof Expression.Negation negation) {
      PolynomialFraction operand = expand(negation.operand());
      return new PolynomialFraction(ring.negate(operand.numerator()), operand.denominator());
    } else if (expression instanceof Expression.Reciprocal reciprocal) {
      return invert(expand(reciprocal.operand()), span);
    } else if (expression instanceof Expression.Power power) {
      PolynomialFraction base = expand(power.base());
      if (base.numerator().degree() > 0 || base.denominator().degree() > 0) {
        return power(base, PolynomialReader.exponent(power.exponent(), MAX_DEGREE), span);
      }
    }
    return PolynomialFraction.of(new PolynomialReader<>(ring).expand(expression));
  }

  private PolynomialFraction power(PolynomialFraction base, int exponent, Span span) {
    PolynomialFraction result = PolynomialFraction.of(ring.one());
    for (int k = 0; k < Math.abs(exponent); k++) {
      result = times(result, base, span);
    }
    return exponent < 0 ? invert(result, span) : result;
  }

  private PolynomialFraction plus(PolynomialFraction a, PolynomialFraction b, Span span) {
    if (a.denominator().equals(b.denominator())) {
      return new PolynomialFraction(ring.add(a.numerator(), b.numerator()), a.denominator());
    }
    return new PolynomialFraction(
        ring.add(
            multiply(a.numerator(), b.denominator(), span),
            multiply(b.numerator(), a.denominator(), span)),
        multiply(a.denominator(), b.denominator(), span));
  }

  private PolynomialFraction times(PolynomialFraction a, PolynomialFraction b, Span span) {
    return new PolynomialFraction(
        multiply(a.numerator(), b.numerator(), span),
        multiply(a.denominator(), b.denominator(), span));
  }

  private static PolynomialFraction invert(PolynomialFraction f, Span span) {
    if (f.numerator().terms().isEmpty()) {
      throw span.error("division by zero");
    }
    return new PolynomialFraction(f.denominator(), f.numerator());
  }

  private Polynomial<GaussianRational> multiply(
      Polynomial<GaussianRational> a, Polynomial<GaussianRational> b, Span span) {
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
}
