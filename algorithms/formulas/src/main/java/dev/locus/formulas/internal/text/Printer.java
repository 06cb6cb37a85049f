package dev.locus.formulas.internal.text;

import dev.locus.api.formulas.Notation;
import dev.locus.api.math.Monomial;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes a formula in the standard {@link Spelling} in any notation. */
public final class Printer {
  /** How tightly a place binds what stands in it. */
  private enum Place {
    TERM,
    FACTOR,
    BASE
  }

  private static final Map<String, String> NCALGEBRA =
      Map.of(Trees.ADJOINT, "aj", Trees.CONJUGATE, "co", Trees.ROOT, "rt");
  private static final Map<String, String> SUPERSCRIPTS =
      Map.of(Trees.INVERSE, "-1", Trees.TRANSPOSE, "T", Trees.ADJOINT, "*", Trees.ROOT, "1/2");

  private final Notation notation;
  private final boolean latex;
  private final Set<String> parameters;
  private final Map<String, String> names = new HashMap<>();

  private Printer(Notation notation, Set<String> parameters) {
    this.notation = notation;
    this.latex = notation == Notation.LATEX;
    this.parameters = parameters;
  }

  /** The text of a formula in which these names are scalars. */
  public static String print(Expression e, Notation notation, Set<String> parameters) {
    return new Printer(notation, parameters).print(e, Place.TERM);
  }

  private String print(Expression raw, Place place) {
    Expression e = Trees.tidy(raw);
    return needsBrackets(e, place) ? "(" + bare(e) + ")" : bare(e);
  }

  private boolean needsBrackets(Expression e, Place place) {
    if (e instanceof Sum || e instanceof Negation) {
      return place != Place.TERM;
    } else if (e instanceof Call call) {
      return place == Place.BASE && latex && SUPERSCRIPTS.containsKey(call.function());
    } else if (e instanceof Literal literal) {
      return place == Place.BASE && !literal.value().isInteger();
    }
    return place == Place.BASE && !(e instanceof Symbol || e instanceof Sequence);
  }

  private String bare(Expression e) {
    if (e instanceof Symbol symbol) {
      return name(symbol.name());
    } else if (e instanceof Literal literal) {
      Rational value = literal.value();
      return latex && !value.isInteger()
          ? fraction(value.numerator(), value.denominator())
          : value.toString();
    } else if (e instanceof Sum sum) {
      StringBuilder text = new StringBuilder();
      for (Expression term : sum.terms()) {
        if (text.isEmpty()) {
          text.append(bare(term));
        } else if (term instanceof Negation negation) {
          text.append(" - ").append(print(negation.operand(), Place.FACTOR));
        } else {
          text.append(" + ").append(bare(term));
        }
      }
      return text.toString();
    } else if (e instanceof Negation negation) {
      return "-" + print(negation.operand(), Place.FACTOR);
    } else if (e instanceof Power power) {
      int exponent = Trees.exponent(power);
      return print(power.base(), Place.BASE) + (latex ? "^{" + exponent + "}" : "^" + exponent);
    } else if (e instanceof Call call) {
      return call(call.function(), call.arguments().get(0));
    } else if (e instanceof Sequence rows) {
      return blocks(rows);
    }
    List<Expression> factors = e instanceof Product product ? product.factors() : List.of(e);
    return latex ? latexProduct(factors) : product(factors);
  }

  private String product(List<Expression> factors) {
    StringBuilder text = new StringBuilder();
    boolean afterMatrix = false;
    for (Expression factor : factors) {
      boolean matrix = notation == Notation.NCALGEBRA && !Trees.isScalar(factor, parameters);
      if (factor instanceof Reciprocal divisor) {
        text.append(text.isEmpty() ? "1/" : "/");
        text.append(
            print(
                divisor.operand(), divisor.operand() instanceof Power ? Place.FACTOR : Place.BASE));
      } else {
        // Once a matrix has appeared, * would let Mathematica reorder the factors.
        text.append(text.isEmpty() ? "" : afterMatrix ? "**" : "*")
            .append(print(factor, Place.FACTOR));
      }
      afterMatrix |= matrix;
    }
    return text.toString();
  }

  private String latexProduct(List<Expression> factors) {
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < factors.size(); i++) {
      Expression factor = factors.get(i);
      if (factor instanceof Reciprocal divisor) {
        text.add(fraction(1, print(divisor.operand(), Place.TERM)));
      } else if (i + 1 < factors.size()
          && factors.get(i + 1) instanceof Reciprocal divisor
          && Trees.isScalar(factor, parameters)) {
        text.add(fraction(print(factor, Place.TERM), print(divisor.operand(), Place.TERM)));
        i++;
      } else {
        String printed = print(factor, Place.FACTOR);
        text.add(i > 0 && Character.isDigit(printed.charAt(0)) ? "\\cdot " + printed : printed);
      }
    }
    return text.toString();
  }

  private String call(String function, Expression argument) {
    if (latex && SUPERSCRIPTS.containsKey(function)) {
      return print(argument, Place.BASE) + "^{" + SUPERSCRIPTS.get(function) + "}";
    }
    String inner = print(argument, Place.TERM);
    return switch (notation) {
      case PLAIN -> function + "(" + inner + ")";
      case NCALGEBRA -> NCALGEBRA.getOrDefault(function, function) + "[" + inner + "]";
      case LATEX ->
          function.equals(Trees.CONJUGATE)
              ? "\\overline{" + inner + "}"
              : name(function) + "(" + inner + ")";
    };
  }

  private String blocks(Sequence rows) {
    List<List<String>> entries =
        rows.items().stream()
            .map(row -> Trees.parts(row).stream().map(entry -> print(entry, Place.TERM)).toList())
            .toList();
    if (latex) {
      return entries.stream()
          .map(row -> String.join(" & ", row))
          .collect(Collectors.joining(" \\\\ ", "\\begin{bmatrix} ", " \\end{bmatrix}"));
    }
    String open = notation == Notation.PLAIN ? "[" : "{";
    String close = notation == Notation.PLAIN ? "]" : "}";
    return entries.stream()
        .map(row -> open + String.join(", ", row) + close)
        .collect(Collectors.joining(", ", open, close));
  }

  private String name(String name) {
    return names.computeIfAbsent(
        name, latex ? LatexNames::of : unseen -> Monomial.of(1).text(List.of(name)));
  }

  private static String fraction(Object above, Object below) {
    return "\\frac{" + above + "}{" + below + "}";
  }
}
