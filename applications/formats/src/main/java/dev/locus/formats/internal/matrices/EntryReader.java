package dev.locus.formats.internal.matrices;

import dev.locus.api.BadInputException;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Rational;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.RationalFunction;
import dev.locus.exact.internal.parse.Expression;
import dev.locus.exact.internal.parse.ExpressionParser;
import dev.locus.exact.internal.parse.PolynomialReader;
import dev.locus.exact.internal.parse.RationalFunctionReader;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.RationalFunctions;
import dev.locus.formats.internal.Document;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns the entries of a document into an exact or parametric matrix. */
final class EntryReader {
  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)\\.?(nan|inf|infinity)|#?N/?A|null|None|true|false");
  private static final Set<String> CONSTANTS = Set.of("pi", "π", "Pi");
  private static final int MAX_PARAMETERS = 64;
  private static final List<BigInteger> POWERS_OF_FIVE =
      IntStream.range(0, 40).mapToObj(BigInteger.valueOf(5)::pow).toList();

  private final Optional<List<String>> declared;

  /**
   * A reader that takes only the declared parameters or, without a declaration, any name but i and
   * I.
   */
  EntryReader(Optional<List<String>> declared) {
    this.declared = declared;
  }

  MatrixValue read(int rows, int columns, MatrixValue.Entries<Document> entries) {
    Set<String> names = new TreeSet<>();
    GaussianRational[] numbers = new GaussianRational[rows * columns];
    Map<Integer, Expression> formulas = new HashMap<>();
    for (int k = 0; k < numbers.length; k++) {
      Document entry = entries.at(k / columns, k % columns);
      String text = entry.isList() ? entry.exact().toString() : entry.text();
      try {
        Optional<BigDecimal> decimal = decimal(text);
        if (decimal.isPresent()) {
          numbers[k] =
              decimal.get().signum() == 0
                  ? GaussianRational.ZERO
                  : GaussianRational.of(fraction(decimal.get()));
          continue;
        }
        Expression formula =
            ExpressionParser.parse(
                declared.isPresent() ? text : requireNumeric(text),
                ExpressionParser.DoubleStar.POWER);
        Set<String> found = parameters(formula);
        if (found.isEmpty()) {
          numbers[k] = PolynomialReader.constant(text, Fields.GAUSSIAN_RATIONALS);
        } else {
          formulas.put(k, formula);
          names.addAll(found);
        }
        if (names.size() > MAX_PARAMETERS) {
          throw new BadInputException(
              "there are more parameters than the limit of " + MAX_PARAMETERS);
        }
      } catch (BadInputException e) {
        throw e.at(entry.place());
      }
    }
    if (formulas.isEmpty()) {
      return MatrixValue.ofExact(rows, columns, (i, j) -> numbers[i * columns + j]);
    }
    RationalFunctionReader reader =
        new RationalFunctionReader(RationalFunctions.complex(declared.orElse(List.copyOf(names))));
    return MatrixValue.ofFunctions(
        rows,
        columns,
        (i, j) -> {
          Expression formula = formulas.get(i * columns + j);
          try {
            return formula == null
                ? RationalFunction.of(numbers[i * columns + j])
                : reader.evaluate(formula).toFunction();
          } catch (BadInputException e) {
            throw e.at(entries.at(i, j).place());
          }
        });
  }

  private Set<String> parameters(Expression formula) {
    Set<String> names = new HashSet<>();
    RationalFunctionReader.collectSymbols(formula, names);
    names.removeIf(
        name -> name.equalsIgnoreCase("i") && !declared.orElse(List.of()).contains(name));
    for (String name : names) {
      if (declared.isEmpty() && NOT_FINITE.matcher(name).matches()) {
        throw new BadInputException("'" + name + "' is not a finite number");
      } else if (declared.isEmpty() && CONSTANTS.contains(name)) {
        throw new BadInputException(
            "'" + name + "' is not rational; write it as a decimal, or list it under 'parameters'");
      }
    }
    return names;
  }

  /** The text, unless it is one of the ways to write a missing or infinite value. */
  static String requireNumeric(String text) {
    if (NOT_FINITE.matcher(text.strip().replaceFirst("^[-+]", "")).matches()) {
      throw new BadInputException("'" + text + "' is not a finite number");
    }
    return text;
  }

  /** Only twos and fives can cancel, which for short decimals is far quicker to find than a gcd. */
  private static Rational fraction(BigDecimal decimal) {
    int scale = decimal.scale();
    if (scale <= 0 || scale >= POWERS_OF_FIVE.size() || decimal.precision() > 18) {
      return Rational.of(decimal);
    }
    long digits = decimal.unscaledValue().longValueExact();
    int twos = Math.min(scale, Long.numberOfTrailingZeros(digits));
    int fives = 0;
    for (; fives < scale && digits % 5 == 0; fives++) {
      digits /= 5;
    }
    return Rational.inLowestTerms(
        BigInteger.valueOf(digits >> twos),
        POWERS_OF_FIVE.get(scale - fives).shiftLeft(scale - twos));
  }

  private static Optional<BigDecimal> decimal(String text) {
    if (text.chars().anyMatch(c -> "0123456789.-+eE".indexOf(c) < 0)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new BigDecimal(text));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
