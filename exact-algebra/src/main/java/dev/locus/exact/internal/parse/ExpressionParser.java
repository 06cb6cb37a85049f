package dev.locus.exact.internal.parse;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads formulas by recursive descent.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = signed { ("*" | "/") signed }
 * signed  = { "+" | "-" } atom { "'" } [ "^" signed ]
 * atom    = number | name [ "(" list ")" | "[" list "]" ] | "(" sum ")" | "[" list "]" | "{" list "}"
 * </pre>
 *
 * <p>A name that is no identifier stands in backquotes. Products are never implied: {@code 2x} is
 * an error that says what to write.
 *
 * <p>Matrix formulas ({@link DoubleStar#PRODUCT}) also take MATLAB's {@code [a, b; c, d]} and
 * {@code a.'}, and the space that Mathematica prints after a number, as in {@code 2 a**b}. Between
 * square brackets that space stays an error, because MATLAB would begin a new entry there.
 */
public final class ExpressionParser {
  /** What {@code **} means. */
  public enum DoubleStar {
    /** As in Python. */
    POWER,
    /** As in NCAlgebra. */
    PRODUCT
  }

  private static final int MAX_DEPTH = 200;
  private static final Pattern NUMBER =
      Pattern.compile("(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]{1,9})?");
  private static final Pattern IMAGINARY = Pattern.compile("[ijI](?![\\p{L}\\p{Nd}_])");
  private static final Pattern OTHER_PRIME = Pattern.compile("\\.'|[’′]");
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*|`(?:[^`]++|``)++`");

  private final String text;
  private final DoubleStar doubleStar;
  private int position;
  private int depth;
  private int openSquareBrackets;

  private ExpressionParser(String text, DoubleStar doubleStar) {
    this.text = text;
    this.doubleStar = doubleStar;
  }

  /** Reads one expression. */
  public static Expression parse(String text, DoubleStar doubleStar) {
    ExpressionParser parser = new ExpressionParser(text, doubleStar);
    return parser.finish(parser.sum());
  }

  /** Reads {@code a = b} as the expression a − b, and a lone expression as itself. */
  public static Expression parseEquation(String text, DoubleStar doubleStar) {
    ExpressionParser parser = new ExpressionParser(text, doubleStar);
    Expression left = parser.sum();
    if (!parser.accept("==") && !parser.accept("=")) {
      return parser.finish(left);
    }
    Expression right = parser.sum();
    return parser.finish(
        new Expression.Sum(
            parser.since(0), List.of(left, new Expression.Negation(right.span(), right))));
  }

  private Expression finish(Expression expression) {
    // MATLAB and Singular end a line so.
    accept(";");
    if (start() < text.length()) {
      throw unexpected("an operator");
    }
    return expression;
  }

  private Expression sum() {
    int start = start();
    List<Expression> terms = new ArrayList<>(List.of(product()));
    while (true) {
      if (accept("+")) {
        terms.add(product());
      } else if (acceptMinus()) {
        Expression term = product();
        terms.add(new Expression.Negation(term.span(), term));
      } else {
        return terms.size() == 1
            ? terms.get(0)
            : new Expression.Sum(since(start), List.copyOf(terms));
      }
    }
  }

  private Expression product() {
    int start = start();
    List<Expression> factors = new ArrayList<>(List.of(signed()));
    while (true) {
      if (accept("**")
          || accept("*")
          || accept("·")
          || spaceMultiplies(factors.get(factors.size() - 1))) {
        factors.add(signed());
      } else if (accept("/")) {
        Expression divisor = signed();
        factors.add(new Expression.Reciprocal(divisor.span(), divisor));
      } else {
        return factors.size() == 1
            ? factors.get(0)
            : new Expression.Product(since(start), List.copyOf(factors));
      }
    }
  }

  private boolean spaceMultiplies(Expression before) {
    if (before instanceof Expression.Negation negation) {
      return spaceMultiplies(negation.operand());
    } else if (before instanceof Expression.Reciprocal reciprocal) {
      return spaceMultiplies(reciprocal.operand());
    }
    int next = afterSpace();
    return doubleStar == DoubleStar.PRODUCT
        && openSquareBrackets == 0
        && before instanceof Expression.Literal
        && next < text.length()
        && text.substring(position, next).equals(" ")
        && (Character.isLetter(text.charAt(next)) || text.charAt(next) == '(');
  }

  private Expression signed() {
    int start = start();
    int outer = depth;
    descend();
    Expression result;
    if (acceptMinus()) {
      Expression operand = signed();
      result = new Expression.Negation(since(start), operand);
    } else if (accept("+")) {
      result = signed();
    } else {
      result = atom();
      while (accept("'") || (doubleStar == DoubleStar.PRODUCT && accept(OTHER_PRIME))) {
        descend();
        result = new Expression.Call(since(start), "'", List.of(result));
      }
      if (accept("^") || (doubleStar == DoubleStar.POWER && accept("**"))) {
        Expression exponent = signed();
        result = new Expression.Power(since(start), result, exponent);
      }
    }
    depth = outer;
    return result;
  }

  private Expression atom() {
    int start = start();
    if (accept(NUMBER)) {
      Expression literal =
          new Expression.Literal(since(start), Rational.parse(since(start).text()));
      return accept(IMAGINARY)
          ? new Expression.Product(
              since(start), List.of(literal, new Expression.ImaginaryUnit(since(start))))
          : literal;
    }
    if (accept(NAME)) {
      String written = since(start).text();
      String name =
          written.startsWith("`")
              ? written.substring(1, written.length() - 1).replace("``", "`")
              : written;
      String close = accept("(") ? ")" : accept("[") ? "]" : "";
      if (close.isEmpty()) {
        return new Expression.Symbol(since(start), name);
      }
      List<Expression> arguments = list(close);
      return new Expression.Call(since(start), name, arguments);
    }
    if (accept("(")) {
      Expression inner = sum();
      expect(")");
      return inner;
    }
    String close = accept("[") ? "]" : accept("{") ? "}" : "";
    if (close.isEmpty()) {
      throw unexpected("a number, a name or '('");
    }
    int square = close.equals("]") ? 1 : 0;
    openSquareBrackets += square;
    List<Expression> rows = new ArrayList<>();
    List<Expression> items;
    do {
      int from = start();
      items = items();
      rows.add(new Expression.Sequence(since(from), items));
    } while (doubleStar == DoubleStar.PRODUCT && accept(";"));
    expect(close);
    openSquareBrackets -= square;
    return new Expression.Sequence(since(start), rows.size() == 1 ? items : List.copyOf(rows));
  }

  private List<Expression> list(String close) {
    List<Expression> items = items();
    expect(close);
    return items;
  }

  private List<Expression> items() {
    List<Expression> items = new ArrayList<>();
    do {
      items.add(sum());
    } while (accept(","));
    return List.copyOf(items);
  }

  private void descend() {
    if (++depth > MAX_DEPTH) {
      throw since(position).error("nesting deeper than the limit of " + MAX_DEPTH);
    }
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw unexpected("'" + token + "'");
    }
  }

  private BadInputException unexpected(String expected) {
    Span place = since(start());
    if (position == text.length()) {
      return place.error("expected " + expected + " but the text ends");
    }
    int found = text.codePointAt(position);
    String hint = "";
    if (Character.isLetterOrDigit(found) || found == '(') {
      hint =
          openSquareBrackets > 0
              ? " (write commas between entries, and * for a product)"
              : " (write * for a product)";
    } else if (found == '\\') {
      hint = " (write inv(A)*b for A\\b)";
    } else if (found == '.') {
      hint = " (write *, / and ^ without the dot)";
    }
    return place.error(
        "expected " + expected + " but found '" + Character.toString(found) + "'" + hint);
  }

  private boolean acceptMinus() {
    return accept("-") || accept("−") || accept("–");
  }

  private boolean accept(String token) {
    int next = afterSpace();
    if (!text.startsWith(token, next)) {
      return false;
    }
    position = next + token.length();
    return true;
  }

  private boolean accept(Pattern token) {
    Matcher matcher = token.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return false;
    }
    position = matcher.end();
    return true;
  }

  /** Moves to the next token and gives its index. */
  private int start() {
    position = afterSpace();
    return position;
  }

  private int afterSpace() {
    int next = position;
    while (next < text.length()
        && (Character.isWhitespace(text.charAt(next))
            || Character.isSpaceChar(text.charAt(next)))) {
      next++;
    }
    return next;
  }

  private Span since(int start) {
    return new Span(text, start, position);
  }
}
