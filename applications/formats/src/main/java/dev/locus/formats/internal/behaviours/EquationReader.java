package dev.locus.formats.internal.behaviours;

import dev.locus.api.BadInputException;
import dev.locus.api.behaviours.DifferenceEquation;
import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.order.StandardOrders;
import dev.locus.exact.internal.parse.Expression;
import dev.locus.exact.internal.parse.ExpressionParser;
import dev.locus.exact.internal.parse.PolynomialReader;
import dev.locus.exact.internal.parse.Span;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import dev.locus.formats.internal.Document;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Reads equations in both notations: polynomials in the shifts, one for each component; or indexed
 * values, as in {@code w[i+2,j] + 2*w[i+1,j+1] = 0}.
 */
final class EquationReader {
  private static final int MAX_SHIFT = 10_000;

  /** Far fewer than this make a stencil, and each is a variable while its equation is expanded. */
  private static final int MAX_VALUES = 2_000;

  private final List<String> declared;
  private final Map<String, Rational> parameters;
  private final List<Written> written = new ArrayList<>();
  private final List<String> indices = new ArrayList<>();

  /** One value of the signal, such as {@code w[i+1,j]}. */
  private record Value(String name, List<Integer> shifts) {}

  /** An equation whose indexed values have been replaced by the symbols 0, 1, … */
  private record Written(Document source, List<Expression> parts, List<Value> values) {}

  EquationReader(List<Document> sources, List<String> declared, Map<String, Rational> parameters) {
    this.declared = declared;
    this.parameters = parameters;
    for (Document source : sources) {
      List<Value> values = new ArrayList<>();
      List<Expression> parts =
          ModelFiles.itemsOf(source).stream()
              .map(
                  part ->
                      part.as(
                          text ->
                              rewrite(
                                  ExpressionParser.parseEquation(
                                      text, ExpressionParser.DoubleStar.POWER),
                                  values)))
              .toList();
      if (parts.isEmpty() || (parts.size() > 1 && !values.isEmpty())) {
        throw source.error(
            "expected one equation in indexed values, or a list with a polynomial for each"
                + " component");
      }
      written.add(new Written(source, parts, values));
    }
  }

  /** The number of indices; 0 if no value has any. */
  int dimension() {
    return indices.size();
  }

  /** The names of indexed values, alphabetically, with w2 before w10. */
  List<String> signalNames() {
    return written.stream()
        .flatMap(equation -> equation.values().stream())
        .map(Value::name)
        .distinct()
        .sorted(
            Comparator.<String, String>comparing(name -> name.replaceAll("[0-9]+$", ""))
                .thenComparingInt(String::length)
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  /** The number of components that the equations imply. */
  int componentCount() {
    return signalNames().isEmpty() && !written.isEmpty()
        ? written.get(0).parts().size()
        : Math.max(1, signalNames().size());
  }

  List<DifferenceEquation> equations(DifferenceModel signal) {
    PolynomialRing<Rational> ring =
        new PolynomialRing<>(
            Fields.RATIONALS,
            signal.variables(),
            StandardOrders.LEX.onTerms(signal.variables().size()));
    return written.stream()
        .map(
            equation ->
                equation
                    .source()
                    .check(
                        () -> {
                          if (equation.values().isEmpty()
                              && equation.parts().size() != signal.components().size()) {
                            throw new BadInputException(
                                "the equation has length "
                                    + equation.parts().size()
                                    + ", but the model has "
                                    + Numerals.count(signal.components().size(), "component"));
                          }
                          return new DifferenceEquation(
                              equation.values().isEmpty()
                                  ? equation.parts().stream()
                                      .map(new PolynomialReader<>(ring)::expand)
                                      .toList()
                                  : fromValues(equation, signal.components(), ring));
                        }))
        .toList();
  }

  /**
   * An equation with an index such as i − 1 holds wherever that is not negative, so it is moved up.
   */
  private static List<Polynomial<Rational>> fromValues(
      Written equation, List<String> components, PolynomialRing<Rational> ring) {
    List<Value> values = equation.values();
    for (Value value : values) {
      if (!components.contains(value.name())) {
        throw BadInputException.unknown("component", value.name(), components);
      }
    }
    requireNoSymbols(equation.parts().get(0));
    Polynomial<Rational> linear =
        new PolynomialReader<>(
                new PolynomialRing<>(
                    Fields.RATIONALS,
                    IntStream.range(0, values.size()).mapToObj(Integer::toString).toList()))
            .expand(equation.parts().get(0));
    int[] lowest =
        IntStream.range(0, ring.variables().size())
            .map(j -> values.stream().mapToInt(value -> value.shifts().get(j)).reduce(0, Math::min))
            .toArray();
    Map<String, List<Polynomial.Term<Rational>>> terms = new HashMap<>();
    for (Polynomial.Term<Rational> term : linear.terms()) {
      if (term.monomial().degree() != 1) {
        throw new BadInputException(
            term.monomial().degree() == 0
                ? "the equation has a constant term, but must be homogeneous"
                : "the equation multiplies values, but must be linear");
      }
      Value value =
          values.get(
              IntStream.range(0, values.size())
                  .filter(k -> term.monomial().exponent(k) == 1)
                  .sum());
      Monomial shift =
          Monomial.of(
              IntStream.range(0, lowest.length)
                  .map(j -> value.shifts().get(j) - lowest[j])
                  .toArray());
      terms
          .computeIfAbsent(value.name(), name -> new ArrayList<>())
          .add(new Polynomial.Term<>(shift, term.coefficient()));
    }
    return components.stream()
        .map(name -> ring.sum(terms.getOrDefault(name, List.of()).stream()))
        .toList();
  }

  private static void requireNoSymbols(Expression expression) {
    replace(
        expression,
        leaf -> {
          if (leaf instanceof Expression.Symbol symbol
              && !symbol.span().text().matches("(?s).*[\\])]")) {
            throw symbol
                .span()
                .error(
                    "the coefficients must be constants, but '"
                        + symbol.name()
                        + "' has no value under 'parameters'");
          }
          return leaf;
        });
  }

  private Expression rewrite(Expression expression, List<Value> values) {
    return replace(
        expression,
        leaf -> {
          if (leaf instanceof Expression.Call call) {
            Value value = value(call);
            if (!values.contains(value)) {
              values.add(value);
            }
            if (values.size() > MAX_VALUES) {
              throw call.span()
                  .error("an equation takes at most " + MAX_VALUES + " indexed values");
            }
            return new Expression.Symbol(call.span(), Integer.toString(values.indexOf(value)));
          }
          Rational parameter =
              leaf instanceof Expression.Symbol symbol && !declared.contains(symbol.name())
                  ? parameters.get(symbol.name())
                  : null;
          return parameter == null ? leaf : new Expression.Literal(leaf.span(), parameter);
        });
  }

  private Value value(Expression.Call call) {
    int expected =
        !declared.isEmpty()
            ? declared.size()
            : !indices.isEmpty() ? indices.size() : call.arguments().size();
    if (call.arguments().size() != expected) {
      throw call.span()
          .error(
              "expected "
                  + expected
                  + (expected == 1 ? " index" : " indices")
                  + ", found "
                  + call.arguments().size());
    }
    return new Value(
        call.function(),
        IntStream.range(0, expected).mapToObj(j -> shift(call.arguments().get(j), j)).toList());
  }

  /** The 2 of {@code i+2}. Each position keeps the letter that it has first. */
  private int shift(Expression index, int position) {
    Set<String> letters = new HashSet<>();
    replace(
        index,
        leaf -> {
          letters.add(leaf instanceof Expression.Symbol symbol ? symbol.name() : "");
          return leaf;
        });
    letters.remove("");
    String usage =
        "an index must be a letter plus or minus a whole number of at most "
            + MAX_SHIFT
            + ", such as i+1,";
    if (letters.size() != 1) {
      throw index.span().error(usage);
    }
    String letter = letters.iterator().next();
    if (position == indices.size() && !indices.contains(letter)) {
      indices.add(letter);
    }
    if (indices.indexOf(letter) != position
        || (declared.contains(letter) && declared.indexOf(letter) != position)) {
      throw index
          .span()
          .error(
              "each index needs a letter of its own, in the same position throughout, but '"
                  + letter
                  + "' is out of place");
    }
    PolynomialRing<Rational> ring = new PolynomialRing<>(Fields.RATIONALS, List.of(letter));
    Polynomial<Rational> offset =
        ring.subtract(new PolynomialReader<>(ring).expand(index), ring.variable(0));
    Rational shift = offset.coefficient(Monomial.one(1)).orElse(Rational.ZERO);
    if (offset.degree() > 0
        || !shift.isInteger()
        || shift.abs().compareTo(Rational.of(MAX_SHIFT)) > 0) {
      throw index.span().error(usage);
    }
    return shift.numerator().intValue();
  }

  /** The expression with everything but arithmetic replaced. */
  private static Expression replace(Expression expression, UnaryOperator<Expression> leaf) {
    Span span = expression.span();
    if (expression instanceof Expression.Sum sum) {
      return new Expression.Sum(
          span, sum.terms().stream().map(term -> replace(term, leaf)).toList());
    } else if (expression instanceof Expression.Product product) {
      return new Expression.Product(
          span, product.factors().stream().map(factor -> replace(factor, leaf)).toList());
    } else if (expression instanceof Expression.Negation negation) {
      return new Expression.Negation(span, replace(negation.operand(), leaf));
    } else if (expression instanceof Expression.Reciprocal reciprocal) {
      return new Expression.Reciprocal(span, replace(reciprocal.operand(), leaf));
    } else if (expression instanceof Expression.Power power) {
      return new Expression.Power(
          span, replace(power.base(), leaf), replace(power.exponent(), leaf));
    }
    return leaf.apply(expression);
  }
}
