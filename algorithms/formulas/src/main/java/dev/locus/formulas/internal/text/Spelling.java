package dev.locus.formulas.internal.text;

import dev.locus.api.BadInputException;
import dev.locus.api.formulas.Hypotheses;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.parse.Expression;
import dev.locus.exact.internal.parse.Expression.Call;
import dev.locus.exact.internal.parse.Expression.Literal;
import dev.locus.exact.internal.parse.Expression.Negation;
import dev.locus.exact.internal.parse.Expression.Power;
import dev.locus.exact.internal.parse.Expression.Reciprocal;
import dev.locus.exact.internal.parse.Expression.Sequence;
import dev.locus.exact.internal.parse.Expression.Symbol;
import dev.locus.exact.internal.parse.ExpressionParser;
import dev.locus.exact.internal.parse.ExpressionParser.DoubleStar;
import dev.locus.exact.internal.parse.PolynomialReader;
import dev.locus.exact.internal.parse.Span;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads formulas, and gives each operation one spelling: the functions that {@link Trees} names,
 * powers with natural exponents, division by scalars only, and block matrices as lists of rows.
 */
public final class Spelling {
  /** The most factors in one product, and so the largest exponent. */
  public static final int MAX_FACTORS = 1000;

  private static final Map<String, String> ALIASES =
      Stream.of(
              List.of(Trees.INVERSE, "Inverse", "inverse"),
              List.of(Trees.TRANSPOSE, "'", "transpose", "Transpose"),
              List.of(Trees.ADJOINT, "aj", "ctranspose", "ConjugateTranspose"),
              List.of(Trees.CONJUGATE, "co"),
              List.of(Trees.ROOT, "rt", "Sqrt", "sqrtm"))
          .flatMap(names -> names.stream().map(name -> Map.entry(name, names.get(0))))
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
  private static final Map<String, String> SUPERSCRIPTS =
      Map.of("T", Trees.TRANSPOSE, "H", Trees.ADJOINT);
  private static final Pattern PYTHON_POWER = Pattern.compile("\\*\\*\\s*-?[0-9]");
  private static final Pattern BRACKET_OR_SIGN =
      Pattern.compile(
          "(?<open>(?<matrix>(?<![\\p{L}\\p{Nd}_])\\[)|[(\\[{])|(?<close>[)\\]}])"
              + "|(?<=[\\p{L}\\p{Nd}_')\\]])\\s++[-+](?=\\S)");

  private final Set<String> parameters;
  private final Set<String> functions = new TreeSet<>(List.of("h"));
  private final Set<String> declared = new TreeSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public Spelling(Hypotheses hypotheses) {
    parameters = Set.copyOf(hypotheses.parameters());
    functions.addAll(hypotheses.functions());
    declared.addAll(parameters);
    declared.addAll(hypotheses.variables());
    declared.addAll(hypotheses.shapes().keySet());
    for (String name : Stream.concat(parameters.stream(), functions.stream()).toList()) {
      if (!name.matches("[\\p{L}_][\\p{L}\\p{Nd}_]*") || ALIASES.containsKey(name)) {
        throw new BadInputException("'" + name + "' cannot be the name of a parameter or function");
      }
    }
  }

  /** Where a text may not mean what its writer thinks. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public Expression formula(String text) {
    return standard(ExpressionParser.parse(noted(text), DoubleStar.PRODUCT));
  }

  /** The difference of an equation's sides, or a lone formula. */
  public Expression equation(String text) {
    return standard(ExpressionParser.parseEquation(noted(text), DoubleStar.PRODUCT));
  }

  private String noted(String text) {
    if (PYTHON_POWER.matcher(text).find()) {
      warnings.add("** is a product, as in NCAlgebra; write a^2 for a power.");
    }
    if (hasSignThatBeginsAnEntry(text)) {
      warnings.add(
          "[a -b] was read as the one entry a - b, where MATLAB reads two; put commas between"
              + " entries.");
    }
    return text;
  }

  /**
   * Whether a matrix in square brackets has, between operands, a sign with a space only before it.
   */
  private static boolean hasSignThatBeginsAnEntry(String text) {
    Deque<Boolean> inMatrix = new ArrayDeque<>();
    Matcher token = BRACKET_OR_SIGN.matcher(text);
    while (token.find()) {
      if (token.group("open") != null) {
        inMatrix.push(token.group("matrix") != null);
      } else if (token.group("close") != null) {
        inMatrix.poll();
      } else if (Boolean.TRUE.equals(inMatrix.peek())) {
        return true;
      }
    }
    return false;
  }

  private Expression standard(Expression e) {
    if (e instanceof Expression.ImaginaryUnit) {
      throw e.span().error("the coefficients of a matrix formula must be real");
    } else if (isUndeclared(e, "I")) {
      warnings.add("I was read as the identity; to make it a matrix, list it among the variables.");
      return new Literal(e.span(), Rational.ONE);
    } else if (isUndeclared(e, "i")) {
      warnings.add("i was read as a matrix, not as the imaginary unit: coefficients are real.");
    } else if (e instanceof Call call
        && call.function().equals("eye")
        && !functions.contains("eye")) {
      if (call.arguments().size() != 1) {
        throw e.span().error("eye takes one argument, the size of the identity");
      }
      return new Literal(e.span(), Rational.ONE);
    }
    List<Expression> parts = new ArrayList<>();
    for (Expression part : Trees.parts(e)) {
      parts.add(e instanceof Sequence && part instanceof Sequence row ? row(row) : standard(part));
    }
    if (e instanceof Call call) {
      return new Call(e.span(), function(call), parts);
    } else if (e instanceof Power power) {
      return power(e.span(), parts.get(0), power.exponent());
    } else if (e instanceof Reciprocal && !Trees.isScalar(parts.get(0), parameters)) {
      return new Call(e.span(), Trees.INVERSE, parts);
    } else if (e instanceof Sequence && parts.stream().noneMatch(Sequence.class::isInstance)) {
      return new Sequence(e.span(), List.of(new Sequence(e.span(), parts)));
    }
    return Trees.withParts(e, parts);
  }

  private boolean isUndeclared(Expression e, String name) {
    return e instanceof Symbol symbol && symbol.name().equals(name) && !declared.contains(name);
  }

  private Expression row(Sequence row) {
    return new Sequence(row.span(), row.items().stream().map(this::standard).toList());
  }

  private String function(Call call) {
    String name = ALIASES.getOrDefault(call.function(), call.function());
    if (!ALIASES.containsKey(name) && !functions.contains(name)) {
      throw call.span()
          .error(
              "unknown function '"
                  + name
                  + "' (known: inv, tp, adj, conj, sqrt, "
                  + String.join(", ", functions)
                  + "; declare an analytic function, or write * for a product)");
    }
    if (call.arguments().size() != 1) {
      throw call.span().error(name + " takes one argument, not " + call.arguments().size());
    }
    return name;
  }

  private static Expression power(Span span, Expression base, Expression exponent) {
    if (exponent instanceof Symbol symbol && SUPERSCRIPTS.containsKey(symbol.name())) {
      return new Call(span, SUPERSCRIPTS.get(symbol.name()), List.of(base));
    } else if (exponent instanceof Negation negation && negation.operand() instanceof Symbol) {
      return new Call(span, Trees.INVERSE, List.of(power(span, base, negation.operand())));
    }
    Rational value =
        new PolynomialReader<>(new PolynomialRing<>(Fields.RATIONALS, List.of()))
            .expand(exponent).terms().stream()
                .map(Polynomial.Term::coefficient)
                .findFirst()
                .orElse(Rational.ZERO);
    if (value.denominator().compareTo(BigInteger.TWO) > 0
        || value.numerator().abs().compareTo(BigInteger.valueOf(MAX_FACTORS)) > 0) {
      throw exponent
          .span()
          .error(
              "an exponent must be an integer, or half of one, within the limit of " + MAX_FACTORS);
    }
    Expression root = value.isInteger() ? base : new Call(span, Trees.ROOT, List.of(base));
    Expression factor = value.signum() < 0 ? new Call(span, Trees.INVERSE, List.of(root)) : root;
    Rational count = Rational.of(value.numerator().abs());
    return count.equals(Rational.ONE) ? factor : new Power(span, factor, Trees.number(count));
  }
}
