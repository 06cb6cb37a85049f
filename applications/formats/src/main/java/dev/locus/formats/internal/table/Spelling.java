package dev.locus.formats.internal.table;

import static java.util.Objects.requireNonNull;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.locus.api.BadInputException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Rational;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which a column writes its numbers. */
enum Spelling {
  /** 1,234.5 */
  POINT('.', ','),
  /** 1.234,5 */
  COMMA(',', '.'),
  /**
   * No cell so far has shown which. A point is read as the decimal mark, and a comma is an error.
   */
  UNKNOWN('.', ',');

  private static final Set<String> MISSING =
      Set.of(
          "",
          "-",
          "--",
          "\u2014",
          "?",
          ".",
          "na",
          "n/a",
          "n.a.",
          "nan",
          "-nan",
          "null",
          "none",
          "nil",
          "\\n",
          "<na>",
          "missing",
          "inf",
          "+inf",
          "-inf",
          "infinity",
          "+infinity",
          "-infinity",
          "#n/a",
          "#div/0!",
          "#value!",
          "#ref!",
          "#num!",
          "#name?",
          "#null!");
  private static final String UNSIGNED = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?";
  private static final Pattern COMPLEX =
      Pattern.compile(
          "(?:([+-]?" + UNSIGNED + ") ?(?=[+-]))?([+-]?) ?(" + UNSIGNED + ")? ?\\*?[ij]");
  private static final Pattern FRACTION = Pattern.compile("([+-]?\\d+)/(0*[1-9]\\d*)");
  private static final Pattern GROUPED =
      Pattern.compile("([+-]?[1-9]\\d{0,2}([,. '\u2019])(?:\\d{3}\\2)*\\d{3})([.,]\\d*)?");
  private static final int MAX_LENGTH = 400;

  private final char decimal;
  private final char group;

  Spelling(char decimal, char group) {
    this.decimal = decimal;
    this.group = group;
  }

  /** Whether the cell stands for no value, or for one that is not finite. */
  static boolean isMissing(String cell) {
    return cell.length() < 10 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether the cell is a number under either decimal mark. */
  static boolean isNumber(String cell) {
    return POINT.read(cell) != null || COMMA.read(cell) != null;
  }

  /** The cell's finite value, or null. */
  @Nullable Complex read(String cell) {
    String[] parts = parts(cell);
    if (parts == null) {
      return null;
    }
    Complex value = new Complex(real(parts[0]), parts.length > 1 ? real(parts[1]) : 0);
    return value.isFinite() ? value : null;
  }

  /** The exact value of a cell that {@link #read} takes. */
  GaussianRational exact(String cell) {
    String[] parts = requireNonNull(parts(cell));
    return new GaussianRational(
        Rational.parse(parts[0]), parts.length > 1 ? Rational.parse(parts[1]) : Rational.ZERO);
  }

  /** The real part and any imaginary part, each as a plain decimal or fraction. */
  private String @Nullable [] parts(String cell) {
    if (decimal == '.' && isPlain(cell)) {
      return new String[] {cell};
    } else if (cell.length() > MAX_LENGTH || cell.chars().noneMatch(Character::isDigit)) {
      return null;
    } else if (this == UNKNOWN && cell.indexOf(',') >= 0 && isNumber(cell)) {
      throw new BadInputException(
          "the comma in '"
              + cell
              + "' may mark decimals or thousands; say which with --decimal comma or --decimal"
              + " point");
    }
    String text = withPoint(signInFront(cell));
    if (text == null) {
      return null;
    } else if (isPlain(text) || FRACTION.matcher(text).matches()) {
      return new String[] {text};
    }
    Matcher complex = COMPLEX.matcher(text);
    return complex.matches()
        ? new String[] {
          Objects.toString(complex.group(1), "0"),
          complex.group(2) + Objects.toString(complex.group(3), "1")
        }
        : null;
  }

  /** Rewrites typographic signs and digits, Fortran's exponent, and accountants' (5) and 5-. */
  private static String signInFront(String cell) {
    String text =
        Normalizer.normalize(cell, Normalizer.Form.NFKD).length() == cell.length()
                && cell.chars().noneMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)
            ? Normalizer.normalize(cell, Normalizer.Form.NFKC)
            : cell;
    text =
        text.replace('\u2212', '-').replace('\u2013', '-').replace("D+", "e+").replace("D-", "e-");
    if (text.startsWith("(") && text.endsWith(")")) {
      String inner = text.substring(1, text.length() - 1).strip();
      return inner.endsWith("j") || inner.endsWith("i") ? inner : "-" + inner;
    }
    return text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
  }

  /** Removes the grouping of thousands and makes the decimal mark a point. */
  private @Nullable String withPoint(String text) {
    Matcher grouped = GROUPED.matcher(text);
    String bare =
        grouped.matches() && grouped.group(2).charAt(0) != decimal
            ? grouped.group(1).replace(grouped.group(2), "")
                + Objects.toString(grouped.group(3), "")
            : text;
    return bare.indexOf(group) >= 0 ? null : bare.replace(decimal, '.');
  }

  private static double real(String text) {
    int slash = text.indexOf('/');
    return slash < 0 ? JavaDoubleParser.parseDouble(text) : Rational.parse(text).doubleValue();
  }

  /** Whether the text is a sign, digits with at most one point, and an exponent. */
  private static boolean isPlain(String text) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    if (end < text.length() && text.charAt(end) == '.') {
      int point = end;
      end = afterDigits(text, point + 1);
      digits += end - point - 1;
    }
    if (end < text.length() && (text.charAt(end) | 32) == 'e') {
      int exponent = afterSign(text, end + 1);
      end = afterDigits(text, exponent);
      digits = end > exponent ? digits : 0;
    }
    return digits > 0 && end == text.length();
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
