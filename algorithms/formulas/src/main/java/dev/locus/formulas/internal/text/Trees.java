package dev.locus.formulas.internal.text;

import dev.locus.api.math.Rational;
import dev.locus.exact.internal.parse.Expression;
import dev.locus.exact.internal.parse.Expression.Call;
import dev.locus.exact.internal.parse.Expression.Literal;
import dev.locus.exact.internal.parse.Expression.Negation;
import dev.locus.exact.internal.parse.Expression.Power;
import dev.locus.exact.internal.parse.Expression.Product;
import dev.locus.exact.internal.parse.Expression.Reciprocal;
import dev.locus.exact.internal.parse.Expression.Sequence;
import dev.locus.exact.internal.parse.Expression.Sum;
import dev.locus.exact.internal.parse.Expression.Symbol;
import dev.locus.exact.internal.parse.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Builds formulas that no user wrote, without needless signs, zeros, ones and brackets. */
public final class Trees {
  public static final String INVERSE = "inv";
  public static final String ROOT = "sqrt";
  public static final String TRANSPOSE = "tp";
  public static final String ADJOINT = "adj";
  public static final String CONJUGATE = "conj";

  /** The place of a formula that stands in no text. */
  public static final Span NOWHERE = new Span("", 0, 0);

  private Trees() {}

  public static Expression number(Rational value) {
    return value.signum() < 0 ? negate(number(value.negate())) : new Literal(NOWHERE, value);
  }

  public static Expression call(String function, Expression argument) {
    return new Call(argument.span(), function, List.of(argument));
  }

  public static Expression negate(Expression e) {
    return e instanceof Negation negation
        ? negation.operand()
        : is(e, Rational.ZERO) ? e : new Negation(NOWHERE, e);
  }

  public static Expression sum(List<Expression> terms) {
    List<Expression> flat =
        terms.stream()
            .map(Trees::tidy)
            .flatMap(term -> term instanceof Sum inner ? inner.terms().stream() : Stream.of(term))
            .filter(term -> !is(term, Rational.ZERO))
            .toList();
    return flat.isEmpty()
        ? number(Rational.ZERO)
        : flat.size() == 1 ? flat.get(0) : new Sum(NOWHERE, flat);
  }

  public static Expression product(List<Expression> factors) {
    List<Expression> flat = new ArrayList<>();
    boolean negative = flatten(factors, flat);
    Expression product =
        flat.isEmpty()
            ? number(Rational.ONE)
            : flat.size() == 1 ? flat.get(0) : new Product(NOWHERE, flat);
    return negative ? negate(product) : product;
  }

  /** A block matrix, or the entry itself if there is just one. */
  public static Expression blocks(List<List<Expression>> rows) {
    return rows.size() == 1 && rows.get(0).size() == 1
        ? rows.get(0).get(0)
        : new Sequence(
            NOWHERE, rows.stream().<Expression>map(row -> new Sequence(NOWHERE, row)).toList());
  }

  /** The formula with nested sums or products at its top merged, and their signs gathered. */
  public static Expression tidy(Expression e) {
    if (e instanceof Sum sum) {
      return sum(sum.terms());
    } else if (e instanceof Product product) {
      return product(product.factors());
    }
    return e instanceof Negation negation ? negate(tidy(negation.operand())) : e;
  }

  /** The operands; an exponent is none. */
  public static List<Expression> parts(Expression e) {
    if (e instanceof Sum sum) {
      return sum.terms();
    } else if (e instanceof Product product) {
      return product.factors();
    } else if (e instanceof Negation negation) {
      return List.of(negation.operand());
    } else if (e instanceof Reciprocal reciprocal) {
      return List.of(reciprocal.operand());
    } else if (e instanceof Power power) {
      return List.of(power.base());
    } else if (e instanceof Call call) {
      return call.arguments();
    }
    return e instanceof Sequence sequence ? sequence.items() : List.of();
  }

  /** The same operation on other operands. */
  public static Expression withParts(Expression e, List<Expression> parts) {
    if (e instanceof Sum) {
      return new Sum(e.span(), parts);
    } else if (e instanceof Product) {
      return new Product(e.span(), parts);
    } else if (e instanceof Negation) {
      return new Negation(e.span(), parts.get(0));
    } else if (e instanceof Reciprocal) {
      return new Reciprocal(e.span(), parts.get(0));
    } else if (e instanceof Power power) {
      return new Power(e.span(), parts.get(0), power.exponent());
    } else if (e instanceof Call call) {
      return new Call(e.span(), call.function(), parts);
    }
    return e instanceof Sequence ? new Sequence(e.span(), parts) : e;
  }

  /** The exponent of a power that {@link Spelling} has read. */
  public static int exponent(Power power) {
    return ((Literal) power.exponent()).value().numerator().intValueExact();
  }

  public static boolean hasBlocks(Expression e) {
    return e instanceof Sequence || parts(e).stream().anyMatch(Trees::hasBlocks);
  }

  /** Whether no symbol but the parameters occurs. */
  public static boolean isScalar(Expression e, Set<String> parameters) {
    if (e instanceof Symbol symbol) {
      return parameters.contains(symbol.name());
    }
    for (Expression part : parts(e)) {
      if (!isScalar(part, parameters)) {
        return false;
      }
    }
    return !(e instanceof Sequence);
  }

  /** Whether the call is a transpose, adjoint or conjugate. */
  public static boolean isInvolution(Call call) {
    return List.of(TRANSPOSE, ADJOINT, CONJUGATE).contains(call.function());
  }

  /** Collects the factors other than 1, and says whether their signs multiply to minus. */
  private static boolean flatten(List<Expression> factors, List<Expression> flat) {
    boolean negative = false;
    for (Expression factor : factors) {
      if (factor instanceof Negation || factor instanceof Product) {
        negative ^= flatten(parts(factor), flat) ^ (factor instanceof Negation);
      } else if (!is(factor, Rational.ONE)) {
        flat.add(factor);
      }
    }
    return negative;
  }

  private static boolean is(Expression e, Rational value) {
    return e instanceof Literal literal && literal.value().equals(value);
  }
}
